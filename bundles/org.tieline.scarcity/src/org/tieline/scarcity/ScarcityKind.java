package org.tieline.scarcity;

import java.util.List;
import java.util.function.Function;
import org.tieline.clearing.MarketFields;
import org.tieline.model.ModelData;
import org.tieline.model.meta.HonouredFields;
import org.tieline.model.study.Study;
import org.tieline.scarcity.comparison.DesignRun;
import org.tieline.scarcity.report.ScarcityReport;
import org.tieline.scarcity.settings.ScarcityStudy;
import org.tieline.scarcity.settings.SettingsPackage;
import org.tieline.scarcity.setup.DesignMarket;
import org.tieline.scarcity.setup.ScarcitySetup;
import org.tieline.study.FieldGroups;
import org.tieline.study.RunOptions;
import org.tieline.study.StudyKind;
import org.tieline.study.result.StudyResult;

/** The {@code scarcity} study: reserve demand curves that follow the weather, and what they do to a market. */
public final class ScarcityKind extends StudyKind {
    public ScarcityKind() {
        super("scarcity", SettingsPackage.Literals.SCARCITY_STUDY);
    }

    @Override
    public HonouredFields honoured(Study study) {
        ScarcityStudy settings = (ScarcityStudy) study;
        HonouredFields market = settings.isClear()
                ? MarketFields.commitment(settings.getMarketDesign()).and(MarketFields.STAGES)
                : HonouredFields.of(
                                FieldGroups.SITES,
                                FieldGroups.LOADS,
                                FieldGroups.CAPACITY,
                                FieldGroups.FORCED_OUTPUT,
                                FieldGroups.OFFERS)
                        .and(MarketFields.CARBON_PRICE, MarketFields.RESERVES, MarketFields.FORECASTS)
                        .and("market_stage: interval_minutes look_ahead_minutes reserves products");
        return market.and(FieldGroups.FORCED_OUTAGES)
                .butNot("Storage does not fail here.", "storage: forced_outage_rate mttr_h");
    }

    @Override
    protected Function<RunOptions, StudyResult> prepare(Study study, ModelData data) {
        ScarcitySetup setup = new ScarcitySetup((ScarcityStudy) study, data);
        return options -> run(setup, options);
    }

    private static StudyResult run(ScarcitySetup setup, RunOptions options) {
        List<DesignMarket> markets = setup.designs().stream()
                .map(design -> setup.market(design, options))
                .toList();
        List<DesignRun> runs = setup.study().isClear() ? DesignRun.all(setup, markets, options) : List.of();
        return ScarcityReport.of(setup, markets, runs, options);
    }
}
