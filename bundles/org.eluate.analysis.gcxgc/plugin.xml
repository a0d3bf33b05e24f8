<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.analyses">
    <analysis id="gcxgc" name="GC×GC peaks" category="GC×GC"
        description="Fold a modulated run, and find, name and group its peaks."
        class="org.eluate.analysis.gcxgc.internal.GcxgcAnalysis"/>
  </extension>
</plugin>
