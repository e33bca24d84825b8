package org.tieline.clearing.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Window;
import org.tieline.optimization.GuidedSearch;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.SearchLimits;
import org.tieline.optimization.SearchResult;
import org.tieline.optimization.Solution;
import org.tieline.optimization.SolverException;

/** Searches a window again for as long as the schedule found shows limits or tangents that the search did not know. */
final class CommitmentSearch {
    private static final int MOST_ROUNDS = 30;
    private static final double NIL_SHARE_OF_GAP = 0.1;

    private final Window window;
    private final ProgramForm base;
    private final Dispatcher dispatcher;
    private final Optional<Linearisation> linearisation;
    private final SolverSettings effort;
    private final SearchLimits limits;
    private Optional<WindowDispatch> best = Optional.empty();
    private double bound = Double.NEGATIVE_INFINITY;
    private int rounds;

    CommitmentSearch(Window window, ProgramForm base, Dispatcher dispatcher, SolverSettings effort) {
        this.window = window;
        this.base = base;
        this.dispatcher = dispatcher;
        this.linearisation = dispatcher.linearisation();
        this.effort = effort;
        this.limits = effort.startSearch();
    }

    /** Empty if there is no schedule. */
    Optional<CommitmentResult> run() {
        ProgramForm open = base.with(ProgramForm.Option.SHORTAGE)
                .with(ProgramForm.Option.TANGENTS)
                .with(ProgramForm.Option.SEARCH);
        Optional<ProgramForm> form =
                Optional.of(linearisation.map(it -> linearised(open, it)).orElse(open));
        while (form.isPresent()) {
            form = search(form.get());
        }
        return best.map(
                it -> new CommitmentResult(it, Math.min(bound, it.cost()), gap() > limits.gap() && limits.isOver()));
    }

    /** Around the volumes of the relaxed program without what is linearised. */
    private ProgramForm linearised(ProgramForm form, Linearisation tangents) {
        WindowProgram program = new WindowProgram(window, form, dispatcher.watchlist());
        try (Optimizer optimizer = new Optimizer(effort.solver())) {
            return new WindowSolver(program, effort, optimizer)
                    .relax()
                    .map(it -> form.at(tangents.tangentsAt(program.volumes(it))))
                    .orElse(form);
        }
    }

    /** Returns the form to search next, if any. */
    private Optional<ProgramForm> search(ProgramForm form) {
        WindowProgram program = new WindowProgram(window, form, dispatcher.watchlist());
        // Half of the gap is left for what a linearisation misses.
        SearchResult found =
                searchOnce(program, effort, linearisation.isEmpty() ? limits : limits.withGap(limits.gap() / 2));
        effort.progress().checkCancelled();
        if (found.isInfeasible()) {
            return Optional.empty();
        }
        bound = Math.max(bound, found.bound() * window.market().stepHours());
        Solution solution = new Solution(
                found.values().orElseThrow(() -> new SolverException("the search found no schedule")), new double[0]);
        boolean overloaded = program.addReachedLimits(solution);
        ProgramForm fixed = base.withDecisions(program.statuses(solution));
        Optional<WindowDispatch> dispatched = dispatch(fixed);
        Optional<ProgramForm> cut = Optional.empty();
        if (linearisation.isPresent() && gap() > limits.gap()) {
            // What is not convex has several optima, and the search may have come near a better one.
            List<IntervalResult> searched = program.volumes(solution);
            dispatch(fixed.at(linearisation.get().tangentsAt(searched))
                    .holding(program.modes().stream()
                            .filter(pair -> form.has(ProgramForm.Option.BINARY_MODES))
                            .map(pair -> pair.usedIn(solution))
                            .toList()));
            double nilPerH = NIL_SHARE_OF_GAP * limits.gap() * Math.abs(found.cost()) / window.length();
            cut = rounds++ < MOST_ROUNDS ? linearisation.get().refine(form, searched, dispatched, nilPerH) : cut;
        }
        if (gap() <= limits.gap() || best.isPresent() && limits.isOver()) {
            return Optional.empty();
        }
        return overloaded ? Optional.of(cut.orElse(form)) : tightened(form, cut, dispatched);
    }

    private Optional<ProgramForm> tightened(
            ProgramForm form, Optional<ProgramForm> cut, Optional<WindowDispatch> dispatched) {
        // A search that may use exclusive modes at once can prefer a schedule that is worse without that, or
        // infeasible.
        if (dispatched.map(WindowDispatch::modesFixed).orElse(cut.isEmpty())
                && !form.has(ProgramForm.Option.BINARY_MODES)) {
            return Optional.of(cut.orElse(form).with(ProgramForm.Option.BINARY_MODES));
        }
        if (cut.isEmpty() && best.isEmpty()) {
            throw new SolverException("the schedule found cannot be dispatched");
        }
        // Tangents miss a small share of the costs, which is a large one of their sum where negative offers cancel
        // them.
        boolean coarse = !form.has(ProgramForm.Option.FINE_TANGENTS)
                && gap() > limits.gap() + SolveLog.GAP_OF_TANGENTS
                && window.market().units().stream()
                        .anyMatch(unit -> window.market().offer(unit).isCurved());
        return cut.isEmpty() && coarse ? Optional.of(form.with(ProgramForm.Option.FINE_TANGENTS)) : cut;
    }

    private Optional<WindowDispatch> dispatch(ProgramForm form) {
        Optional<WindowDispatch> dispatched = dispatcher.dispatch(window, form);
        best = Stream.concat(best.stream(), dispatched.stream()).min(Comparator.comparingDouble(WindowDispatch::cost));
        return dispatched;
    }

    private double gap() {
        return SearchResult.gap(best.map(WindowDispatch::cost).orElse(Double.POSITIVE_INFINITY), bound);
    }

    static SearchResult searchOnce(WindowProgram program, SolverSettings effort, SearchLimits limits) {
        try (Optimizer optimizer = new Optimizer(effort.solver())) {
            return new WindowSolver(program, effort, optimizer).relax().isEmpty()
                    ? SearchResult.INFEASIBLE
                    : GuidedSearch.solve(effort.solver(), program.program(), optimizer, program.decisions(), limits);
        }
    }
}
