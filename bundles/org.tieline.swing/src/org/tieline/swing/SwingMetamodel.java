package org.tieline.swing;

import org.tieline.model.meta.MetamodelExtension;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.validation.Problems;
import org.tieline.swing.settings.SettingsPackage;
import org.tieline.swing.settings.SwingStudy;

/** Adds the swing study to model files. */
public final class SwingMetamodel extends MetamodelExtension {
    public SwingMetamodel() {
        super(SettingsPackage.eINSTANCE);
    }

    @Override
    public void validate(Study study, Model model, Problems problems) {
        if (study instanceof SwingStudy swing) {
            new SwingRules(swing, problems).check();
        }
    }
}
