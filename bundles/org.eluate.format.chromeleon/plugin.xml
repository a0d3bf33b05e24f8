<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eluate.core.formats">
    <format id="chromeleon-text" name="Chromeleon text" endings="txt"
        description="The text export of one channel, from version 6 or 7."
        class="org.eluate.format.chromeleon.internal.ChromeleonFormat"/>
  </extension>
</plugin>
