<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.hydria.diagram.map" name="Map Editor" extensions="hydria,inp" default="true" icon="platform:/plugin/org.hydria.ui/icons/design.svg" class="org.hydria.diagram.MapEditor"/>
  </extension>
</plugin>
