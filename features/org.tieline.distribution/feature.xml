<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tieline.distribution" label="Tieline Distribution" version="0.1.0.qualifier" provider-name="Tieline">
  <description>What only the stand-alone product needs: the runtime, the start scripts, the examples and the manual.</description>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
