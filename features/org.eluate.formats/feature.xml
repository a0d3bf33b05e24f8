<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.eluate.formats" label="Eluate file formats" version="0.1.0.qualifier" provider-name="Eluate">
  <plugin id="org.eluate.format.agilent" version="0.0.0"/>
  <plugin id="org.eluate.format.andi" version="0.0.0"/>
  <plugin id="org.eluate.format.asm" version="0.0.0"/>
  <plugin id="org.eluate.format.chromeleon" version="0.0.0"/>
  <plugin id="org.eluate.format.ezchrom" version="0.0.0"/>
  <plugin id="org.eluate.format.gaml" version="0.0.0"/>
  <plugin id="org.eluate.format.mzml" version="0.0.0"/>
  <plugin id="org.eluate.format.shimadzu" version="0.0.0"/>
  <plugin id="org.eluate.format.text" version="0.0.0"/>
  <plugin id="org.eluate.format.waters" version="0.0.0"/>
  <!-- Needed at run time, though no manifest says so. -->
  <plugin id="wrapped.SparseBitSet" version="0.0.0"/>
  <plugin id="org.apache.logging.log4j.api" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-collections4" version="0.0.0"/>
</feature>
