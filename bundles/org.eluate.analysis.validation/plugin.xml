<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.analyses">
    <analysis id="validate" name="Validation study" category="Validation"
        description="Make the dossier of a validation study."
        class="org.eluate.analysis.validation.internal.study.ValidateAnalysis"/>
    <analysis id="linearity" name="Linearity" category="Validation"
        description="Judge the shape of a calibration curve."
        class="org.eluate.analysis.validation.internal.calibration.LinearityAnalysis"/>
    <analysis id="working-range" name="Working range" category="Validation"
        description="Compare the variances at the ends of the range."
        class="org.eluate.analysis.validation.internal.calibration.WorkingRangeAnalysis"/>
    <analysis id="detection-limits" name="Detection limits" category="Validation"
        description="Find the LOD and LOQ, and test the LOQ that is claimed."
        class="org.eluate.analysis.validation.internal.calibration.DetectionLimitsAnalysis"/>
    <analysis id="outliers" name="Outliers" category="Validation"
        description="Apply the tests of Grubbs and Cochran, step by step."
        class="org.eluate.analysis.validation.internal.precision.OutliersAnalysis"/>
    <analysis id="repeatability" name="Repeatability" category="Validation"
        description="Find repeatability by matrix and by range."
        class="org.eluate.analysis.validation.internal.precision.RepeatabilityAnalysis"/>
    <analysis id="precision" name="Precision" category="Validation"
        description="Find repeatability with intermediate precision or reproducibility, by ANOVA."
        class="org.eluate.analysis.validation.internal.precision.PrecisionAnalysis"/>
    <analysis id="duplicates" name="Duplicates" category="Validation"
        description="Find intermediate precision from routine duplicates."
        class="org.eluate.analysis.validation.internal.precision.DuplicatesAnalysis"/>
    <analysis id="recovery" name="Recovery" category="Validation"
        description="Find the recovery of a spike, for trueness, selectivity or an LOQ."
        class="org.eluate.analysis.validation.internal.trueness.RecoveryAnalysis"/>
    <analysis id="trueness" name="Trueness" category="Validation"
        description="Find the bias on reference materials."
        class="org.eluate.analysis.validation.internal.trueness.TruenessAnalysis"/>
    <analysis id="proficiency" name="Proficiency tests" category="Validation"
        description="Score results of proficiency tests by z and En."
        class="org.eluate.analysis.validation.internal.trueness.ProficiencyAnalysis"/>
    <analysis id="method-comparison" name="Method comparison" category="Validation"
        description="Compare two methods by F, t and regression."
        class="org.eluate.analysis.validation.internal.trueness.ComparisonAnalysis"/>
    <analysis id="robustness-design" name="Robustness design" category="Validation"
        description="Lay out a Plackett-Burman or factorial design."
        class="org.eluate.analysis.validation.internal.robustness.DesignAnalysis"/>
    <analysis id="robustness" name="Robustness" category="Validation"
        description="Find the effects of the factors of a design."
        class="org.eluate.analysis.validation.internal.robustness.RobustnessAnalysis"/>
    <analysis id="validation-uncertainty" name="Uncertainty from validation" category="Validation"
        description="Combine precision and bias into U for each range."
        class="org.eluate.analysis.validation.internal.uncertainty.UncertaintyAnalysis"/>
    <analysis id="control-chart" name="Control chart" category="Validation"
        description="Chart results over time, and hold batches that are out of control."
        class="org.eluate.analysis.validation.internal.chart.ControlChartAnalysis"/>
    <analysis id="matrix-extension" name="Extension to a new matrix" category="Validation"
        description="Set a new matrix's figures beside the earlier ones."
        class="org.eluate.analysis.validation.internal.study.ExtensionAnalysis"/>
  </extension>
</plugin>
