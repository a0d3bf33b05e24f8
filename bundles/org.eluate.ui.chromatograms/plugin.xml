<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.eluate.ui.chromatograms.perspective" name="Chromatograms"
        class="org.eluate.ui.StandardPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.eluate.ui.chromatograms.channels" name="Channels"
        class="org.eluate.ui.chromatograms.internal.ChannelsView"/>
  </extension>
  <extension point="org.eluate.ui.domains">
    <domain perspective="org.eluate.ui.chromatograms.perspective" order="10" category="Chromatograms"
        analyses="peaks suitability spectra info"
        hint="Open or drop one or more runs. Their peaks are found at once."
        interaction="org.eluate.ui.chromatograms.internal.ChromatogramTools">
      <view id="org.eluate.ui.chromatograms.channels" place="below"/>
    </domain>
  </extension>
</plugin>
