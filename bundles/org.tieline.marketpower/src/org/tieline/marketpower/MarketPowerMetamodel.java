package org.tieline.marketpower;

import org.eclipse.emf.ecore.EPackage;
import org.tieline.marketpower.settings.SettingsPackage;
import org.tieline.model.meta.MetamodelExtension;

/** Adds the market-power study to model files. */
public final class MarketPowerMetamodel implements MetamodelExtension {
    @Override
    public EPackage ePackage() {
        return SettingsPackage.eINSTANCE;
    }
}
