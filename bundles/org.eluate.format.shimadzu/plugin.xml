<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eluate.core.formats">
    <format id="shimadzu-text" name="Shimadzu LabSolutions text" endings="txt"
        description="The text export, with its chromatograms and peak tables."
        class="org.eluate.format.shimadzu.internal.TextExportFormat"/>
    <format id="shimadzu-data" name="Shimadzu LabSolutions data" endings="lcd,gcd"
        description="The data file of a liquid or gas chromatograph, with its peak tables."
        class="org.eluate.format.shimadzu.internal.DataFileFormat"/>
  </extension>
</plugin>
