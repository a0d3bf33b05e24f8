<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.eluate.ui.acquisition.perspective" name="Acquisition" class="org.eluate.ui.StandardPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.eluate.ui.acquisition.live" name="Instrument" class="org.eluate.ui.acquisition.internal.LiveView"/>
    <view id="org.eluate.ui.acquisition.conditions" name="Conditions" class="org.eluate.ui.acquisition.internal.ConditionsView"/>
    <view id="org.eluate.ui.acquisition.runs" name="Runs" class="org.eluate.ui.acquisition.internal.RunsView"/>
  </extension>
  <extension point="org.eluate.ui.domains">
    <domain perspective="org.eluate.ui.acquisition.perspective" order="70" picture="org.eluate.ui.acquisition.live"
        standardViews="false" hint="Set the conditions and press Start.">
      <view id="org.eluate.ui.acquisition.runs" place="below"/>
      <view id="org.eluate.ui.acquisition.conditions" place="right"/>
    </domain>
  </extension>
</plugin>
