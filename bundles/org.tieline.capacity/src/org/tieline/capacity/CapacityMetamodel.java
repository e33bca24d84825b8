package org.tieline.capacity;

import org.tieline.capacity.settings.CapacityAuctionStudy;
import org.tieline.capacity.settings.SettingsPackage;
import org.tieline.model.meta.MetamodelExtension;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.validation.Problems;

/** Adds the capacity auction to model files. */
public final class CapacityMetamodel extends MetamodelExtension {
    public CapacityMetamodel() {
        super(SettingsPackage.eINSTANCE);
    }

    @Override
    public void validate(Study study, Model model, Problems problems) {
        if (study instanceof CapacityAuctionStudy auction) {
            new CapacityRules(auction, problems).check();
        }
    }
}
