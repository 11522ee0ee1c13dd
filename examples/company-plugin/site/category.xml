<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="com.example.hydria.feature"><category name="company"/></feature>
  <category-def name="company" label="Example Company"/>
</site>
