<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.drivers">
    <driver id="lines" name="Text lines"
        description="Reads one number a line from a home-made board. Not verified on hardware."
        class="org.eluate.driver.lines.internal.LinesDriver"/>
  </extension>
</plugin>
