package org.tieline.swing;

import org.eclipse.emf.ecore.EPackage;
import org.tieline.model.meta.MetamodelExtension;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.validation.Problems;
import org.tieline.swing.settings.SettingsPackage;
import org.tieline.swing.settings.SwingStudy;

/** Adds the swing study to model files. */
public final class SwingMetamodel implements MetamodelExtension {
    @Override
    public EPackage ePackage() {
        return SettingsPackage.eINSTANCE;
    }

    @Override
    public void validate(Model model, Problems problems) {
        for (Study study : model.getStudies()) {
            if (study instanceof SwingStudy swing) {
                new SwingRules(swing, problems).check();
            }
        }
    }
}
