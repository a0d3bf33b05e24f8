<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.analyses">
    <analysis id="dma" name="Mercury by DMA" category="Quantitation"
        description="Turn the readings of a direct mercury analyser into µg/kg."
        class="org.eluate.analysis.dma.internal.DmaAnalysis"/>
  </extension>
</plugin>
