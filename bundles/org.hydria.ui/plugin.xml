<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="ide" point="org.eclipse.core.runtime.applications">
    <application><run class="org.hydria.ui.app.IdeApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Hydria" application="org.hydria.ui.ide">
      <property name="appName" value="Hydria"/>
      <property name="aboutText" value="Hydria&#10;&#10;Design of water-supply and sewage-pumping systems.&#10;&#10;Open source under the Apache License, Version 2.0."/>
      <property name="aboutImage" value="icons/hydria-128.png"/>
      <property name="windowImages" value="icons/hydria-32.png,icons/hydria-128.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.hydria.ui.perspective" name="Design" icon="icons/design.svg" class="org.hydria.ui.app.DesignPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.hydria.ui.views" name="Hydria"/>
    <view id="org.hydria.ui.problems" name="Problems" icon="icons/criteria.svg" category="org.hydria.ui.views" class="org.hydria.ui.results.ProblemsView"/>
    <view id="org.hydria.ui.timePlot" name="Time Plot" icon="icons/curve.svg" category="org.hydria.ui.views" class="org.hydria.ui.results.ModelView$TimePlot"/>
    <view id="org.hydria.ui.tables" name="Tables" icon="icons/table.svg" category="org.hydria.ui.views" class="org.hydria.ui.results.ModelView$Tables"/>
    <view id="org.hydria.ui.profile" name="Profile" icon="icons/profile.svg" category="org.hydria.ui.views" class="org.hydria.ui.results.ModelView$Profile"/>
    <view id="org.hydria.ui.explain" name="Explain" icon="icons/info.svg" category="org.hydria.ui.views" class="org.hydria.ui.results.ModelView$Explain"/>
    <view id="org.hydria.ui.overview" name="Overview" icon="icons/project.svg" category="org.hydria.ui.views" class="org.hydria.ui.results.OverviewView"/>
    <view id="org.hydria.ui.results" name="Results" icon="icons/table.svg" category="org.hydria.ui.views" class="org.hydria.ui.results.ResultsView"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerField id="org.hydria.ui.message" name="Description" class="org.hydria.ui.results.ProblemsView$MessageColumn"/>
    <markerField id="org.hydria.ui.scenario" name="Scenario" class="org.hydria.ui.results.ProblemsView$ScenarioColumn"/>
    <markerContentGenerator id="org.hydria.ui.problemColumns" name="Problems">
      <markerTypeReference id="org.eclipse.core.resources.problemmarker"/>
      <markerFieldReference id="org.hydria.ui.message"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
      <markerFieldReference id="org.hydria.ui.scenario" visible="false"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField" visible="false"/>
      <markerFieldReference id="org.eclipse.ui.ide.pathField" visible="false"/>
      <markerFieldConfiguration id="org.hydria.ui.selectedModel" name="The selected model" scope="ON_SELECTED_AND_CHILDREN" enabled="false"/>
    </markerContentGenerator>
  </extension>
  <!-- Parts of Eclipse that come with the bundles we need, and have nothing to do here. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.hydria.ui.unused" name="Programming tools" description="Text navigation, team sharing and plain projects."/>
    <activityPatternBinding activityId="org.hydria.ui.unused" pattern="org\.eclipse\.ui\.(editors|workbench\.texteditor)/(?!org\.eclipse\.ui\.DefaultTextEditor).*"/>
    <activityPatternBinding activityId="org.hydria.ui.unused" pattern="org\.eclipse\.team\..*"/>
    <activityPatternBinding activityId="org.hydria.ui.unused" pattern="org\.eclipse\.ui\.ide/org\.eclipse\.ui\.(wizards\.new\.project|views\.(ProblemView|TaskList|BookmarkView|AllMarkersView))"/>
  </extension>
  <!-- Properties stays on the model while these views are used. -->
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.hydria.ui.problems"/>
    <excludeSources id="org.hydria.ui.timePlot"/>
    <excludeSources id="org.hydria.ui.results"/>
    <excludeSources id="org.hydria.ui.overview"/>
    <excludeSources id="org.hydria.ui.tables"/>
    <excludeSources id="org.hydria.ui.profile"/>
    <excludeSources id="org.hydria.ui.explain"/>
    <excludeSources id="org.eclipse.ui.navigator.ProjectExplorer"/>
  </extension>
  <extension point="org.eclipse.compare.contentMergeViewers">
    <viewer id="org.hydria.ui.difference" label="Model Compare" extensions="hydria" class="org.hydria.ui.results.DifferenceViewer$Creator"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.hydria.ui.wizards" name="Hydria"/>
    <wizard id="org.hydria.ui.newProject" name="Hydria Project" project="true" icon="icons/project.svg" category="org.hydria.ui.wizards" class="org.hydria.ui.wizards.NewProjectWizard"/>
    <wizard id="org.hydria.ui.newModel" name="Model" icon="icons/design.svg" category="org.hydria.ui.wizards" class="org.hydria.ui.wizards.NewModelWizard"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.hydria.ui.commands" name="Hydria"/>
    <command id="org.hydria.ui.newProject" name="New Project" categoryId="org.hydria.ui.commands" defaultHandler="org.hydria.ui.commands.NewHandler"/>
    <command id="org.hydria.ui.newStandardsProject" name="New Standards Project" categoryId="org.hydria.ui.commands" defaultHandler="org.hydria.ui.commands.NewHandler"/>
    <command id="org.hydria.ui.plugins" name="Loaded Plug-ins" categoryId="org.hydria.ui.commands" defaultHandler="org.hydria.ui.commands.PluginsHandler"/>
    <command id="org.hydria.ui.newModel" name="New Model" categoryId="org.hydria.ui.commands" defaultHandler="org.hydria.ui.commands.NewHandler"/>
    <command id="org.hydria.ui.open" name="Open Model" categoryId="org.hydria.ui.commands" defaultHandler="org.hydria.ui.commands.OpenHandler"/>
    <command id="org.hydria.ui.importTables" name="Import Tables" categoryId="org.hydria.ui.commands" defaultHandler="org.hydria.ui.commands.OpenHandler"/>
    <command id="org.hydria.ui.saveAs" name="Save Model As" categoryId="org.hydria.ui.commands"/>
    <command id="org.hydria.ui.close" name="Close Editor" categoryId="org.hydria.ui.commands"/>
    <command id="org.hydria.ui.find" name="Find Element" categoryId="org.hydria.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.hydria.ui.saveAs" class="org.hydria.ui.commands.EditorHandler">
      <activeWhen><with variable="activeEditor"><instanceof value="org.eclipse.ui.IEditorPart"/></with></activeWhen>
    </handler>
    <handler commandId="org.hydria.ui.close" class="org.hydria.ui.commands.EditorHandler">
      <activeWhen><with variable="activeEditor"><instanceof value="org.eclipse.ui.IEditorPart"/></with></activeWhen>
    </handler>
    <handler commandId="org.hydria.ui.find" class="org.hydria.ui.commands.FindHandler">
      <activeWhen><with variable="activeEditor"><adapt type="org.hydria.ui.ModelHost"/></with></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.hydria.ui.keys" name="Hydria" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+O" commandId="org.hydria.ui.open" schemeId="org.hydria.ui.keys"/>
    <key sequence="M1+W" commandId="org.hydria.ui.close" schemeId="org.hydria.ui.keys"/>
    <key sequence="M1+F" commandId="org.hydria.ui.find" schemeId="org.hydria.ui.keys"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.hydria.ui.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?before=additions">
      <menu id="hydria.file" label="File" mnemonic="F">
        <command commandId="org.hydria.ui.newProject" label="New Project…" mnemonic="P" icon="icons/project.svg"/>
        <command commandId="org.hydria.ui.newStandardsProject" label="New Standards Project…" mnemonic="d" icon="icons/criteria.svg"/>
        <command commandId="org.hydria.ui.newModel" label="New Model…" mnemonic="N" icon="icons/design.svg"/>
        <command commandId="org.hydria.ui.open" label="Open Model…" mnemonic="O" icon="icons/folder.svg"/>
        <command commandId="org.hydria.ui.importTables" label="Open Folder of Tables…" mnemonic="T"/>
        <separator name="close" visible="true"/>
        <command commandId="org.hydria.ui.close" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.save" mnemonic="S"/>
        <command commandId="org.hydria.ui.saveAs" label="Save As…" mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.saveAll" mnemonic="l"/>
        <menu id="hydria.compare" label="Compare With" mnemonic="W"><dynamic id="org.hydria.ui.compare" class="org.hydria.ui.commands.CompareMenu"/></menu>
        <separator name="import" visible="true"/>
        <menu id="hydria.import" label="Import" mnemonic="I"><dynamic id="org.hydria.ui.import" class="org.hydria.ui.commands.ImportMenu"/></menu>
        <menu id="hydria.export" label="Export Model" mnemonic="E"><dynamic id="org.hydria.ui.export" class="org.hydria.ui.commands.ExportMenu"/></menu>
        <menu id="hydria.report" label="Report" mnemonic="R"><dynamic id="org.hydria.ui.report" class="org.hydria.ui.commands.ExportMenu$Reports"/></menu>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" mnemonic="x"/>
      </menu>
      <menu id="hydria.edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" mnemonic="R"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.delete" mnemonic="D"/>
        <command commandId="org.eclipse.ui.edit.selectAll" mnemonic="A"/>
        <command commandId="org.hydria.ui.find" label="Find Element…" mnemonic="F"/>
      </menu>
      <menu id="hydria.model" label="Model" mnemonic="M">
        <dynamic id="org.hydria.ui.settings" class="org.hydria.ui.commands.SettingsMenu"/>
        <separator name="additions" visible="true"/>
        <dynamic id="org.hydria.ui.newElement" class="org.hydria.ui.commands.NewElementMenu"/>
      </menu>
      <menu id="hydria.calculate" label="Calculate" mnemonic="C">
        <dynamic id="org.hydria.ui.calculations" class="org.hydria.ui.commands.CalculationsMenu"/>
      </menu>
      <menu id="hydria.examples" label="Examples" mnemonic="x">
        <dynamic id="org.hydria.ui.examples" class="org.hydria.ui.commands.ExamplesMenu"/>
      </menu>
      <menu id="hydria.window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.views.showView" label="Project Explorer"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.navigator.ProjectExplorer"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Outline"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ContentOutline"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Properties"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.PropertySheet"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Problems"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.hydria.ui.problems"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Tables"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.hydria.ui.tables"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Time Plot"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.hydria.ui.timePlot"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Explain"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.hydria.ui.explain"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Profile"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.hydria.ui.profile"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Results"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.hydria.ui.results"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Overview"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.hydria.ui.overview"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Error Log"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.pde.runtime.LogView"/></command>
        <separator name="additions" visible="true"/>
        <menu id="hydria.look" label="Language and Theme" mnemonic="L"><dynamic id="org.hydria.ui.look" class="org.hydria.ui.commands.LookMenu"/></menu>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout…" mnemonic="R"/>
        <command commandId="org.eclipse.ui.window.preferences" label="Preferences…" mnemonic="P"/>
      </menu>
      <menu id="hydria.help" label="Help" mnemonic="H">
        <command commandId="org.eclipse.equinox.p2.ui.sdk.install" label="Install New Software…" mnemonic="I"/>
        <command commandId="org.eclipse.ui.help.installationDialog" label="Installation Details…" mnemonic="D"/>
        <command commandId="org.hydria.ui.plugins" label="Loaded Plug-ins…" mnemonic="P"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="About Hydria" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.hydria.ui.problems">
      <dynamic id="org.hydria.ui.quickFixes" class="org.hydria.ui.commands.QuickFixMenu"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.hydria.ui.toolbar">
        <command commandId="org.hydria.ui.newProject" tooltip="New Project" icon="icons/project.svg"/>
        <command commandId="org.hydria.ui.newModel" tooltip="New Model" icon="icons/design.svg"/>
        <command commandId="org.hydria.ui.open" icon="icons/folder.svg"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <command id="hydria.undo" commandId="org.eclipse.ui.edit.undo"/>
        <command id="hydria.redo" commandId="org.eclipse.ui.edit.redo"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
