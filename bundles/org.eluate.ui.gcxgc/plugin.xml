<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.eluate.ui.gcxgc.perspective" name="GC×GC" class="org.eluate.ui.StandardPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.eluate.ui.gcxgc.image" name="GC×GC image" class="org.eluate.ui.gcxgc.internal.ImageView"/>
  </extension>
  <extension point="org.eluate.ui.domains">
    <domain perspective="org.eluate.ui.gcxgc.perspective" order="60" analyses="gcxgc" category="GC×GC"
        hint="Open or drop a modulated run. Its period is estimated unless you set it."
        picture="org.eluate.ui.gcxgc.image" pictureShare="70" interaction="org.eluate.ui.gcxgc.internal.ImageTools"/>
  </extension>
</plugin>
