<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eluate.core.formats">
    <format id="text" name="Delimited text" endings="csv,tsv,txt,xy,dat" writes="csv,tsv,txt"
        description="A column of times and a column for each signal or wavelength."
        class="org.eluate.format.text.internal.TextFormat"/>
    <format id="xlsx" name="Excel workbook" endings="xlsx,xlsm" writes="xlsx"
        description="A sheet with a column of times and a column for each signal or wavelength."
        class="org.eluate.format.text.internal.WorkbookFormat"/>
  </extension>
</plugin>
