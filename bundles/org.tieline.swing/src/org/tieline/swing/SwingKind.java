package org.tieline.swing;

import java.util.Optional;
import java.util.function.Function;
import org.tieline.clearing.MarketFields;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.model.ModelData;
import org.tieline.model.meta.HonouredFields;
import org.tieline.model.study.Study;
import org.tieline.study.FieldGroups;
import org.tieline.study.RunOptions;
import org.tieline.study.StudyKind;
import org.tieline.study.result.StudyResult;
import org.tieline.swing.market.ContractSchedule;
import org.tieline.swing.market.LinkedMarkets;
import org.tieline.swing.market.Operation;
import org.tieline.swing.market.OperationResult;
import org.tieline.swing.report.SwingOutcome;
import org.tieline.swing.report.SwingReport;
import org.tieline.swing.settings.SettingsPackage;
import org.tieline.swing.settings.SwingStudy;
import org.tieline.swing.setup.Conventional;
import org.tieline.swing.setup.SwingSetup;

/** The {@code swing} study: clears, operates and settles a market in swing contracts. */
public final class SwingKind extends StudyKind {
    public SwingKind() {
        super("swing", SettingsPackage.Literals.SWING_STUDY);
    }

    @Override
    public HonouredFields honoured(Study study) {
        SwingStudy settings = (SwingStudy) study;
        String compared = "Only the conventional market of compare uses them.";
        return FieldGroups.network(settings.getMarketDesign().getNetwork())
                .and(
                        FieldGroups.CAPACITY,
                        FieldGroups.FORCED_OUTPUT,
                        FieldGroups.RAMPS,
                        FieldGroups.ENERGY_BUDGETS,
                        FieldGroups.STORAGE,
                        "market_design: network allow_shortage")
                .butNot(compared, FieldGroups.COMMITMENT, FieldGroups.INITIAL_STATE, MarketFields.PRICING)
                .butNot(compared, "market_design: value_of_lost_load_per_mwh price_cap_per_mwh price_floor_per_mwh")
                .andIf(
                        settings.getSwingSellers().isEmpty() || settings.isCompare(),
                        compared,
                        FieldGroups.OFFERS,
                        "generator: no_load_cost_per_h no_load_fuel_per_h start_cost initial_status_h");
    }

    @Override
    protected Function<RunOptions, StudyResult> prepare(Study study, ModelData data) {
        SwingSetup setup = new SwingSetup((SwingStudy) study, data);
        return options -> solve(setup, data, options);
    }

    private static StudyResult solve(SwingSetup setup, ModelData data, RunOptions options) {
        SwingStudy settings = setup.study();
        SolverSettings effort = SolverSettings.of(options, settings.getGap(), settings.getTimeLimitS(), setup::warn);
        LinkedMarkets markets =
                LinkedMarkets.clear(setup.offering(), settings.getMarketDesign().isAllowShortage(), effort);
        ContractSchedule plan = markets.realTime().plan();
        OperationResult operated = Operation.follow(setup.offering(), plan, effort);
        Optional<StudyResult> conventional = settings.isCompare()
                ? Conventional.clear(setup, data, plan.need().blocks(), options)
                : Optional.empty();
        return SwingReport.of(new SwingOutcome(setup, markets, operated), conventional, effort);
    }
}
