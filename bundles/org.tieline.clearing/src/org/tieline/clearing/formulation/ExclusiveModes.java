package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.clearing.market.Market;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/**
 * Two variables in each interval of which only one may be above 0, such as charge and discharge. Using both burns
 * energy, so they need keeping apart only where that would pay.
 */
public abstract class ExclusiveModes {
    private final String name;
    private final List<double[]> mostMw = new ArrayList<>();
    private final List<Variable> firsts = new ArrayList<>();
    private final List<Variable> seconds = new ArrayList<>();
    private final BitSet marked = new BitSet();
    private final Map<Integer, Boolean> held = new TreeMap<>();

    protected ExclusiveModes(String name) {
        this.name = name;
    }

    /** Adds rows that either mode alone meets, and that leave a relaxation little to gain by using both. */
    public abstract List<Constraint> addValidRows();

    /** Where a solution uses both, holds it to each in turn. */
    public abstract void alternate(Solution solution);

    protected void add(Variable first, Variable second) {
        firsts.add(first);
        seconds.add(second);
        mostMw.add(new double[] {first.upper(), second.upper()});
    }

    protected Variable variable(int offset, boolean first) {
        return (first ? firsts : seconds).get(offset);
    }

    /** Their shares of their limits sum to at most 1. Empty if either has no room. */
    protected Optional<Constraint> addHullRow(Program program, int offset) {
        double[] most = mostMw.get(offset);
        return most[0] == 0 || most[1] == 0
                ? Optional.empty()
                : Optional.of(program.addConstraint(
                        name,
                        Linear.of(firsts.get(offset)).times(most[1] / most[0]).plus(Linear.of(seconds.get(offset))),
                        Double.NEGATIVE_INFINITY,
                        most[1]));
    }

    public void hold(int offset, boolean toFirst) {
        variable(offset, !toFirst).bounds(0, 0);
        held.put(offset, toFirst);
    }

    /** By offset, where the mode is held, whether to the first. */
    public Map<Integer, Boolean> held() {
        return Map.copyOf(held);
    }

    /** The same for the modes that a solution uses. */
    public Map<Integer, Boolean> usedIn(Solution solution) {
        return IntStream.range(0, firsts.size())
                .filter(offset -> solution.value(firsts.get(offset)) + solution.value(seconds.get(offset))
                        > Market.VOLUME_TOLERANCE_MW)
                .boxed()
                .collect(Collectors.toMap(offset -> offset, offset -> isFirst(offset, solution)));
    }

    protected boolean isSimultaneous(int offset, Solution solution) {
        return Math.min(solution.value(firsts.get(offset)), solution.value(seconds.get(offset)))
                > Market.VOLUME_TOLERANCE_MW;
    }

    private boolean isFirst(int offset, Solution solution) {
        return solution.value(firsts.get(offset)) >= solution.value(seconds.get(offset));
    }

    /** Marks the intervals in which a solution uses both, and returns whether there are any. */
    public boolean markSimultaneous(Solution solution) {
        int[] found = IntStream.range(0, firsts.size())
                .filter(offset -> isSimultaneous(offset, solution))
                .toArray();
        IntStream.of(found).forEach(marked::set);
        return found.length > 0;
    }

    public int markCount() {
        return marked.cardinality();
    }

    public void releaseMarked() {
        marked.stream().forEach(offset -> {
            firsts.get(offset).bounds(0, mostMw.get(offset)[0]);
            seconds.get(offset).bounds(0, mostMw.get(offset)[1]);
            held.remove(offset);
        });
    }

    /** Holds the marked intervals that are still free to the mode that prevails in a solution. */
    public void holdMarkedAsIn(Solution solution) {
        marked.stream()
                .filter(offset -> !held.containsKey(offset))
                .forEach(offset -> hold(offset, isFirst(offset, solution)));
    }

    /** Gives each marked interval a binary choice in a copy of the program. Returns their values in a solution. */
    public Function<Solution, DoubleStream> addChoices(Program copy) {
        int[] offsets = marked.stream().toArray();
        IntStream.of(offsets).forEach(offset -> addChoice(copy, offset));
        return solution -> IntStream.of(offsets).mapToDouble(offset -> isFirst(offset, solution) ? 1 : 0);
    }

    public void addChoice(Program target, int offset) {
        Variable first = target.addVariable(name).binary();
        target.addConstraint(name)
                .plus(1, firsts.get(offset))
                .plus(-mostMw.get(offset)[0], first)
                .atMost(0);
        target.addConstraint(name)
                .plus(1, seconds.get(offset))
                .plus(mostMw.get(offset)[1], first)
                .atMost(mostMw.get(offset)[1]);
    }
}
