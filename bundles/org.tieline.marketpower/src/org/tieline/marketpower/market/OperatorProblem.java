package org.tieline.marketpower.market;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tieline.base.Tabulate;
import org.tieline.clearing.engine.RollingHorizon;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.clearing.engine.WindowProgram;
import org.tieline.clearing.engine.WindowSolver;
import org.tieline.clearing.features.generators.GeneratorFeature;
import org.tieline.clearing.features.generators.GeneratorPart;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.clearing.features.storage.StorageFeature;
import org.tieline.clearing.formulation.Asset;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.grid.Attached;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;
import org.tieline.study.NoSolutionException;

/** The operator's whole problem for one window, to be cleared once. Every bus of the owner has a port. */
public final class OperatorProblem {
    private final Day day;
    private final SolverSettings effort;
    private final WindowProgram form;
    private final List<Integer> buses;
    private final List<Asset> units;
    private final List<Asset> assets;

    public OperatorProblem(Day day, SolverSettings effort) {
        this.day = day;
        this.effort = effort;
        Holdings holdings = day.study().holdings();
        this.buses = holdings.in(day.study().grid()).stream()
                .map(Attached::bus)
                .distinct()
                .toList();
        this.form = new WindowProgram(day.window(), Day.FORM, MonitoredFlowgates.of(day.market()), buses);
        this.units = form.part(GeneratorFeature.Fleet.class).units().stream()
                .map(GeneratorPart::asset)
                .toList();
        this.assets = Stream.concat(
                        holdings.stores().stream()
                                .map(store -> form.part(StorageFeature.Fleet.class)
                                        .stores()
                                        .get(store)
                                        .asset()),
                        holdings.units().stream().map(units::get))
                .toList();
        holdings.limitConnections(form.program(), assets, day.length());
    }

    /** @throws NoSolutionException if the window cannot clear */
    public static ClearedWindow clear(Day day, Markups offers, SolverSettings effort) {
        return new OperatorProblem(day, effort).clear(offers).orElseThrow(() -> infeasible(day, effort));
    }

    private static NoSolutionException infeasible(Day day, SolverSettings effort) {
        // The clearing engine throws with the limit that is to blame, if it is one of the market's own.
        RollingHorizon.run(List.of(day.window().stage()), effort, false);
        return NoSolutionException.infeasible("The market cannot clear in the window from " + day.label()
                + ". Raise connection_limit_mw or cycles_per_day, or set end_empty to false.");
    }

    /** Clears by the rules of the dispatch study, those for ties included. Empty if there is no solution. */
    public Optional<ClearedWindow> clear(Markups offers) {
        offers.applyTo(assets);
        return dispatch().map(solution -> {
            WindowProgram.Priced priced =
                    form.prices(effort.solver(), solution, false).orElseThrow();
            return outcome(offers, solution, priced.prices(), priced.optimalityError());
        });
    }

    public Optional<Solution> dispatch() {
        try (Optimizer optimizer = new Optimizer(effort.solver())) {
            return new WindowSolver(form, effort, optimizer).solve();
        }
    }

    /** The outcome at duals that the caller has chosen, which are checked against the offers. */
    public ClearedWindow outcome(Markups offers, Solution solution) {
        offers.applyTo(assets);
        return outcome(
                offers,
                solution,
                form.pricesAt(solution, row -> false),
                OptimalityCheck.of(program(), solution).error());
    }

    private ClearedWindow outcome(Markups offers, Solution solution, List<IntervalResult> prices, double error) {
        return new ClearedWindow(
                day,
                offers,
                form.volumes(solution),
                prices.stream().map(IntervalResult::pricesPerMwh).toList(),
                Tabulate.doubles(units, unit -> solution.value(unit.costPerH()) * day.stepHours()),
                assets.stream()
                        .map(asset -> Tabulate.doubles(asset.variables(), solution::value))
                        .toList(),
                error,
                form.modes().stream().anyMatch(modes -> !modes.held().isEmpty()));
    }

    public Program program() {
        return form.program();
    }

    /** The owner's, by position. */
    public List<Asset> assets() {
        return assets;
    }

    /** The variable that earns the price at an asset's bus. */
    public Variable port(int offset, Asset asset) {
        return form.port(offset, buses.indexOf(asset.bus()));
    }
}
