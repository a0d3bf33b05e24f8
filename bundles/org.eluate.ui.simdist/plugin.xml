<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.eluate.ui.simdist.perspective" name="Simulated distillation"
        class="org.eluate.ui.StandardPerspective"/>
  </extension>
  <extension point="org.eluate.ui.domains">
    <domain perspective="org.eluate.ui.simdist.perspective" order="50" category="Simulated distillation"
        analyses="simdist simdist-calibrate simdist-suitability simdist-convert simdist-precision simdist-chart"
        hint="Open or drop the samples' runs, then choose the calibration and the blank on the right."
        interaction="org.eluate.ui.simdist.internal.DistillationTools"/>
  </extension>
</plugin>
