package org.tieline.marketpower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tieline.clearing.MarketFields;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.marketpower.analysis.MarketPowerAnalysis;
import org.tieline.marketpower.analysis.MarketPowerSetup;
import org.tieline.marketpower.analysis.MarketPowerTask;
import org.tieline.marketpower.report.MarketPowerReport;
import org.tieline.marketpower.settings.MarketPowerStudy;
import org.tieline.marketpower.settings.SettingsPackage;
import org.tieline.model.ModelData;
import org.tieline.model.meta.HonouredFields;
import org.tieline.model.study.Study;
import org.tieline.study.FieldGroups;
import org.tieline.study.RunOptions;
import org.tieline.study.StudyKind;
import org.tieline.study.result.StudyResult;

/** The {@code market-power} study: what strategic offers earn an owner of storage (Lavin 2021, chapters 5 and 6). */
public final class MarketPowerKind extends StudyKind {
    public MarketPowerKind() {
        super("market-power", SettingsPackage.Literals.MARKET_POWER_STUDY);
    }

    @Override
    public HonouredFields honoured(Study study) {
        MarketPowerStudy settings = (MarketPowerStudy) study;
        boolean commits = settings.isRelaxedCommitment();
        return MarketFields.energyOverTime(settings.getMarketDesign())
                .andIf(
                        commits || settings.isRamps(),
                        "Set ramps to keep the ramp rates.",
                        FieldGroups.RAMPS,
                        FieldGroups.INITIAL_STATE)
                .andIf(
                        commits,
                        "No generator pays for a start. Set relaxed_commitment to let them stop.",
                        FieldGroups.COMMITMENT)
                .butNot("It clears energy alone, without losses.", MarketFields.RESERVES, MarketFields.LOSSES)
                .butNot("The market sees the series that elements refer to.", "market_design: stages");
    }

    @Override
    protected Function<RunOptions, StudyResult> prepare(Study study, ModelData data) {
        MarketPowerTask question = new MarketPowerSetup((MarketPowerStudy) study, data).question();
        return options -> run((MarketPowerStudy) study, question, options);
    }

    private static StudyResult run(MarketPowerStudy settings, MarketPowerTask question, RunOptions options) {
        List<String> warnings = new ArrayList<>(question.warnings());
        SolverSettings effort = SolverSettings.of(options, settings.getGap(), settings.getTimeLimitS(), warnings::add);
        return MarketPowerReport.of(new MarketPowerAnalysis(question, effort, options.threads()).run(), warnings);
    }
}
