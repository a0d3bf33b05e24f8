<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.analyses">
    <analysis id="hplc" name="HPLC assay" category="Quantitation"
        description="Assay weighed samples in mg/kg, with duplicates and a daily control."
        class="org.eluate.analysis.hplc.internal.HplcAnalysis"/>
  </extension>
</plugin>
