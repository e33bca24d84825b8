package org.tieline.scenarios;

import org.tieline.model.core.CorePackage;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.MetamodelExtension;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.validation.Problems;
import org.tieline.scenarios.plan.Factors;
import org.tieline.scenarios.settings.Factor;
import org.tieline.scenarios.settings.ScenarioStudy;
import org.tieline.scenarios.settings.SettingsPackage;

/** Adds the scenarios study to model files. */
public final class ScenariosMetamodel extends MetamodelExtension {
    public ScenariosMetamodel() {
        super(SettingsPackage.eINSTANCE);
    }

    @Override
    public void validate(Study any, Model model, Problems problems) {
        if (!(any instanceof ScenarioStudy study)) {
            return;
        }
        if (study.getStudy() instanceof ScenarioStudy) {
            problems.error(
                    study,
                    SettingsPackage.Literals.SCENARIO_STUDY__STUDY,
                    "It cannot run another study of scenarios. Choose one of another kind.");
        }
        if (study.getScenariosOf() != null && study.getScenariosOf().getScenariosOf() != null) {
            problems.error(
                    study,
                    SettingsPackage.Literals.SCENARIO_STUDY__SCENARIOS_OF,
                    "That study takes scenarios from another itself. Choose the one that holds them.");
        }
        study.getScenarios().stream()
                .filter(it -> Factors.UNCHANGED.equals(it.getId()))
                .forEach(it -> problems.error(
                        it, CorePackage.Literals.ELEMENT__ID, "This is the name of the unchanged model. Rename it."));
        for (Factor factor : study.getFactors()) {
            try {
                Factors.levelsOf(factor);
            } catch (BadValueException e) {
                problems.error(factor, SettingsPackage.Literals.FACTOR__VALUES, String.valueOf(e.getMessage()));
            }
        }
    }
}
