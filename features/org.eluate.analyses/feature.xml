<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.eluate.analyses" label="Eluate analyses" version="0.1.0.qualifier" provider-name="Eluate">
  <plugin id="org.eluate.analysis.dma" version="0.0.0"/>
  <plugin id="org.eluate.analysis.gcxgc" version="0.0.0"/>
  <plugin id="org.eluate.analysis.hplc" version="0.0.0"/>
  <plugin id="org.eluate.analysis.info" version="0.0.0"/>
  <plugin id="org.eluate.analysis.peaks" version="0.0.0"/>
  <plugin id="org.eluate.analysis.quantitation" version="0.0.0"/>
  <plugin id="org.eluate.analysis.simdist" version="0.0.0"/>
  <plugin id="org.eluate.analysis.tlc" version="0.0.0"/>
  <plugin id="org.eluate.analysis.uncertainty" version="0.0.0"/>
  <plugin id="org.eluate.analysis.validation" version="0.0.0"/>
  <plugin id="org.eluate.ui.chromatograms" version="0.0.0"/>
  <plugin id="org.eluate.ui.gcxgc" version="0.0.0"/>
  <plugin id="org.eluate.ui.quantitation" version="0.0.0"/>
  <plugin id="org.eluate.ui.simdist" version="0.0.0"/>
  <plugin id="org.eluate.ui.uncertainty" version="0.0.0"/>
  <plugin id="org.eluate.ui.validation" version="0.0.0"/>
</feature>
