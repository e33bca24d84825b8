package org.tieline.regulation;

import java.util.HashSet;
import java.util.Set;
import org.tieline.base.Wording;
import org.tieline.model.grid.Generator;
import org.tieline.model.meta.MetamodelExtension;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.validation.Problems;
import org.tieline.regulation.settings.RegulationStudy;
import org.tieline.regulation.settings.SettingsPackage;
import org.tieline.regulation.settings.UncertainBid;

/** Adds the regulation study to model files. */
public final class RegulationMetamodel extends MetamodelExtension {
    public RegulationMetamodel() {
        super(SettingsPackage.eINSTANCE);
    }

    @Override
    public void validate(Study study, Model model, Problems problems) {
        if (!(study instanceof RegulationStudy settings)) {
            return;
        }
        Set<Generator> bidding = new HashSet<>();
        for (UncertainBid bid : settings.getUncertainBids()) {
            Generator generator = bid.getGenerator();
            if (generator != null && !bidding.add(generator)) {
                problems.error(
                        bid,
                        SettingsPackage.Literals.UNCERTAIN_BID__GENERATOR,
                        Wording.quote(String.valueOf(generator.getId())) + " has two uncertain bids. Remove one.");
            }
        }
    }
}
