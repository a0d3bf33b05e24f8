<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eluate.core.analyses">
    <analysis id="baseline-drift" name="Baseline drift" class="org.example.drift.DriftAnalysis"
        description="Measures how fast the baseline of a blank run drifts."/>
  </extension>
</plugin>
