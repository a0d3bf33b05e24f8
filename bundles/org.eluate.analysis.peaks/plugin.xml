<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.peakDetectors">
    <peakDetector id="derivative" name="Derivative detector"
        description="Finds peaks by slope and curvature against the measured noise, with no tuning."
        class="org.eluate.analysis.peaks.internal.detection.DerivativeDetector"/>
  </extension>
  <extension point="org.eluate.core.analyses">
    <analysis id="suitability" name="System suitability" category="Chromatograms"
        description="Check replicate injections against the limits of a method."
        class="org.eluate.analysis.peaks.internal.SuitabilityAnalysis"/>
    <analysis id="peaks" name="Peak integration" category="Chromatograms"
        description="Find, integrate and name the peaks of a run."
        class="org.eluate.analysis.peaks.internal.PeaksAnalysis"/>
  </extension>
</plugin>
