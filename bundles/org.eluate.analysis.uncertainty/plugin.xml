<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.analyses">
    <analysis id="uncertainty" name="Uncertainty budget" category="Uncertainty"
        description="Evaluate a measurement's uncertainty by six approaches, side by side."
        class="org.eluate.analysis.uncertainty.internal.UncertaintyAnalysis"/>
    <analysis id="standards" name="Standard solutions" category="Uncertainty"
        description="Give each solution from reagent to standard its real concentration and uncertainty."
        class="org.eluate.analysis.uncertainty.internal.solutions.StandardsAnalysis"/>
    <analysis id="natural-gas" name="Natural gas" category="Uncertainty"
        description="Find normalised mole fractions with their uncertainties and covariance."
        class="org.eluate.analysis.uncertainty.internal.gas.NaturalGasAnalysis"/>
  </extension>
</plugin>
