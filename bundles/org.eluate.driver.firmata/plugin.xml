<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.drivers">
    <driver id="firmata" name="Firmata (Arduino)"
        description="Streams an analogue pin, with digital pins for START and the valves. Not verified on hardware."
        class="org.eluate.driver.firmata.internal.FirmataDriver"/>
  </extension>
</plugin>
