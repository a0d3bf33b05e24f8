<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.eluate.ui.validation.perspective" name="Validation" class="org.eluate.ui.StandardPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.eluate.ui.validation.plan" name="Plan" class="org.eluate.ui.validation.internal.PlanView"/>
  </extension>
  <extension point="org.eluate.ui.domains">
    <domain perspective="org.eluate.ui.validation.perspective" order="30" category="Validation"
        analyses="validate linearity working-range detection-limits outliers repeatability precision duplicates recovery
            trueness proficiency method-comparison robustness-design robustness validation-uncertainty control-chart
            matrix-extension"
        hint="Start a study in the Plan, or open one. For a single calculation, choose it or drop its table here."
        interaction="org.eluate.ui.validation.internal.ValidationTools">
      <view id="org.eluate.ui.validation.plan" place="left" first="true"/>
    </domain>
  </extension>
</plugin>
