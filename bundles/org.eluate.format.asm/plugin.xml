<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eluate.core.formats">
    <format id="allotrope-asm" name="Allotrope Simple Model" endings="json,asm"
        description="The chromatograms and peak lists of an ASM document."
        class="org.eluate.format.asm.internal.AsmFormat"/>
  </extension>
</plugin>
