<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tieline.gridformats" label="Tieline Grid Formats" version="0.1.0.qualifier" provider-name="Tieline">
  <description>Imports CGMES, UCTE, IEEE CDF and XIIDM networks through PowSyBl (MPL 2.0), and PRAS systems and PyPSA networks through jHDF (MIT).</description>
  <requires>
    <import feature="org.tieline.engine"/>
  </requires>
  <plugin id="org.tieline.lib.powsybl" version="0.0.0"/>
  <plugin id="org.tieline.io.powsybl" version="0.0.0"/>
  <plugin id="org.tieline.lib.hdf" version="0.0.0"/>
  <plugin id="org.tieline.io.pras" version="0.0.0"/>
  <plugin id="org.tieline.io.pypsa" version="0.0.0"/>
</feature>
