<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.eluate.drivers" label="Eluate acquisition and drivers" version="0.1.0.qualifier" provider-name="Eluate">
  <plugin id="org.eluate.acquisition" version="0.0.0"/>
  <plugin id="org.eluate.driver.dataq" version="0.0.0"/>
  <plugin id="org.eluate.driver.firmata" version="0.0.0"/>
  <plugin id="org.eluate.driver.lines" version="0.0.0"/>
  <plugin id="org.eluate.driver.modbus" version="0.0.0"/>
  <plugin id="org.eluate.driver.scpi" version="0.0.0"/>
  <plugin id="org.eluate.driver.simulator" version="0.0.0"/>
  <plugin id="org.eluate.driver.vici" version="0.0.0"/>
  <plugin id="org.eluate.remote" version="0.0.0"/>
  <plugin id="org.eluate.serial" version="0.0.0"/>
  <plugin id="org.eluate.ui.acquisition" version="0.0.0"/>
</feature>
