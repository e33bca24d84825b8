package org.tieline.scarcity;

import org.tieline.model.meta.MetamodelExtension;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.validation.Problems;
import org.tieline.scarcity.settings.ScarcityStudy;
import org.tieline.scarcity.settings.SettingsPackage;

/** Adds the scarcity study to model files. */
public final class ScarcityMetamodel extends MetamodelExtension {
    public ScarcityMetamodel() {
        super(SettingsPackage.eINSTANCE);
    }

    @Override
    public void validate(Study study, Model model, Problems problems) {
        if (study instanceof ScarcityStudy scarcity && model.getGrid() != null) {
            new ScarcityRules(scarcity, model, problems).check();
        }
    }
}
