<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.drivers">
    <driver id="dataq" name="DATAQ DI-2008 / DI-2108"
        description="Streams one analogue input, with START on the same clock. Not verified on hardware."
        class="org.eluate.driver.dataq.internal.DataqDriver"/>
  </extension>
</plugin>
