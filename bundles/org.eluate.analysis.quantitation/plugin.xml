<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.analyses">
    <analysis id="calibrate" name="Calibration" category="Quantitation"
        description="Fit and test a calibration curve, and read responses on it."
        class="org.eluate.analysis.quantitation.internal.CalibrateAnalysis"/>
    <analysis id="quantify" name="Quantitation" category="Quantitation"
        description="Calibrate and quantify a sequence of runs."
        class="org.eluate.analysis.quantitation.internal.QuantifyAnalysis"/>
  </extension>
</plugin>
