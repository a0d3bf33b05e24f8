<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.analyses">
    <analysis id="tlc" name="Thin-layer plate" category="Quantitation"
        description="Measure and quantify the spots on a scanned plate."
        class="org.eluate.analysis.tlc.internal.TlcAnalysis"/>
  </extension>
</plugin>
