<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tieline.engine" label="Tieline Engine" version="0.1.0.qualifier" provider-name="Tieline">
  <description>Models, studies, reports and the command line. Needs no display.</description>
  <plugin id="org.tieline.base" version="0.0.0"/>
  <plugin id="org.tieline.series" version="0.0.0"/>
  <plugin id="org.tieline.model" version="0.0.0"/>
  <plugin id="org.tieline.study" version="0.0.0"/>
  <plugin id="org.tieline.optimization" version="0.0.0"/>
  <plugin id="org.tieline.grid" version="0.0.0"/>
  <plugin id="org.tieline.clearing" version="0.0.0"/>
  <plugin id="org.tieline.adequacy" version="0.0.0"/>
  <plugin id="org.tieline.scarcity" version="0.0.0"/>
  <plugin id="org.tieline.capacity" version="0.0.0"/>
  <plugin id="org.tieline.marketpower" version="0.0.0"/>
  <plugin id="org.tieline.forecasting" version="0.0.0"/>
  <plugin id="org.tieline.scenarios" version="0.0.0"/>
  <plugin id="org.tieline.swing" version="0.0.0"/>
  <plugin id="org.tieline.regulation" version="0.0.0"/>
  <plugin id="org.tieline.windrules" version="0.0.0"/>
  <plugin id="org.tieline.retail" version="0.0.0"/>
  <plugin id="org.tieline.io" version="0.0.0"/>
  <plugin id="org.tieline.lib.poi" version="0.0.0"/>
  <plugin id="org.tieline.report.excel" version="0.0.0"/>
  <plugin id="org.tieline.cli" version="0.0.0"/>
</feature>
