package org.tieline.marketpower;

import org.tieline.marketpower.settings.SettingsPackage;
import org.tieline.model.meta.MetamodelExtension;

/** Adds the market-power study to model files. */
public final class MarketPowerMetamodel extends MetamodelExtension {
    public MarketPowerMetamodel() {
        super(SettingsPackage.eINSTANCE);
    }
}
