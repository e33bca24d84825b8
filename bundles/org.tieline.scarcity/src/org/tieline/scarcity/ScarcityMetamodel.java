package org.tieline.scarcity;

import org.eclipse.emf.ecore.EPackage;
import org.tieline.model.meta.MetamodelExtension;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.validation.Problems;
import org.tieline.scarcity.settings.ScarcityStudy;
import org.tieline.scarcity.settings.SettingsPackage;

/** Adds the scarcity study to model files. */
public final class ScarcityMetamodel implements MetamodelExtension {
    @Override
    public EPackage ePackage() {
        return SettingsPackage.eINSTANCE;
    }

    @Override
    public void validate(Model model, Problems problems) {
        for (Study study : model.getStudies()) {
            if (study instanceof ScarcityStudy scarcity && model.getGrid() != null) {
                new ScarcityRules(scarcity, model, problems).check();
            }
        }
    }
}
