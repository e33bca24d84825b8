package org.tieline.retail.battery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.tieline.base.Wording;
import org.tieline.optimization.IntegerSearch;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Preference;
import org.tieline.optimization.Program;
import org.tieline.optimization.SearchLimits;
import org.tieline.optimization.SearchResult;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Solver;
import org.tieline.optimization.SolverException;
import org.tieline.optimization.UniqueValues;
import org.tieline.optimization.Variable;
import org.tieline.study.NoSolutionException;
import org.tieline.study.Progress;

/** Finds a month's cheapest plan, and among equals the one that keeps the battery fullest. It belongs to one thread. */
final class Planner implements AutoCloseable {
    private static final int MOST_OPEN_CHOICES = 12;
    private static final double NO_COST = 1e-12;
    private static final double ROUNDING = 1e-9;

    /**
     * Per MW of battery, for a level of one hour's power in one interval: far below any rate, and above the solvers'
     * tolerances.
     */
    private static final double NUDGE = 1e-4;

    private final Solver solver;
    private final double timeLimitS;
    private final Progress progress;
    private final Optimizer optimizer;

    /** @param nudged the optimum when a fuller battery earns a little */
    private record Solved(MonthProgram program, Solution solution, double[] nudged) {
        double cost() {
            return program.cost(solution.values());
        }
    }

    Planner(Solver solver, double timeLimitS, Progress progress) {
        this.solver = solver;
        this.timeLimitS = timeLimitS;
        this.progress = progress;
        this.optimizer = new Optimizer(solver);
    }

    BatterySchedule plan(Month month) {
        double[] idle = new double[month.span().length()];
        if (month.battery().usableKwh() == 0) {
            return new BatterySchedule(idle, 0, Set.of());
        }
        // Most months lie far above their minimum charge, and most never pay the battery for wasting energy.
        boolean withMinimum = false;
        BitSet separated = new BitSet();
        SearchLimits limits = SearchLimits.of(0, timeLimitS, progress::isCancelled);
        List<double[]> tried = new ArrayList<>(List.<double[]>of(idle));
        while (true) {
            Solved best = cheapest(month, withMinimum, separated, limits);
            Storage storage = best.program().storage();
            double[] values = earliest(best);
            double[] drawKw = storage.drawKw(values);
            double cost = month.cost(drawKw);
            tried.add(drawKw);
            double error = cost - best.cost();
            boolean exact = Math.abs(error) <= ROUNDING * (1 + Math.abs(cost));
            BitSet both = storage.doingBoth(values);
            both.andNot(separated);
            boolean wastes = !exact && !both.isEmpty();
            if (!exact && !withMinimum && month.rates().minimum().in(month.month()) > 0) {
                withMinimum = true;
            } else if ((wastes || !separated.isEmpty()) && limits.isOver()) {
                return bestOf(tried, month, OptimalityDoubt.TIME_LIMIT);
            } else if (wastes) {
                separated.or(both);
            } else if (best.program().isApproximate()) {
                return bestOf(List.of(idle, drawKw), month, OptimalityDoubt.SHARED_TIERS);
            } else {
                return new BatterySchedule(drawKw, Math.abs(error), Set.of());
            }
        }
    }

    private static BatterySchedule bestOf(List<double[]> drawsKw, Month month, OptimalityDoubt reason) {
        return new BatterySchedule(
                Collections.min(drawsKw, Comparator.comparingDouble(month::cost)), 0, Set.of(reason));
    }

    private Solved cheapest(Month month, boolean withMinimum, BitSet separated, SearchLimits limits) {
        Solved best = solve(new MonthProgram(month, 0, withMinimum), separated, limits);
        int open = best.program().openChoices();
        if (open > MOST_OPEN_CHOICES) {
            throw NoSolutionException.solverFailed("In " + month.month().name() + " the battery can reach " + open
                    + " thresholds of declining blocks of the tariff "
                    + Wording.quote(month.rates().id())
                    + ", and at most " + MOST_OPEN_CHOICES + " are searched. Merge some tiers.");
        }
        for (long choices = 1; choices < 1L << open; choices++) {
            Solved other = solve(new MonthProgram(month, choices, withMinimum), separated, limits);
            best = other.cost() < best.cost() - ROUNDING * Math.abs(best.cost()) ? other : best;
        }
        return best;
    }

    private Solved solve(MonthProgram built, BitSet separated, SearchLimits limits) {
        progress.checkCancelled();
        Program program = built.program();
        if (!separated.isEmpty()) {
            built.storage().separate(separated);
            SearchResult found = IntegerSearch.solve(solver, program, limits);
            progress.checkCancelled();
            // A search that ran out of time without a plan leaves the battery charging, or idle, in those steps.
            double[] charging = new double[program.variables().size()];
            Arrays.fill(charging, 1);
            double[] modes = limits.isOver()
                    ? found.values().orElse(charging)
                    : found.values().orElseThrow(this::deniedIdling);
            for (Variable variable : program.variables()) {
                if (variable.isInteger()) {
                    variable.bounds(Math.rint(modes[variable.index()]), Math.rint(modes[variable.index()]));
                }
            }
        }
        built.storage().levels().forEach(level -> level.cost(-NUDGE));
        double[] nudged =
                optimizer.solve(program).orElseThrow(this::deniedIdling).values();
        built.storage().levels().forEach(level -> level.cost(0));
        return new Solved(built, optimizer.solve(program).orElseThrow(this::deniedIdling), nudged);
    }

    private SolverException deniedIdling() {
        return new SolverException(solver.title() + " found no plan for a battery, though it could stay idle");
    }

    /** Lavin's appendix C.5: a battery that charges early, and discharges late, is ready for the unforeseen. */
    private double[] earliest(Solved best) {
        // If the nudge has cost nothing, its optimum is the fullest of the true ones. That saves a second program.
        if (best.program().cost(best.nudged()) - best.cost() <= NO_COST * (1 + Math.abs(best.cost()))) {
            return best.nudged();
        }
        Preference full = new Preference();
        best.program().storage().levels().forEach(level -> full.set(level, -1, 0));
        return UniqueValues.choose(solver, best.program().program(), best.solution(), List.of(full))
                .values();
    }

    @Override
    public void close() {
        optimizer.close();
    }
}
