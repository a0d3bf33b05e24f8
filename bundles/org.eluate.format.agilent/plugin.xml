<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eluate.core.formats">
    <format id="agilent-signal" name="Agilent ChemStation signal" endings="ch,uv"
        description="One trace (.ch) or a block of diode-array spectra (.uv)."
        class="org.eluate.format.agilent.internal.SignalFileFormat"/>
    <format id="agilent-folder" name="Agilent ChemStation run folder" endings="d"
        description="A .D folder with all its signals and the peaks of its report."
        class="org.eluate.format.agilent.internal.RunFolderFormat"/>
    <format id="agilent-openlab" name="Agilent OpenLab CDS" endings="dx"
        description="An archive of traces, spectra and instrument curves."
        class="org.eluate.format.agilent.internal.OpenLabFormat"/>
  </extension>
</plugin>
