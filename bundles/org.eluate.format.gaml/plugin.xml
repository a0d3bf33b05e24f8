<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eluate.core.formats">
    <format id="gaml" name="GAML" endings="gaml"
        description="The traces and peak tables of one or more injections."
        class="org.eluate.format.gaml.internal.GamlFormat"/>
  </extension>
</plugin>
