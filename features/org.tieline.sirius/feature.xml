<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tieline.sirius" label="Tieline Sirius Editors" version="0.1.0.qualifier" provider-name="Tieline">
  <description>Network diagrams, market design diagrams and tables for Eclipse Sirius 7.4, which must be installed or on an available update site.</description>
  <requires>
    <import feature="org.tieline.workbench"/>
  </requires>
  <plugin id="org.tieline.sirius.design" version="0.0.0"/>
</feature>
