package org.tieline.adequacy;

import org.tieline.adequacy.settings.AdequacyStudy;
import org.tieline.adequacy.settings.SettingsPackage;
import org.tieline.model.meta.MetamodelExtension;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.validation.Problems;

/** Adds the adequacy study to model files. */
public final class AdequacyMetamodel extends MetamodelExtension {
    public AdequacyMetamodel() {
        super(SettingsPackage.eINSTANCE);
    }

    @Override
    public void validate(Study study, Model model, Problems problems) {
        if (study instanceof AdequacyStudy adequacy && model.getGrid() != null) {
            new AdequacyRules(adequacy, model.getGrid(), problems).check();
        }
    }
}
