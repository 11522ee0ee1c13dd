<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.hydria.feature"><category name="hydria"/></feature>
  <!-- What a company's plug-in is compiled with. -->
  <bundle id="org.eclipse.jdt.annotation"/>
  <bundle id="org.osgi.service.component.annotations"/>
  <category-def name="hydria" label="Hydria"/>
</site>
