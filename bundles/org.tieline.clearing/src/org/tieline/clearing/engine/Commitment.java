package org.tieline.clearing.engine;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.tieline.clearing.formulation.Form;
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
    private static final Form SEARCHED = Form.OPEN.with(Form.Feature.SHORTAGE).with(Form.Feature.TANGENTS);

    /**
     * Searches again for as long as the schedule found breaks limits that the search did not know. Empty if there is
     * none.
     */
    static Optional<Commitment> search(Window window, Dispatcher dispatcher, Effort effort) {
        SearchLimits limits = effort.startSearch();
        Form form = withLosses(window, SEARCHED, dispatcher.watchlist(), effort);
        Optional<Dispatched> best = Optional.empty();
        double bound = Double.NEGATIVE_INFINITY;
        while (true) {
            WindowProgram program = new WindowProgram(window, form, dispatcher.watchlist());
            SearchResult found = searchOnce(program, effort, limits);
            effort.progress().checkCancelled();
            if (found.isInfeasible()) {
                return Optional.empty();
            }
            bound = Math.max(bound, found.bound() * window.market().stepHours());
            Solution solution = new Solution(
                    found.values().orElseThrow(() -> new SolverException("the search found no schedule")),
                    new double[0]);
            boolean overloaded = program.addReachedLimits(solution);
            Optional<Dispatched> dispatched =
                    dispatcher.dispatch(window, Form.OPEN.withDecisions(program.statuses(solution)));
            best = Stream.concat(best.stream(), dispatched.stream()).min(Comparator.comparingDouble(Dispatched::cost));
            boolean closeEnough =
                    best.isPresent() && SearchResult.gap(best.get().cost(), bound) <= limits.gap();
            // A search in which storage may burn energy can prefer a schedule that is worse without that.
            boolean burnt = !form.has(Form.Feature.STORAGE_MODES)
                    && dispatched.filter(Dispatched::modesFixed).isPresent();
            if (best.isPresent()
                    && (closeEnough || limits.isOver() || !overloaded && dispatched.isPresent() && !burnt)) {
                return Optional.of(new Commitment(
                        best.get(), Math.min(bound, best.get().cost()), !closeEnough && limits.isOver()));
            }
            if (!overloaded) {
                // Only storage that burns energy, or the error of linear losses, lets the search accept what dispatch
                // does not.
                if (form.has(Form.Feature.STORAGE_MODES)) {
                    throw new SolverException("the schedule found cannot be dispatched");
                }
                form = form.with(Form.Feature.STORAGE_MODES);
            }
        }
    }

    /** Losses are linearised around the flows of the relaxed, lossless program. */
    private static Form withLosses(Window window, Form form, Watchlist watchlist, Effort effort) {
        if (!window.market().rules().losses()) {
            return form;
        }
        WindowProgram program = new WindowProgram(window, form, watchlist);
        try (Optimizer optimizer = new Optimizer(effort.solver())) {
            return new WindowSolver(program, effort.solver(), optimizer, effort.progress())
                    .relax()
                    .map(it -> form.withLossesAt(program.flowsMw(it)))
                    .orElse(form);
        }
    }

    static SearchResult searchOnce(WindowProgram program, Effort effort, SearchLimits limits) {
        try (Optimizer optimizer = new Optimizer(effort.solver())) {
            return new WindowSolver(program, effort.solver(), optimizer, effort.progress())
                            .relax()
                            .isEmpty()
                    ? SearchResult.INFEASIBLE
                    : GuidedSearch.solve(effort.solver(), program.program(), optimizer, program.decisions(), limits);
        }
    }
}
