<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:tieline:capacity:1" class="org.tieline.capacity.settings.SettingsPackage"/>
  </extension>
</plugin>
