package org.tieline.swing;

import java.util.Optional;
import org.tieline.clearing.MarketFields;
import org.tieline.clearing.MarketResults;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.model.ModelData;
import org.tieline.model.meta.HonouredFields;
import org.tieline.model.study.Study;
import org.tieline.optimization.Solver;
import org.tieline.optimization.SolverException;
import org.tieline.study.FieldGroups;
import org.tieline.study.NoSolutionException;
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
    public void check(Study study, ModelData data) {
        setUp(study, data);
    }

    private static SwingSetup setUp(Study study, ModelData data) {
        return MarketResults.withNetwork(data, () -> new SwingSetup((SwingStudy) study, data));
    }

    @Override
    public StudyResult run(Study study, ModelData data, RunOptions options) {
        try {
            return solve(setUp(study, data), data, options);
        } catch (SolverException e) {
            throw NoSolutionException.solverFailed(e.getMessage() + ". Raise time_limit_s, or try the other solver.");
        }
    }

    private static StudyResult solve(SwingSetup setup, ModelData data, RunOptions options) {
        SwingStudy settings = setup.study();
        SolverSettings effort = new SolverSettings(
                Solver.choose(options.solver(), setup::warn),
                settings.getGap(),
                settings.getTimeLimitS(),
                options.progress());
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
