<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.drivers">
    <driver id="vici" name="VICI two-position actuator"
        description="Turns one two-position valve. Not verified on hardware."
        class="org.eluate.driver.vici.internal.ViciDriver"/>
  </extension>
</plugin>
