<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.reports">
    <report id="pdf" name="PDF document" description="A4 pages with vector plots."
        class="org.eluate.report.pdf.internal.PdfReport"/>
  </extension>
</plugin>
