<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="tieline" label="Tieline"/>
  <feature id="org.tieline.engine"><category name="tieline"/></feature>
  <feature id="org.tieline.gridformats"><category name="tieline"/></feature>
  <feature id="org.tieline.workbench"><category name="tieline"/></feature>
  <feature id="org.tieline.sirius"><category name="tieline"/></feature>
</site>
