<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eluate.core.analyses">
    <analysis id="info" name="File information" category="Files and plug-ins"
        description="Show the sample, the signals and the vendor's peaks in an instrument file."
        class="org.eluate.analysis.info.internal.FileInformation"/>
    <analysis id="spectra" name="Diode-array spectra" category="Chromatograms"
        description="Show diode-array data as a map, a spectrum and a trace."
        class="org.eluate.analysis.info.internal.SpectraAnalysis"/>
  </extension>
</plugin>
