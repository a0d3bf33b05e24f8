<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.drivers">
    <driver id="simulator" name="Simulator"
        description="Simulates GC, HPLC and GC×GC runs, and needs no hardware."
        class="org.eluate.driver.simulator.internal.SimulatorDriver"/>
  </extension>
</plugin>
