<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tieline.workbench" label="Tieline Workbench" version="0.1.0.qualifier" provider-name="Tieline">
  <description>One-line diagrams, the model editor, and the views of results and problems.</description>
  <requires>
    <import feature="org.tieline.engine"/>
  </requires>
  <plugin id="org.tieline.diagram" version="0.0.0"/>
  <plugin id="org.tieline.model.edit" version="0.0.0"/>
  <plugin id="org.tieline.ui" version="0.0.0"/>
  <plugin id="org.tieline.ui.diagram" version="0.0.0"/>
</feature>
