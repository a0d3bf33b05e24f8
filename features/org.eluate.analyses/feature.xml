<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.eluate.analyses" label="Eluate analyses" version="0.1.0.qualifier" provider-name="Eluate">
  <plugin id="org.eluate.analysis.info" version="0.0.0"/>
  <plugin id="org.eluate.analysis.peaks" version="0.0.0"/>
  <plugin id="org.eluate.analysis.quantitation" version="0.0.0"/>
</feature>
