<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="nature" name="Hydria project" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.hydria.workspace.internal.HydriaNature"/></runtime>
    <builder id="org.hydria.workspace.builder"/>
  </extension>
  <extension id="builder" name="Hydria checks" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.hydria.workspace.internal.ModelBuilder"/></builder>
  </extension>
  <extension id="finding" name="Design finding" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
    <attribute name="code"/>
    <attribute name="element"/>
    <attribute name="scenario"/>
    <attribute name="time"/>
  </extension>
</plugin>
