<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.eluate.ui.uncertainty.perspective" name="Uncertainty"
        class="org.eluate.ui.StandardPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.eluate.ui.uncertainty.model" name="Model" class="org.eluate.ui.uncertainty.internal.ModelView"/>
  </extension>
  <extension point="org.eluate.ui.domains">
    <domain perspective="org.eluate.ui.uncertainty.perspective" order="40"
        analyses="uncertainty standards natural-gas" category="Uncertainty"
        hint="Start in the Model view, or open or drop a table."
        interaction="org.eluate.ui.uncertainty.internal.BudgetInteraction">
      <view id="org.eluate.ui.uncertainty.model" place="right" first="true"/>
    </domain>
  </extension>
</plugin>
