<?xml version="1.0" encoding="UTF-8"?>
<feature id="com.example.hydria.feature" label="Example Company Rules" provider-name="Example Company" version="1.0.0.qualifier">
  <description>A rule, a calculation, a price list and a report section for Hydria.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <plugin id="com.example.hydria" version="0.0.0"/>
</feature>
