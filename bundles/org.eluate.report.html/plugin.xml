<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.reports">
    <report id="html" name="Web page" description="One self-contained file, with its plots."
        class="org.eluate.report.html.internal.HtmlReport"/>
  </extension>
</plugin>
