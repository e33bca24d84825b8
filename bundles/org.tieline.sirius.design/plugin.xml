<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.tieline.sirius.design" name="Tieline" class="org.tieline.sirius.design.Activator"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.tieline.sirius.wizards.project" name="Tieline Modeling Project" category="org.tieline.ui" project="true"
        icon="icons/Generator.png" class="org.tieline.sirius.design.ProjectWizard"/>
  </extension>
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:tieline:core:1" class="org.tieline.sirius.design.ItemLabels"
        supportedTypes="org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
    <factory uri="urn:tieline:grid:1" class="org.tieline.sirius.design.ItemLabels"
        supportedTypes="org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
    <factory uri="urn:tieline:market:1" class="org.tieline.sirius.design.ItemLabels"
        supportedTypes="org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
    <factory uri="urn:tieline:study:1" class="org.tieline.sirius.design.ItemLabels"
        supportedTypes="org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Tieline with Sirius" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Tieline"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
</plugin>
