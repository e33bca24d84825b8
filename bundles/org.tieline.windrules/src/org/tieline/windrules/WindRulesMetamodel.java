package org.tieline.windrules;

import org.tieline.model.meta.MetamodelExtension;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.validation.Problems;
import org.tieline.windrules.settings.PlantResponse;
import org.tieline.windrules.settings.SettingsPackage;
import org.tieline.windrules.settings.SettingsPackage.Literals;
import org.tieline.windrules.settings.SweepScope;
import org.tieline.windrules.settings.WindRule;
import org.tieline.windrules.settings.WindRulesStudy;

/** Adds the wind-rules study to model files. */
public final class WindRulesMetamodel extends MetamodelExtension {
    public WindRulesMetamodel() {
        super(SettingsPackage.eINSTANCE);
    }

    @Override
    public void validate(Study any, Model model, Problems problems) {
        if (!(any instanceof WindRulesStudy study)) {
            return;
        }
        if (study.getResponse() == PlantResponse.UNDER_FORECAST && study.getRule() != WindRule.FORECAST) {
            problems.error(
                    study,
                    Literals.WIND_RULES_STUDY__RESPONSE,
                    "Under-forecasting answers only the rule forecast. Change rule or response.");
        }
        if (study.getSweep() == SweepScope.RULE && study.getRule() == WindRule.NONE) {
            problems.error(
                    study,
                    Literals.WIND_RULES_STUDY__SWEEP,
                    "The rule none has nothing to sweep. Choose a rule, or set sweep to all.");
        }
        if ((study.getForecastMw() != null || study.getForecastMwSeries() != null)
                && (study.getForecastShare() != null || study.getForecastShareSeries() != null)) {
            problems.error(
                    study,
                    Literals.WIND_RULES_STUDY__FORECAST_SHARE,
                    "It has both forecast_mw and forecast_share. Empty one of them.");
        }
    }
}
