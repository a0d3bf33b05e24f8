<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.reports">
    <report id="csv" name="CSV text" description="Every value and table, at full precision."
        class="org.eluate.report.csv.internal.CsvReport"/>
  </extension>
</plugin>
