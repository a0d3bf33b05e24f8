<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eluate.core.formats">
    <format id="mzml" name="mzML" endings="mzml"
        description="The chromatograms of a mass-spectrometry run."
        class="org.eluate.format.mzml.internal.MzmlFormat"/>
  </extension>
</plugin>
