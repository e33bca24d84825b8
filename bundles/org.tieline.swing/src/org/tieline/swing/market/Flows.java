package org.tieline.swing.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Tie;
import org.tieline.grid.flow.Islands;
import org.tieline.grid.flow.Wires;
import org.tieline.optimization.Linear;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/** Keeps states of the network balanced and within its limits. A limit gets rows only once a solution breaks it. */
final class Flows {
    private static final int MOST_LIMITS_A_ROUND = 20;
    private static final double NIL_FACTOR = 1e-10;

    private final Program program;
    private final Wires wires;
    private final List<State> states = new ArrayList<>();
    private final Set<Integer> watched = new HashSet<>();

    /** Injections by bus, and the flows on the controllable ties that go with them. */
    record State(String name, List<Linear> injectionsMw, List<Variable> ties) {
        double[] tiesMw(Solution solution) {
            return ties.stream().mapToDouble(solution::value).toArray();
        }
    }

    Flows(Program program, Wires wires) {
        this.program = program;
        this.wires = wires;
    }

    State add(String name, List<Linear> injectionsMw) {
        State state = new State(
                name,
                injectionsMw,
                wires.network().ties().stream()
                        .map(tie -> program.addVariable(tie.id() + name).bounds(tie.minMw(), tie.maxMw()))
                        .toList());
        Islands islands = wires.powerFlow().islands();
        for (int index = 0; index < islands.count(); index++) {
            int island = index;
            program.addConstraint(
                    "balance" + name,
                    weighted(state, bus -> islands.of(bus) == island ? 1 : 0).toLinear(),
                    0,
                    0);
        }
        states.add(state);
        return state;
    }

    /** A weighted sum of what enters the AC network at each bus. */
    private Linear.Sum weighted(State state, IntToDoubleFunction byBus) {
        Linear.Sum sum = new Linear.Sum();
        for (int bus = 0; bus < wires.busCount(); bus++) {
            sum.add(byBus.applyAsDouble(bus), state.injectionsMw().get(bus));
        }
        for (int index = 0; index < state.ties().size(); index++) {
            Tie tie = wires.network().ties().get(index);
            sum.add(
                    byBus.applyAsDouble(tie.to()) - byBus.applyAsDouble(tie.from()),
                    Linear.of(state.ties().get(index)));
        }
        return sum;
    }

    /** Adds the limits that a solution breaks most, and says whether there were any. */
    boolean addBrokenLimits(Solution solution) {
        double[] excessMw = new double[wires.limits().size()];
        for (State state : states) {
            double[] flowsMw = wires.flowsMw(
                    state.injectionsMw().stream().mapToDouble(solution::value).toArray(), state.tiesMw(solution));
            Arrays.setAll(excessMw, index -> {
                Flowgate limit = wires.limits().get(index);
                return Math.max(excessMw[index], limit.excessMw(limit.flowMw(flowsMw)));
            });
        }
        List<Integer> broken = IntStream.range(0, excessMw.length)
                .boxed()
                .filter(it -> excessMw[it] > OptimalityCheck.TOLERANCE && !watched.contains(it))
                .sorted(Comparator.comparingDouble(it -> -excessMw[it]))
                .limit(MOST_LIMITS_A_ROUND)
                .toList();
        watched.addAll(broken);
        broken.forEach(it -> addLimit(wires.limits().get(it)));
        return !broken.isEmpty();
    }

    private void addLimit(Flowgate limit) {
        double[] factors = wires.powerFlow().shiftFactors(limit);
        int circuits = wires.network().circuits().size();
        for (State state : states) {
            Linear.Sum flow = weighted(state, bus -> Math.abs(factors[bus]) < NIL_FACTOR ? 0 : factors[bus]);
            for (Flowgate.Term term : limit.terms()) {
                flow.add(
                        term.weight(),
                        term.connection() < circuits
                                ? Linear.of(wires.powerFlow().loopFlowMw(term.connection()))
                                : Linear.of(state.ties().get(term.connection() - circuits)));
            }
            program.addConstraint(limit.describe() + state.name(), flow.toLinear(), limit.minMw(), limit.maxMw());
        }
    }
}
