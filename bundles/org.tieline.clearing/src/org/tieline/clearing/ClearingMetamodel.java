package org.tieline.clearing;

import org.tieline.clearing.settings.SettingsPackage;
import org.tieline.model.meta.MetamodelExtension;

/** Adds the clearing studies to model files. */
public final class ClearingMetamodel extends MetamodelExtension {
    public ClearingMetamodel() {
        super(SettingsPackage.eINSTANCE);
    }
}
