package org.tieline.clearing.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tieline.clearing.features.MarketFeatures;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.market.EarlierSchedule;
import org.tieline.clearing.market.Easing;
import org.tieline.clearing.market.EnergyAccount;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.market.SystemState;
import org.tieline.clearing.market.WaterValue;
import org.tieline.clearing.market.Window;
import org.tieline.grid.Budget;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Solution;
import org.tieline.optimization.SolverException;
import org.tieline.study.NoSolutionException;

/**
 * Solves a whole study as one coarse linear program, and hands its windows the targets and values of all that links
 * them: a medium-term schedule, with water values.
 */
public final class LongView implements EarlierSchedule {
    /** A store that holds fewer hours of its power gains nothing from a plan in which hours are sorted and merged. */
    private static final double LEAST_PLANNED_H = 12;

    private static final ProgramForm RELAXED =
            ProgramForm.OPEN.with(ProgramForm.Option.TANGENTS).with(ProgramForm.Option.RELAXED_COMMITMENT);

    private final Snapshot grid;
    private final int count;
    private final Coarse coarse;
    private final SolverSettings effort;
    private final Map<EnergyAccount, List<WaterValue>> values = new HashMap<>();
    /** By coarse interval, at its start: a level, or the sum of all use so far. */
    private final Map<EnergyAccount, double[]> courses = new HashMap<>();

    private double typicalPerMwh;
    private Stage stage;
    private int plannedFrom;

    /**
     * A stage on a coarse axis. The fine intervals are cut into stretches, each of which is sorted by net load and cut
     * into blocks, so time runs true only from one stretch to the next.
     */
    public record Coarse(Stage stage, int intervalsPerStretch, int intervalsPerBlock) {}

    /** @throws NoSolutionException if not even the coarse study can clear */
    public LongView(Stage first, Coarse coarse, SolverSettings effort) {
        this.grid = first.market().grid();
        this.count = first.axis().count();
        this.coarse = coarse;
        this.effort = effort;
        this.stage = coarse.stage();
        Window whole = Window.at(stage, 0, SystemState.initial(stage.market().grid()), EarlierSchedule.NONE);
        try (Dispatcher dispatcher = new Dispatcher(stage.market(), effort, false)) {
            if (!plan(whole)) {
                throw Infeasibility.explain(
                        whole, RELAXED, dispatcher, effort, " This was found in the long view over the whole study.");
            }
        } catch (SolverException e) {
            effort.progress().checkCancelled();
            throw NoSolutionException.solverFailed("The long view was not solved: " + e.getMessage()
                    + ". Try the other solver, or one window over the whole study.");
        }
    }

    /** Changes the coarse stage for the plans that are still to be made. */
    public void change(UnaryOperator<Stage> change) {
        stage = change.apply(stage);
    }

    /** It plans again from the true state each time that half of what was left has passed. */
    @Override
    public void reach(int interval, SystemState state) {
        if (interval % coarse.intervalsPerStretch() == 0
                && interval > plannedFrom
                && 2L * (count - interval) <= count - plannedFrom) {
            plannedFrom = interval;
            try {
                plan(Window.at(stage, interval / coarse.intervalsPerBlock(), state, EarlierSchedule.NONE));
            } catch (SolverException e) {
                // The plan so far still steers the windows, as it does where no new one is feasible.
                effort.progress().checkCancelled();
            }
        }
    }

    private boolean plan(Window window) {
        try (Optimizer optimizer = new Optimizer(effort.solver())) {
            WindowProgram program = new WindowProgram(
                    window, RELAXED.with(ProgramForm.Option.SHORTAGE), MonitoredFlowgates.of(window.market()));
            WindowSolver solver = new WindowSolver(program, effort, optimizer);
            Optional<Solution> solution = window.isSmall()
                    ? solver.preferred()
                            .map(it -> program.uniqueDuals(effort.solver(), it, true)
                                    .solution())
                    : solver.relax();
            if (solution.isEmpty() && window.easing() == Easing.NONE) {
                return plan(window.with(Easing.FULL));
            }
            solution.ifPresent(it -> read(window, program, it));
            return solution.isPresent();
        }
    }

    private void read(Window window, WindowProgram program, Solution solution) {
        program.waterValuesAt(solution)
                .forEach((account, found) -> values.put(
                        account,
                        Stream.concat(
                                        values.getOrDefault(account, List.of()).stream()
                                                .limit(window.first()),
                                        found.stream())
                                .toList()));
        typicalPerMwh = program.pricesAt(solution, row -> false).stream()
                .flatMapToDouble(it -> Arrays.stream(it.pricesPerMwh()))
                .map(Math::abs)
                .sorted()
                .skip((long) window.length() * grid.network().busCount() / 2)
                .findFirst()
                .orElse(0);
        List<SystemState.Carried> carried = MarketFeatures.of(window.market()).stream()
                .flatMap(feature -> feature.state().stream())
                .toList();
        List<SystemState> states = new ArrayList<>(List.of(window.state()));
        program.volumes(solution)
                .forEach(volumes -> states.add(
                        states.get(states.size() - 1).after(carried, window.first() + states.size() - 1, volumes)));
        for (EnergyAccount account : values.keySet()) {
            Budget budget = account.budget(window.market().grid());
            double[] course = courses.computeIfAbsent(
                    account, key -> new double[stage.axis().count() + 1]);
            for (int offset = window.first() == 0 ? 1 : 0; offset < states.size(); offset++) {
                int end = window.first() + offset;
                course[end] = account.mwh(states.get(offset)) + (budget.limits() ? course[budget.startOf(end - 1)] : 0);
            }
            // What may begin anywhere is cyclic.
            if (window.first() == 0) {
                course[0] = Double.isNaN(account.mwh(window.state()))
                        ? course[window.length()]
                        : account.mwh(window.state());
            }
        }
    }

    /** Where a store begins. */
    public double initialMwh(EnergyAccount level) {
        return Objects.requireNonNull(courses.get(level))[0];
    }

    @Override
    public double plannedMwh(EnergyAccount account, int interval) {
        double[] course = courses.get(account);
        if (course == null || !isPlanned(account)) {
            return Double.NaN;
        }
        Budget budget = account.budget(grid);
        return at(course, interval + 1) - (budget.limits() ? at(course, budget.startOf(interval)) : 0);
    }

    private boolean isPlanned(EnergyAccount account) {
        if (account.budget(grid).limits() || coarse.intervalsPerBlock() == 1) {
            return true;
        }
        Store store = grid.stores().get(account.index());
        return store.reservoir().needsLongView() || store.energyMwh() >= LEAST_PLANNED_H * store.powerMw();
    }

    /** At the start of a fine interval, on a straight line through its stretch. */
    private double at(double[] course, int interval) {
        int start = Math.min(interval, count - 1) / coarse.intervalsPerStretch() * coarse.intervalsPerStretch();
        int end = Math.min(count, start + coarse.intervalsPerStretch());
        double beforeMwh = course[start / coarse.intervalsPerBlock()];
        double afterMwh = course[(end + coarse.intervalsPerBlock() - 1) / coarse.intervalsPerBlock()];
        return beforeMwh + (afterMwh - beforeMwh) * (Math.min(interval, count) - start) / (end - start);
    }

    @Override
    public WaterValue value(EnergyAccount account, int interval) {
        List<WaterValue> byBlock = values.get(account);
        int middle = interval - interval % coarse.intervalsPerStretch() + coarse.intervalsPerStretch() / 2;
        return byBlock == null
                ? WaterValue.NONE
                : byBlock.get(Math.min(byBlock.size() - 1, middle / coarse.intervalsPerBlock()));
    }

    @Override
    public double typicalPerMwh() {
        return Math.max(1, typicalPerMwh);
    }
}
