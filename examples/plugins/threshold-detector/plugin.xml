<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eluate.core.peakDetectors">
    <peakDetector id="threshold" name="Threshold" class="org.example.threshold.ThresholdDetector"
        description="A peak is whatever rises above a flat baseline by a share of the tallest."/>
  </extension>
</plugin>
