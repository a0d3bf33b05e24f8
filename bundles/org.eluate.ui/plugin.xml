<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="domains" name="Domains" schema="schema/domains.exsd"/>

  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.eluate.ui.internal.shell.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Eluate" application="org.eluate.ui.workbench">
      <property name="appName" value="Eluate"/>
      <property name="windowImages" value="icons/eluate.svg"/>
      <property name="cssTheme" value="org.eluate.ui.theme"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="clearPersistedState" value="true"/>
      <property name="persistState" value="false"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.eluate.ui.theme" label="Eluate" basestylesheeturi="css/eluate.css"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.eluate.ui.start.perspective" name="Start" class="org.eluate.ui.StandardPerspective"/>
    <perspective id="org.eluate.ui.general.perspective" name="Other" class="org.eluate.ui.StandardPerspective"/>
  </extension>
  <extension point="org.eluate.ui.domains">
    <domain perspective="org.eluate.ui.start.perspective" order="0" picture="org.eluate.ui.welcome" standardViews="false"/>
    <domain perspective="org.eluate.ui.general.perspective" order="999"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.eluate.ui.project" name="Project" class="org.eluate.ui.internal.project.ProjectView"/>
    <view id="org.eluate.ui.picture" name="Plots" class="org.eluate.ui.internal.views.PictureView"/>
    <view id="org.eluate.ui.tables" name="Tables" class="org.eluate.ui.internal.views.TablesView"/>
    <view id="org.eluate.ui.summary" name="Summary" class="org.eluate.ui.internal.views.SummaryView"/>
    <view id="org.eluate.ui.checks" name="Checks" class="org.eluate.ui.internal.views.ChecksView"/>
    <view id="org.eluate.ui.warnings" name="Warnings" class="org.eluate.ui.internal.views.WarningsView"/>
    <view id="org.eluate.ui.data" name="Data" class="org.eluate.ui.internal.views.DataView"/>
    <view id="org.eluate.ui.settings" name="Settings" class="org.eluate.ui.internal.views.SettingsView"/>
    <view id="org.eluate.ui.audit" name="Audit trail" class="org.eluate.ui.internal.project.AuditView"/>
    <view id="org.eluate.ui.plugins" name="Plug-ins" class="org.eluate.ui.internal.views.PluginsView"/>
    <view id="org.eluate.ui.welcome" name="Welcome" class="org.eluate.ui.internal.views.WelcomeView"/>
    <view id="org.eclipse.ui.views.ProgressView" name="Progress" class="org.eclipse.ui.ExtensionFactory:progressView"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.eluate.ui.laboratory" name="Names" class="org.eluate.ui.internal.shell.LaboratoryPage"/>
    <page id="org.eluate.ui.keys" name="Keys" class="org.eclipse.ui.ExtensionFactory:newKeysPreferencePage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.eluate.ui.commands" name="Eluate"/>
    <command id="org.eluate.ui.command.open" name="Open" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.open-folder" name="Open a run's folder" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.close" name="Close" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.save" name="Save" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.save-batch" name="Save the results of all files" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.save-job" name="Save job as" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.load-method" name="Load method" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.save-method" name="Save method" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.save-method-with-layout" name="Save method with this layout" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.report" name="Export report" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.undo" name="Undo" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.redo" name="Redo" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.recalculate" name="Read the files again and recalculate" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.cancel" name="Cancel the calculation" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.new-project" name="New project" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.open-project" name="Open project" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.close-project" name="Close project" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.add-raw" name="Add raw files" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.lock" name="Lock a result" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.verify" name="Verify project" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.audit" name="Audit trail" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.next-perspective" name="Next perspective" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.previous-perspective" name="Previous perspective" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.save-layout" name="Save layout as" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.export-layout" name="Export layout" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.own-layout" name="Leave this layout" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.welcome" name="Welcome and examples" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.plugins" name="Plug-ins" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.shortcuts" name="Keys and mouse" categoryId="org.eluate.ui.commands"/>
    <command id="org.eluate.ui.command.about" name="About Eluate" categoryId="org.eluate.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.eluate.ui.keys" name="Eluate"/>
    <key sequence="M1+O" commandId="org.eluate.ui.command.open" schemeId="org.eluate.ui.keys"/>
    <key sequence="M1+W" commandId="org.eluate.ui.command.close" schemeId="org.eluate.ui.keys"/>
    <key sequence="M1+S" commandId="org.eluate.ui.command.save" schemeId="org.eluate.ui.keys"/>
    <key sequence="M1+M2+S" commandId="org.eluate.ui.command.save-job" schemeId="org.eluate.ui.keys"/>
    <key sequence="M1+M" commandId="org.eluate.ui.command.load-method" schemeId="org.eluate.ui.keys"/>
    <key sequence="M1+M2+M" commandId="org.eluate.ui.command.save-method-with-layout" schemeId="org.eluate.ui.keys"/>
    <key sequence="M1+E" commandId="org.eluate.ui.command.report" schemeId="org.eluate.ui.keys"/>
    <key sequence="M1+Z" commandId="org.eluate.ui.command.undo" schemeId="org.eluate.ui.keys"/>
    <key sequence="M1+Y" commandId="org.eluate.ui.command.redo" schemeId="org.eluate.ui.keys"/>
    <key sequence="F5" commandId="org.eluate.ui.command.recalculate" schemeId="org.eluate.ui.keys"/>
    <key sequence="M1+." commandId="org.eluate.ui.command.cancel" schemeId="org.eluate.ui.keys"/>
    <key sequence="M1+M2+N" commandId="org.eluate.ui.command.new-project" schemeId="org.eluate.ui.keys"/>
    <key sequence="M1+M2+O" commandId="org.eluate.ui.command.open-project" schemeId="org.eluate.ui.keys"/>
    <key sequence="M1+T" commandId="org.eluate.ui.command.audit" schemeId="org.eluate.ui.keys"/>
    <key sequence="F6" commandId="org.eluate.ui.command.next-perspective" schemeId="org.eluate.ui.keys"/>
    <key sequence="M2+F6" commandId="org.eluate.ui.command.previous-perspective" schemeId="org.eluate.ui.keys"/>
    <key sequence="M1+L" commandId="org.eluate.ui.command.save-layout" schemeId="org.eluate.ui.keys"/>
    <key sequence="M1+M2+L" commandId="org.eluate.ui.command.export-layout" schemeId="org.eluate.ui.keys"/>
    <key sequence="M1+0" commandId="org.eluate.ui.command.welcome" schemeId="org.eluate.ui.keys"/>
    <key sequence="F1" commandId="org.eluate.ui.command.shortcuts" schemeId="org.eluate.ui.keys"/>
    <key sequence="M1+M2+Z" commandId="org.eluate.ui.command.redo" schemeId="org.eluate.ui.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.eluate.ui.keys"/>
    <key sequence="M1+," commandId="org.eclipse.ui.window.preferences" schemeId="org.eluate.ui.keys"/>
    <key sequence="F11" commandId="org.eclipse.ui.window.maximizePart" schemeId="org.eluate.ui.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="&amp;File">
        <command commandId="org.eluate.ui.command.open" label="Open…"/>
        <command commandId="org.eluate.ui.command.open-folder" label="Open a run's folder…"/>
        <command commandId="org.eluate.ui.command.close"/>
        <separator name="group1" visible="true"/>
        <command commandId="org.eluate.ui.command.save" label="Save…"/>
        <command commandId="org.eluate.ui.command.save-batch" label="Save the results of all files…"/>
        <command commandId="org.eluate.ui.command.save-job" label="Save job as…"/>
        <command commandId="org.eluate.ui.command.report" label="Export report…"/>
        <separator name="group2" visible="true"/>
        <command commandId="org.eluate.ui.command.load-method" label="Load method…"/>
        <command commandId="org.eluate.ui.command.save-method" label="Save method…"/>
        <command commandId="org.eluate.ui.command.save-method-with-layout" label="Save method with this layout…"/>
        <separator name="group3" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Exit"/>
      </menu>
      <menu id="edit" label="&amp;Edit">
        <command commandId="org.eluate.ui.command.undo"/>
        <command commandId="org.eluate.ui.command.redo"/>
        <separator name="group4" visible="true"/>
        <command commandId="org.eclipse.ui.window.preferences" label="Preferences…"/>
      </menu>
      <menu id="project" label="&amp;Project">
        <command commandId="org.eluate.ui.command.new-project" label="New project…"/>
        <command commandId="org.eluate.ui.command.open-project" label="Open project…"/>
        <command commandId="org.eluate.ui.command.close-project"/>
        <separator name="group5" visible="true"/>
        <command commandId="org.eluate.ui.command.add-raw" label="Add raw files…"/>
        <command commandId="org.eluate.ui.command.lock" label="Lock a result…"/>
        <command commandId="org.eluate.ui.command.verify"/>
        <command commandId="org.eluate.ui.command.audit"/>
        <separator name="group6" visible="true"/>
        <dynamic id="recent" class="org.eluate.ui.internal.shell.LiveMenu"/>
      </menu>
      <menu id="analysis" label="&amp;Analysis">
        <dynamic id="analyses" class="org.eluate.ui.internal.shell.LiveMenu"/>
        <separator name="group7" visible="true"/>
        <command commandId="org.eluate.ui.command.recalculate"/>
        <command commandId="org.eluate.ui.command.cancel"/>
      </menu>
      <menu id="window" label="&amp;Window">
        <dynamic id="perspectives" class="org.eluate.ui.internal.shell.LiveMenu"/>
        <separator name="group8" visible="true"/>
        <menu id="show-view" label="Show view">
          <dynamic id="views" class="org.eluate.ui.internal.shell.LiveMenu"/>
        </menu>
        <separator name="group9" visible="true"/>
        <dynamic id="layouts" class="org.eluate.ui.internal.shell.LiveMenu"/>
      </menu>
      <menu id="help" label="&amp;Help">
        <command commandId="org.eluate.ui.command.welcome"/>
        <command commandId="org.eluate.ui.command.shortcuts"/>
        <command commandId="org.eluate.ui.command.plugins"/>
        <separator name="group10" visible="true"/>
        <command commandId="org.eluate.ui.command.about"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
