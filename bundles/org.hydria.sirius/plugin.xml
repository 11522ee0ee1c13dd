<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.hydria.sirius" name="Hydria" class="org.hydria.sirius.Sirius$Registration"/>
  </extension>
  <extension point="org.eclipse.sirius.sessionManagerListener">
    <listener class="org.hydria.sirius.Extensions$Sessions"/>
  </extension>
  <extension point="org.eclipse.sirius.common.ui.savedialogextension">
    <saveExtensionDescription class="org.hydria.sirius.Extensions$SaveQuestion"/>
  </extension>
  <extension point="org.eclipse.sirius.ui.siriusPropertySheetPageProvider">
    <siriusPropertySheetPageProvider contributorId="org.eclipse.sirius.diagram.ui" class="org.hydria.sirius.Extensions$Properties"/>
    <siriusPropertySheetPageProvider contributorId="org.eclipse.sirius.table.ui.EditorID" class="org.hydria.sirius.Extensions$Properties"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.IEditorPart" class="org.hydria.sirius.Extensions$Hosts">
      <adapter type="org.hydria.ui.ModelHost"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.hydria.sirius.open" name="Open in Sirius" categoryId="org.hydria.ui.commands" defaultHandler="org.hydria.sirius.OpenInSirius"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:hydria.model">
      <command commandId="org.hydria.sirius.open"/>
      <separator name="sirius" visible="true"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.hydria.sirius.open">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate>
              <instanceof value="org.eclipse.core.resources.IFile"/>
              <test property="org.eclipse.core.resources.extension" value="hydria"/>
            </iterate>
          </with>
        </visibleWhen>
      </command>
      <dynamic id="org.hydria.sirius.context" class="org.hydria.sirius.ContextMenu">
        <visibleWhen checkEnabled="false">
          <with variable="activePartId">
            <or>
              <equals value="org.eclipse.sirius.diagram.ui.part.SiriusDiagramEditorID"/>
              <equals value="org.eclipse.sirius.table.ui.EditionTableEditorID"/>
            </or>
          </with>
        </visibleWhen>
      </dynamic>
    </menuContribution>
  </extension>
</plugin>
