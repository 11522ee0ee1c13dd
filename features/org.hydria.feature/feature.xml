<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hydria.feature" label="Hydria" provider-name="Hydria" version="0.1.0.qualifier">
  <description>Design of water-supply and sewage-pumping systems.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <plugin id="org.hydria.model" version="0.0.0"/>
  <plugin id="org.hydria.model.edit" version="0.0.0"/>
  <plugin id="org.hydria.core" version="0.0.0"/>
  <plugin id="org.hydria.hydraulics" version="0.0.0"/>
  <plugin id="org.hydria.checks" version="0.0.0"/>
  <plugin id="org.hydria.catalogue" version="0.0.0"/>
  <plugin id="org.hydria.demand" version="0.0.0"/>
  <plugin id="org.hydria.scenarios" version="0.0.0"/>
  <plugin id="org.hydria.fireflow" version="0.0.0"/>
  <plugin id="org.hydria.storage" version="0.0.0"/>
  <plugin id="org.hydria.sewage" version="0.0.0"/>
  <plugin id="org.hydria.pumping" version="0.0.0"/>
  <plugin id="org.hydria.surge" version="0.0.0"/>
  <plugin id="org.hydria.optimiser" version="0.0.0"/>
  <plugin id="org.hydria.sirius" version="0.0.0"/>
  <plugin id="org.hydria.layout" version="0.0.0"/>
  <plugin id="org.hydria.tables" version="0.0.0"/>
  <plugin id="org.hydria.epanet" version="0.0.0"/>
  <plugin id="org.hydria.gis" version="0.0.0"/>
  <plugin id="org.hydria.report" version="0.0.0"/>
  <plugin id="org.hydria.transients" version="0.0.0"/>
  <plugin id="org.hydria.cli" version="0.0.0"/>
  <plugin id="org.hydria.workspace" version="0.0.0"/>
  <plugin id="org.hydria.ui" version="0.0.0"/>
  <plugin id="org.hydria.diagram" version="0.0.0"/>
</feature>
