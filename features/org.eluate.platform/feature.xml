<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.eluate.platform" label="Eluate platform" version="0.1.0.qualifier" provider-name="Eluate">
  <plugin id="org.eluate.boot" version="0.0.0"/>
  <plugin id="org.eluate.cli" version="0.0.0"/>
  <plugin id="org.eluate.core" version="0.0.0"/>
  <plugin id="org.eluate.dropins" version="0.0.0"/>
  <plugin id="org.eluate.plots" version="0.0.0"/>
  <plugin id="org.eluate.project" version="0.0.0"/>
  <plugin id="org.eluate.report" version="0.0.0"/>
  <plugin id="org.eluate.report.csv" version="0.0.0"/>
  <plugin id="org.eluate.report.html" version="0.0.0"/>
  <plugin id="org.eluate.report.pdf" version="0.0.0"/>
  <plugin id="org.eluate.report.xlsx" version="0.0.0"/>
  <plugin id="org.eluate.runtime" version="0.0.0"/>
  <plugin id="org.eluate.spi" version="0.0.0"/>
  <plugin id="org.eluate.stats" version="0.0.0"/>
  <plugin id="org.eluate.tables" version="0.0.0"/>
  <plugin id="org.eluate.ui" version="0.0.0"/>
  <!-- Needed at run time, though no manifest says so. -->
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="wrapped.batik-util" version="0.0.0"/>
  <plugin id="wrapped.batik-constants" version="0.0.0"/>
  <plugin id="wrapped.batik-i18n" version="0.0.0"/>
  <plugin id="wrapped.xmlgraphics-commons" version="0.0.0"/>
  <plugin id="wrapped.xml-apis-ext" version="0.0.0"/>
  <plugin id="wrapped.opczip" version="0.0.0"/>
  <plugin id="com.fasterxml.aalto-xml" version="0.0.0"/>
  <plugin id="stax2-api" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-logging" version="0.0.0"/>
  <plugin id="org.apache.commons.math3" version="0.0.0"/>
  <plugin id="slf4j.api" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
