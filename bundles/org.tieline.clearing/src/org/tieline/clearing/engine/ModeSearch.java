package org.tieline.clearing.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tieline.clearing.formulation.ExclusiveModes;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.IntegerSearch;
import org.tieline.optimization.Program;
import org.tieline.optimization.SearchLimits;
import org.tieline.optimization.SearchResult;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Solver;

/**
 * Chooses between exclusive modes where using both would pay. A relaxation gives the bound, and
 * rounding it mostly comes within the gap. Only if it does not, or if there are few choices, does the solver search.
 */
final class ModeSearch {
    /** So few choices in so small a program are searched for the very best, whatever gap was asked for. */
    private static final int FEW_CHOICES = 24;

    private static final int FEW_VARIABLES = 5000;
    private static final int NODES_FOR_FEW = 2000;

    private final Program program;
    private final List<ExclusiveModes> pairs;
    private final Supplier<Optional<Solution>> relaxation;
    private final Solver solver;
    private final SearchLimits limits;
    private Optional<Solution> best = Optional.empty();
    private double boundPerH = Double.NEGATIVE_INFINITY;

    ModeSearch(WindowProgram form, Supplier<Optional<Solution>> relaxation, SolverSettings effort) {
        this.program = form.program();
        this.pairs = form.modes();
        this.relaxation = relaxation;
        this.solver = effort.solver();
        this.limits = effort.startSearch();
    }

    static boolean markSimultaneous(List<ExclusiveModes> pairs, Solution solution) {
        return pairs.stream().map(pair -> pair.markSimultaneous(solution)).reduce(false, Boolean::logicalOr);
    }

    /** A solution that uses both nowhere, with all modes left free; empty if there is none. */
    Optional<Solution> run() {
        List<Constraint> validRows =
                pairs.stream().flatMap(pair -> pair.addValidRows().stream()).toList();
        relaxation.get().ifPresent(relaxed -> {
            boundPerH = program.objective(relaxed.values());
            round(relaxed, ExclusiveModes::alternate);
            if (gap() > limits.gap()) {
                round(relaxed, ExclusiveModes::holdMarkedAsIn);
            }
            search();
        });
        validRows.forEach(row -> row.bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        return best;
    }

    private void round(Solution start, BiConsumer<ExclusiveModes, Solution> rule) {
        Optional<Solution> solution = Optional.of(start);
        while (solution.isPresent() && markSimultaneous(pairs, solution.get())) {
            Solution fractional = solution.get();
            pairs.forEach(pair -> rule.accept(pair, fractional));
            solution = relaxation.get();
        }
        best = Stream.concat(best.stream(), solution.stream())
                .min(Comparator.comparingDouble(it -> program.objective(it.values())));
        pairs.forEach(ExclusiveModes::releaseMarked);
    }

    /** It is repeated for as long as its answer shows more intervals to mark, or more limits of the network. */
    private void search() {
        int searchedSize = -1;
        while (searchedSize != size() && (best.isEmpty() || !limits.isOver() && gap() > wantedGap())) {
            searchedSize = size();
            Program copy = program.copy();
            List<Function<Solution, DoubleStream>> choices =
                    pairs.stream().map(pair -> pair.addChoices(copy)).toList();
            Optional<double[]> start = best.map(it -> DoubleStream.concat(
                                    Arrays.stream(it.values()),
                                    choices.stream().flatMapToDouble(choice -> choice.apply(it)))
                            .toArray())
                    .filter(values -> values.length == copy.variables().size());
            SearchLimits own = best.isEmpty() && limits.isOver()
                    ? limits.untilFirstSolution()
                    : best.isPresent() && gap() <= limits.gap()
                            ? limits.with(wantedGap(), NODES_FOR_FEW)
                            : limits.withGap(wantedGap());
            SearchResult found = IntegerSearch.solve(solver, copy, own, start);
            boundPerH = found.isInfeasible() ? boundPerH : Math.max(boundPerH, found.bound());
            if (found.values().isPresent()) {
                pairs.forEach(
                        pair -> pair.holdMarkedAsIn(new Solution(found.values().get(), new double[0])));
                relaxation.get().ifPresent(held -> round(held, ExclusiveModes::holdMarkedAsIn));
                pairs.forEach(ExclusiveModes::releaseMarked);
            } else if (best.isEmpty()
                    && !found.isInfeasible()
                    && !limits.cancelled().getAsBoolean()) {
                searchedSize = own.gap() > 1 ? searchedSize : -1;
            }
        }
    }

    private int marks() {
        return pairs.stream().mapToInt(ExclusiveModes::markCount).sum();
    }

    private int size() {
        return marks() + program.constraints().size();
    }

    private double wantedGap() {
        return marks() <= FEW_CHOICES && program.variables().size() <= FEW_VARIABLES
                ? SearchLimits.NO_GAP
                : limits.gap();
    }

    private double gap() {
        return best.map(it -> SearchResult.gap(program.objective(it.values()), boundPerH))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** No choice of modes costs less. */
    double boundPerH() {
        return boundPerH;
    }

    boolean timedOut() {
        return gap() > limits.gap() && limits.isOver();
    }
}
