<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.tieline.ui.product.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Tieline" application="org.tieline.ui.application">
      <property name="appName" value="Tieline"/>
      <property name="windowImages" value="icons/tieline.svg,icons/tieline-large.svg"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.tieline.ui.perspective" name="Tieline" icon="icons/tieline.svg" class="org.tieline.ui.product.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.tieline.ui.model" name="Tieline Model Editor" extensions="tieline" default="true" icon="icons/tieline.svg"
        class="org.tieline.ui.editor.ModelEditor"/>
    <editor id="org.tieline.ui.welcome" name="Welcome" icon="icons/tieline.svg" class="org.tieline.ui.product.WelcomeEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.tieline.ui" name="Tieline"/>
    <view id="org.tieline.ui.properties" name="Properties" category="org.tieline.ui" icon="icons/properties.svg"
        class="org.tieline.ui.views.PropertiesView"/>
    <view id="org.tieline.ui.price" name="Why This Price" category="org.tieline.ui" icon="icons/price.svg"
        class="org.tieline.ui.views.PriceView"/>
    <view id="org.tieline.ui.results" name="Results" category="org.tieline.ui" icon="icons/results.svg"
        class="org.tieline.ui.views.ResultsView"/>
    <view id="org.tieline.ui.problems" name="Problems" category="org.tieline.ui" icon="icons/problems.svg"
        class="org.tieline.ui.views.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.tieline.ui" name="Tieline"/>
    <wizard id="org.tieline.ui.wizards.newModel" name="Tieline Model" category="org.tieline.ui" icon="icons/new.svg"
        class="org.tieline.ui.wizards.NewModelWizard"/>
    <wizard id="org.tieline.ui.wizards.example" name="Tieline Example" category="org.tieline.ui" icon="icons/example.svg"
        class="org.tieline.ui.wizards.ExampleWizard"/>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.tieline.ui" name="Tieline"/>
    <wizard id="org.tieline.ui.wizards.import" name="Grid as a Tieline Model" category="org.tieline.ui" icon="icons/import.svg"
        class="org.tieline.ui.wizards.ImportWizard"/>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.tieline.ui" name="Tieline"/>
    <wizard id="org.tieline.ui.wizards.export" name="Tieline Results, Diagram or Model" category="org.tieline.ui" icon="icons/export.svg"
        class="org.tieline.ui.wizards.ExportWizard"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.tieline.ui" name="Tieline"/>
    <command id="org.tieline.ui.new" name="New Tieline Model" categoryId="org.tieline.ui"/>
    <command id="org.tieline.ui.open" name="Open a Tieline Model" categoryId="org.tieline.ui"/>
    <command id="org.tieline.ui.example" name="Open a Tieline Example" categoryId="org.tieline.ui"/>
    <command id="org.tieline.ui.import" name="Import a Grid" categoryId="org.tieline.ui"/>
    <command id="org.tieline.ui.importSeries" name="Add Series" categoryId="org.tieline.ui"/>
    <command id="org.tieline.ui.importParts" name="Add from a File" categoryId="org.tieline.ui"/>
    <command id="org.tieline.ui.export" name="Export from Tieline" categoryId="org.tieline.ui"/>
    <command id="org.tieline.ui.run" name="Run the Study" categoryId="org.tieline.ui"/>
    <command id="org.tieline.ui.cancel" name="Cancel the Run" categoryId="org.tieline.ui"/>
    <command id="org.tieline.ui.live" name="Switch Live Prices" categoryId="org.tieline.ui"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.tieline.ui.hasModel">
      <with variable="activeEditorId"><equals value="org.tieline.ui.model"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.tieline.ui.new" class="org.tieline.ui.editor.Commands"/>
    <handler commandId="org.tieline.ui.open" class="org.tieline.ui.editor.Commands"/>
    <handler commandId="org.tieline.ui.example" class="org.tieline.ui.editor.Commands"/>
    <handler commandId="org.tieline.ui.import" class="org.tieline.ui.editor.Commands"/>
    <handler commandId="org.tieline.ui.importSeries" class="org.tieline.ui.editor.Commands">
      <enabledWhen><reference definitionId="org.tieline.ui.hasModel"/></enabledWhen>
    </handler>
    <handler commandId="org.tieline.ui.importParts" class="org.tieline.ui.editor.Commands">
      <enabledWhen><reference definitionId="org.tieline.ui.hasModel"/></enabledWhen>
    </handler>
    <handler commandId="org.tieline.ui.export" class="org.tieline.ui.editor.Commands">
      <enabledWhen><reference definitionId="org.tieline.ui.hasModel"/></enabledWhen>
    </handler>
    <handler commandId="org.tieline.ui.run" class="org.tieline.ui.editor.Commands">
      <enabledWhen><reference definitionId="org.tieline.ui.hasModel"/></enabledWhen>
    </handler>
    <handler commandId="org.tieline.ui.cancel" class="org.tieline.ui.editor.Commands">
      <enabledWhen><reference definitionId="org.tieline.ui.hasModel"/></enabledWhen>
    </handler>
    <handler commandId="org.tieline.ui.live" class="org.tieline.ui.editor.Commands">
      <enabledWhen><reference definitionId="org.tieline.ui.hasModel"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.tieline.ui.editing" name="Editing a Tieline Model" parentId="org.eclipse.ui.contexts.window"/>
    <!-- Active in the stand-alone product alone, so that a host IDE keeps its own keys. -->
    <context id="org.tieline.ui.standalone" name="In Tieline" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.tieline.ui.new" sequence="M1+N" contextId="org.tieline.ui.standalone"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.tieline.ui.open" sequence="M1+O" contextId="org.tieline.ui.standalone"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.tieline.ui.export" sequence="M1+E" contextId="org.tieline.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.tieline.ui.run" sequence="F5" contextId="org.tieline.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.tieline.ui.cancel" sequence="M2+F5" contextId="org.tieline.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.tieline.ui.live" sequence="F6" contextId="org.tieline.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+Y" contextId="org.tieline.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+M2+Z" contextId="org.tieline.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
