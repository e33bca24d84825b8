package org.tieline.clearing.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.clearing.formulation.Form;
import org.tieline.clearing.formulation.LossBase;
import org.tieline.clearing.formulation.Watchlist;
import org.tieline.clearing.formulation.WindowProgram;
import org.tieline.clearing.market.Window;
import org.tieline.optimization.GuidedSearch;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.SearchLimits;
import org.tieline.optimization.SearchResult;
import org.tieline.optimization.Solution;
import org.tieline.optimization.SolverException;

/**
 * A window's dispatch under the best commitment found.
 *
 * @param bound no commitment costs less than this
 * @param timedOut whether the time ran out before the gap was reached
 */
record Commitment(Dispatched dispatched, double bound, boolean timedOut) {
    private static final int MOST_LOSS_ROUNDS = 30;
    private static final double NIL_SHARE_OF_GAP = 0.1;

    /** Of a window in which no unit is free. */
    static Commitment given(Dispatched dispatched) {
        return new Commitment(dispatched, dispatched.cost() - dispatched.unproven(), dispatched.timedOut());
    }

    /**
     * Searches again for as long as the schedule found shows limits or losses that the search did not know. Empty if
     * there is none.
     */
    static Optional<Commitment> search(Window window, Form base, Dispatcher dispatcher, Effort effort) {
        SearchLimits limits = effort.startSearch();
        Form form = withLosses(
                window, base.with(Form.Feature.SHORTAGE).with(Form.Feature.TANGENTS), dispatcher.watchlist(), effort);
        Optional<Dispatched> best = Optional.empty();
        double bound = Double.NEGATIVE_INFINITY;
        for (int round = 0; ; round++) {
            WindowProgram program = new WindowProgram(window, form, dispatcher.watchlist());
            // Half of the gap is left for what the tangents to losses miss.
            SearchResult found =
                    searchOnce(program, effort, form.lossBases().isEmpty() ? limits : limits.withGap(limits.gap() / 2));
            effort.progress().checkCancelled();
            if (found.isInfeasible()) {
                return of(best, bound, false);
            }
            bound = Math.max(bound, found.bound() * window.market().stepHours());
            Solution solution = new Solution(
                    found.values().orElseThrow(() -> new SolverException("the search found no schedule")),
                    new double[0]);
            boolean overloaded = program.addReachedLimits(solution);
            Form fixed = base.withDecisions(program.statuses(solution));
            Optional<Dispatched> dispatched = dispatcher.dispatch(window, fixed);
            best = cheaper(best, dispatched);
            if (!form.lossBases().isEmpty() && gap(best, bound) > limits.gap()) {
                // At negative prices losses have several optima, and the search may have come near a better one.
                best = cheaper(
                        best,
                        dispatcher.dispatch(window, fixed.withLossBases(basesAt(window, form, program, solution))));
            }
            boolean closeEnough = gap(best, bound) <= limits.gap();
            if (closeEnough || best.isPresent() && limits.isOver()) {
                return of(best, bound, !closeEnough);
            }
            double nilPerH = NIL_SHARE_OF_GAP * limits.gap() * Math.abs(found.cost()) / window.length();
            Optional<Form> cut = round < MOST_LOSS_ROUNDS
                    ? LossCuts.refine(window.market(), form, program, solution, dispatched, nilPerH)
                    : Optional.empty();
            Optional<Form> next = overloaded ? cut : withModes(form, cut, dispatched);
            if (next.isEmpty() && !overloaded) {
                next = withFineTangents(window, form, gap(best, bound) - limits.gap());
                if (next.isEmpty()) {
                    return Optional.of(of(best, bound, false)
                            .orElseThrow(() -> new SolverException("the schedule found cannot be dispatched")));
                }
            }

            form = next.orElse(form);
        }
    }

    /** A search in which storage may burn energy can prefer a schedule that is worse without that, or infeasible. */
    private static Optional<Form> withModes(Form form, Optional<Form> cut, Optional<Dispatched> dispatched) {
        boolean burnt = dispatched.map(Dispatched::modesFixed).orElse(cut.isEmpty());
        return burnt && !form.has(Form.Feature.STORAGE_MODES)
                ? Optional.of(cut.orElse(form).with(Form.Feature.STORAGE_MODES))
                : cut;
    }

    /**
     * Tangents miss a small share of the costs, which is a large one of their sum where negative offers cancel them.
     */
    private static Optional<Form> withFineTangents(Window window, Form form, double missedGap) {
        boolean curved = window.market().grid().units().stream()
                .anyMatch(unit -> unit.cost().perMw2h() > 0);
        return Optional.of(form.with(Form.Feature.FINE_TANGENTS))
                .filter(it -> curved && missedGap > SolveLog.GAP_OF_TANGENTS && !form.has(Form.Feature.FINE_TANGENTS));
    }

    /** The flows that a search has found and, if it has chosen them, the modes of storage. */
    private static List<LossBase> basesAt(Window window, Form form, WindowProgram program, Solution solution) {
        return IntStream.range(0, window.length())
                .mapToObj(offset -> program.volumes(offset, solution))
                .map(volumes -> {
                    Map<Integer, Boolean> charging = IntStream.range(0, volumes.storageMw().length)
                            .filter(store -> form.has(Form.Feature.STORAGE_MODES) && volumes.storageMw()[store] != 0)
                            .boxed()
                            .collect(Collectors.toMap(store -> store, store -> volumes.storageMw()[store] < 0));
                    return new LossBase(volumes.flowsMw(), Map.of(), charging, Map.of());
                })
                .toList();
    }

    private static Optional<Dispatched> cheaper(Optional<Dispatched> one, Optional<Dispatched> other) {
        return Stream.concat(one.stream(), other.stream()).min(Comparator.comparingDouble(Dispatched::cost));
    }

    private static double gap(Optional<Dispatched> best, double bound) {
        return SearchResult.gap(best.map(Dispatched::cost).orElse(Double.POSITIVE_INFINITY), bound);
    }

    private static Optional<Commitment> of(Optional<Dispatched> best, double bound, boolean timedOut) {
        return best.map(it -> new Commitment(it, Math.min(bound, it.cost()), timedOut));
    }

    /** Losses are linearised around the flows of the relaxed, lossless program. */
    private static Form withLosses(Window window, Form form, Watchlist watchlist, Effort effort) {
        if (!window.market().rules().losses()) {
            return form;
        }
        WindowProgram program = new WindowProgram(window, form, watchlist);
        try (Optimizer optimizer = new Optimizer(effort.solver())) {
            return new WindowSolver(program, effort, optimizer)
                    .relax()
                    .map(it -> form.withLossesAt(program.flowsMw(it)))
                    .orElse(form);
        }
    }

    static SearchResult searchOnce(WindowProgram program, Effort effort, SearchLimits limits) {
        try (Optimizer optimizer = new Optimizer(effort.solver())) {
            return new WindowSolver(program, effort, optimizer).relax().isEmpty()
                    ? SearchResult.INFEASIBLE
                    : GuidedSearch.solve(effort.solver(), program.program(), optimizer, program.decisions(), limits);
        }
    }
}
