<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eluate.core.formats">
    <format id="ezchrom-text" name="EZChrom text" endings="asc"
        description="The text export of all channels of a run."
        class="org.eluate.format.ezchrom.internal.EzChromFormat"/>
  </extension>
</plugin>
