<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.analyses">
    <analysis id="simdist" name="Boiling range distribution" category="Simulated distillation"
        description="Turns a sample's trace into its boiling curve, correlated D86 and certificate."
        class="org.eluate.analysis.simdist.internal.DistributionAnalysis"/>
    <analysis id="simdist-calibrate" name="Paraffin calibration" category="Simulated distillation"
        description="Assigns the peaks of an n-paraffin run, and checks the system's suitability."
        class="org.eluate.analysis.simdist.internal.calibration.CalibrationAnalysis"/>
    <analysis id="simdist-suitability" name="Suitability from a table" category="Simulated distillation"
        description="Checks response factors and retention repeatability from typed-in peaks."
        class="org.eluate.analysis.simdist.internal.calibration.SuitabilityAnalysis"/>
    <analysis id="simdist-convert" name="Curve conversions" category="Simulated distillation"
        description="Converts a typed-in curve between D2887, D86 and true boiling point."
        class="org.eluate.analysis.simdist.internal.curve.ConversionAnalysis"/>
    <analysis id="simdist-precision" name="Replicate curves" category="Simulated distillation"
        description="Judges replicate curves against the method's r and R, point by point."
        class="org.eluate.analysis.simdist.internal.quality.PrecisionAnalysis"/>
    <analysis id="simdist-chart" name="Reference oil chart" category="Simulated distillation"
        description="Charts a reference oil's results against its certificate over time."
        class="org.eluate.analysis.simdist.internal.quality.ReferenceChartAnalysis"/>
  </extension>
</plugin>
