<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="hydria" class="org.hydria.core.io.DesignResource$Factory"/>
  </extension>
</plugin>
