<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eluate.core.formats">
    <format id="waters-text" name="Waters Empower text" endings="arw"
        description="The text export of one channel."
        class="org.eluate.format.waters.internal.EmpowerFormat"/>
  </extension>
</plugin>
