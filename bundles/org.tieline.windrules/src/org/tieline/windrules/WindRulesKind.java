package org.tieline.windrules;

import java.util.function.Function;
import org.tieline.model.ModelData;
import org.tieline.model.meta.HonouredFields;
import org.tieline.model.study.Study;
import org.tieline.study.FieldGroups;
import org.tieline.study.RunOptions;
import org.tieline.study.StudyKind;
import org.tieline.study.result.StudyResult;
import org.tieline.windrules.analysis.WindRulesResults;
import org.tieline.windrules.analysis.WindSetup;
import org.tieline.windrules.report.WindReport;
import org.tieline.windrules.settings.SettingsPackage;
import org.tieline.windrules.settings.WindRulesStudy;

/** The {@code wind-rules} study: what market rules do to the revenue and the variability of wind plants. */
public final class WindRulesKind extends StudyKind {
    public WindRulesKind() {
        super("wind-rules", SettingsPackage.Literals.WIND_RULES_STUDY);
    }

    @Override
    public HonouredFields honoured(Study study) {
        return HonouredFields.of(FieldGroups.SITES, "grid: generators; generator: max_mw available_mw_series renewable")
                .butNot(
                        "A plant can deliver anything up to its availability series, at no cost.",
                        FieldGroups.OFFERS,
                        FieldGroups.FORCED_OUTPUT,
                        FieldGroups.RAMPS,
                        FieldGroups.COMMITMENT,
                        FieldGroups.ENERGY_BUDGETS,
                        FieldGroups.FORCED_OUTAGES,
                        "generator: no_load_cost_per_h must_run initial_mw outages")
                .butNot("For a battery at each plant, set response.", FieldGroups.STORAGE);
    }

    @Override
    protected Function<RunOptions, StudyResult> prepare(Study study, ModelData data) {
        WindSetup setup = new WindSetup((WindRulesStudy) study, data);
        return options -> WindReport.of(WindRulesResults.of(setup, options));
    }
}
