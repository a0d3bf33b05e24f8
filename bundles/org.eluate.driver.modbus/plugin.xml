<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.drivers">
    <driver id="modbus" name="Modbus RTU"
        description="Polls a register, and switches valves through coils. Not verified on hardware."
        class="org.eluate.driver.modbus.internal.ModbusDriver"/>
  </extension>
</plugin>
