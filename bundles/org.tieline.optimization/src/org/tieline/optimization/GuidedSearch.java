package org.tieline.optimization;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Searches a linear program whose relaxation is tight and whose decisions come in sequences over time, as those of
 * unit commitment do. A solution near the relaxation is mostly within the gap of it already. Only if it is not, and
 * searches around it do not get there, does the solver search the whole program, starting from it.
 */
public final class GuidedSearch {
    /** Up to this many decisions the solver proves the optimum at once, whatever gap was asked for. */
    private static final int FEW_DECISIONS = 150;

    /** With fewer, a neighbourhood takes about as long to search as the whole. */
    private static final int FEWEST_DECISIONS_TO_SPLIT = 1000;

    /** Beyond this many, each step of a dive takes too long. */
    private static final int MOST_DECISIONS_TO_DIVE = 12_000;

    private static final int NODES_PER_NEIGHBOURHOOD = 50;

    /** A neighbourhood's gap is of the whole cost, so it must be far smaller than the one to reach. */
    private static final double NEIGHBOURHOOD_GAP_SHARE = 0.2;

    private static final int SLICES = 6;

    private final Solver solver;
    private final Program program;
    private final List<List<Variable>> sequences;
    private final List<Variable> decisions;
    private final SearchLimits limits;
    private SearchResult best = SearchResult.NOTHING;

    private GuidedSearch(Solver solver, Program program, List<List<Variable>> sequences, SearchLimits limits) {
        this.solver = solver;
        this.program = program;
        this.sequences = sequences;
        this.decisions = sequences.stream().flatMap(List::stream).toList();
        this.limits = limits;
    }

    /**
     * The time limit holds only once there is a solution, so there are no values only if there is none or on
     * cancelling.
     *
     * @param relaxations has solved the program's relaxation already, or a program like it
     * @param sequences binary variables that settle all the others, each list in order of time
     */
    public static SearchResult solve(
            Solver solver,
            Program program,
            Optimizer relaxations,
            List<List<Variable>> sequences,
            SearchLimits limits) {
        return relaxations
                .solve(program)
                .map(relaxed -> new GuidedSearch(solver, program, sequences, limits).run(relaxed.values(), relaxations))
                .orElse(SearchResult.INFEASIBLE);
    }

    private SearchResult run(double[] relaxed, Optimizer relaxations) {
        best = SearchResult.bounded(program.objective(relaxed));
        if (program.isWhole(relaxed)) {
            return best.merge(SearchResult.found(program, relaxed));
        }
        boolean few = decisions.size() <= FEW_DECISIONS;
        if (!few) {
            guess(relaxed, relaxations);
        }
        if (few || !isDone()) {
            best = best.merge(IntegerSearch.solveLinear(
                    solver, program, few ? limits.with(SearchLimits.NO_GAP, limits.nodes()) : limits, best.values()));
        }
        if (best.values().isEmpty() && !best.isInfeasible()) {
            best = best.merge(
                    IntegerSearch.solveLinear(solver, program, limits.untilFirstSolution(), Optional.empty()));
        }
        return best;
    }

    private void guess(double[] relaxed, Optimizer relaxations) {
        if (decisions.size() <= MOST_DECISIONS_TO_DIVE) {
            best = best.merge(Dive.from(relaxed, program, relaxations, decisions, limits));
        }
        if (best.values().isEmpty()) {
            // Whole sequences stay open, since one rounded value moves its neighbours in time (RENS, Berthold 2014).
            Set<Variable> open = sequences.stream()
                    .filter(sequence -> sequence.stream().anyMatch(variable -> !variable.isWhole(relaxed)))
                    .flatMap(List::stream)
                    .collect(Collectors.toSet());
            searchAround(
                    relaxed, open::contains, limits.isOver() ? limits.untilFirstSolution() : neighbourhoodLimits());
        }
        if (decisions.size() < FEWEST_DECISIONS_TO_SPLIT) {
            return;
        }
        // Where the solution and the relaxation agree, both are probably right (RINS, Danna et al. 2005).
        improve((variable, values) ->
                Math.abs(values[variable.index()] - relaxed[variable.index()]) > OptimalityCheck.TOLERANCE);
        for (int slice = 0; slice < SLICES && decisions.size() <= MOST_DECISIONS_TO_DIVE; slice++) {
            Set<Variable> open = slice(slice);
            improve((variable, values) -> open.contains(variable));
        }
    }

    /** A stretch of time in all sequences, which overlaps the next by a third. */
    private Set<Variable> slice(int number) {
        return sequences.stream()
                .flatMap(sequence -> sequence
                        .subList(
                                sequence.size() * number / SLICES,
                                Math.min(sequence.size(), sequence.size() * (2 * number + 3) / (2 * SLICES)))
                        .stream())
                .collect(Collectors.toSet());
    }

    private void improve(BiPredicate<Variable, double[]> open) {
        best.values()
                .filter(values -> !isDone())
                .ifPresent(
                        values -> searchAround(values, variable -> open.test(variable, values), neighbourhoodLimits()));
    }

    private SearchLimits neighbourhoodLimits() {
        return limits.with(NEIGHBOURHOOD_GAP_SHARE * limits.gap(), NODES_PER_NEIGHBOURHOOD);
    }

    private void searchAround(double[] centre, Predicate<Variable> open, SearchLimits own) {
        Program part = program.copy();
        for (Variable variable : decisions) {
            if (!open.test(variable)) {
                part.variable(variable.index())
                        .bounds(Math.rint(centre[variable.index()]), Math.rint(centre[variable.index()]));
            }
        }
        best = best.merge(
                IntegerSearch.solveLinear(solver, part, own, best.values()).withoutBound());
    }

    private boolean isDone() {
        return best.gap() <= limits.gap() || limits.isOver();
    }
}
