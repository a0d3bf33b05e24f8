<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eluate.core.drivers">
    <driver id="example-uv" name="Example UV detector" class="org.example.uv.UvDriver"
        description="Polls an imaginary UV detector over a serial port."/>
  </extension>
</plugin>
