<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.drivers">
    <driver id="scpi" name="SCPI multimeter (34401A)"
        description="Polls a multimeter for DC volts. Not verified on hardware."
        class="org.eluate.driver.scpi.internal.ScpiDriver"/>
  </extension>
</plugin>
