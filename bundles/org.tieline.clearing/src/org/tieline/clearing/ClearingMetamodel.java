package org.tieline.clearing;

import org.eclipse.emf.ecore.EPackage;
import org.tieline.clearing.settings.SettingsPackage;
import org.tieline.model.meta.MetamodelExtension;

/** Adds the clearing studies to model files. */
public final class ClearingMetamodel implements MetamodelExtension {
    @Override
    public EPackage ePackage() {
        return SettingsPackage.eINSTANCE;
    }
}
