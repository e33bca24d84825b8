package org.tieline.adequacy;

import org.eclipse.emf.ecore.EPackage;
import org.tieline.adequacy.settings.AdequacyStudy;
import org.tieline.adequacy.settings.SettingsPackage;
import org.tieline.model.meta.MetamodelExtension;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.validation.Problems;

/** Adds the adequacy study to model files. */
public final class AdequacyMetamodel implements MetamodelExtension {
    @Override
    public EPackage ePackage() {
        return SettingsPackage.eINSTANCE;
    }

    @Override
    public void validate(Model model, Problems problems) {
        for (Study study : model.getStudies()) {
            if (study instanceof AdequacyStudy adequacy && model.getGrid() != null) {
                new AdequacyRules(adequacy, model.getGrid(), problems).check();
            }
        }
    }
}
