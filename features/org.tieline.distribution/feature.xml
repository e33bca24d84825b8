<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tieline.distribution" label="Tieline Distribution" version="0.1.0.qualifier" provider-name="Tieline">
  <description>What only the stand-alone product needs: the runtime, the start scripts, the examples and the manual.</description>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.ui" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <!-- The wrapped Batik asks for these only optionally, but the style sheets need them. -->
  <plugin id="org.apache.xmlgraphics.batik-util" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics.batik-constants" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics.batik-i18n" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics.xmlgraphics-commons" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" os="linux" ws="gtk"/>
  <plugin id="org.eclipse.e4.ui.swt.win32" version="0.0.0" os="win32" ws="win32"/>
</feature>
