<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.reports">
    <report id="xlsx" name="Excel workbook" description="A sheet for each table, at full precision."
        class="org.eluate.report.xlsx.internal.XlsxReport"/>
  </extension>
</plugin>
