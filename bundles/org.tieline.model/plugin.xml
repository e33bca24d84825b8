<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:tieline:core:1" class="org.tieline.model.core.CorePackage"/>
    <package uri="urn:tieline:grid:1" class="org.tieline.model.grid.GridPackage"/>
    <package uri="urn:tieline:market:1" class="org.tieline.model.market.MarketPackage"/>
    <package uri="urn:tieline:study:1" class="org.tieline.model.study.StudyPackage"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="tieline" class="org.tieline.model.file.ModelResourceFactory"/>
  </extension>
</plugin>
