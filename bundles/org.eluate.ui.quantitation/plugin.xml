<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.eluate.ui.quantitation.perspective" name="Quantitation"
        class="org.eluate.ui.StandardPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.eluate.ui.quantitation.linearity" name="Linearity"
        class="org.eluate.ui.quantitation.internal.LinearityView"/>
  </extension>
  <extension point="org.eluate.ui.domains">
    <domain perspective="org.eluate.ui.quantitation.perspective" order="20" category="Quantitation"
        analyses="quantify calibrate hplc dma tlc"
        hint="Open or drop a sequence, a table of standards or a scanned plate. Drop the runs themselves to start a new sequence."
        interaction="org.eluate.ui.quantitation.internal.QuantitationTools">
      <view id="org.eluate.ui.quantitation.linearity" place="middle"/>
    </domain>
  </extension>
</plugin>
