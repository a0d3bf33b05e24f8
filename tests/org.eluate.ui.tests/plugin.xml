<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eluate.core.analyses">
    <analysis id="test-weigh" name="Weighing" category="Tests" description="Averages masses."
        class="org.eluate.ui.tests.shell.Weighing"/>
    <analysis id="test-weigh-each" name="Weighing of several trays" category="Tests" description="Takes a batch."
        class="org.eluate.ui.tests.shell.Weighing$Each"/>
    <analysis id="test-bare" name="Bare weighing" category="Tests" description="An analysis that no perspective names."
        class="org.eluate.ui.tests.shell.Weighing$Bare"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.eluate.ui.tests.perspective" name="Tests" class="org.eluate.ui.StandardPerspective"/>
  </extension>
  <extension point="org.eluate.ui.domains">
    <domain perspective="org.eluate.ui.tests.perspective" analyses="test-weigh test-weigh-each"
        interaction="org.eluate.ui.tests.shell.WeighingTools"/>
    <view perspective="org.eluate.ui.tests.perspective" id="org.eclipse.ui.views.ProgressView" place="left"/>
  </extension>
</plugin>
