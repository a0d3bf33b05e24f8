<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="analyses" name="Analyses" schema="schema/analyses.exsd"/>
  <extension-point id="drivers" name="Drivers" schema="schema/drivers.exsd"/>
  <extension-point id="formats" name="File formats" schema="schema/formats.exsd"/>
  <extension-point id="peakDetectors" name="Peak detectors" schema="schema/peakDetectors.exsd"/>
  <extension-point id="reports" name="Report formats" schema="schema/reports.exsd"/>
</plugin>
