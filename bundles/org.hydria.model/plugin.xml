<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:hydria:model:1" class="org.hydria.model.HydriaPackage" genModel="model/hydria.genmodel"/>
  </extension>
</plugin>
