package org.tieline.clearing.features.losses;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.clearing.features.network.DcNetwork;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Quantity;
import org.tieline.grid.Circuit;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.grid.flow.NetworkState;
import org.tieline.grid.flow.PowerFlow;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.SolverException;
import org.tieline.optimization.Variable;

/**
 * The losses of one interval, linearised around given flows. Each circuit's are drawn in halves at its own two ends, so
 * a change of them moves flows too, and they are valued at the prices there.
 *
 * <p>With shift factors H, and D for the draws per MW of flow, flows obey f = H (p - D f). That is solved by iteration,
 * which converges about as fast as marginal losses are small.
 */
final class LossPart implements DcNetwork.Losses {
    static final Quantity CIRCUIT_MW =
            new Quantity(market -> market.network().circuits().size());
    static final Quantity BUS_MW = Quantity.byBus();
    /** The furthest that a flow is from where its losses were linearised. */
    static final Quantity MOVED_MW = new Quantity(market -> 1);

    private static final int MOST_ITERATIONS = 500;
    private static final double ROUNDING = 1e-13;

    private final ProgramDraft draft;
    private final int offset;
    private final LossBase base;
    private final List<Circuit> circuits;
    private final PowerFlow powerFlow;
    /** By circuit, the MW drawn at each end per MW of flow. */
    private final double[] slopes;

    private final Map<Integer, Linear> beyondTangentMw = new TreeMap<>();
    private final Map<Integer, Variable> awayMw = new TreeMap<>();

    LossPart(ProgramDraft draft, int offset, LossBase base) {
        this.draft = draft;
        this.offset = offset;
        this.base = base;
        NetworkState state = draft.market().at(draft.interval(offset));
        this.circuits = state.network().circuits();
        this.powerFlow = state.powerFlow();
        this.slopes =
                Tabulate.doubles(circuits.size(), index -> circuits.get(index).lossPerMw2() * base.flowsMw()[index]);
        // The tangent to r f² at f0 is 2 r f0 f - r f0².
        for (int index = 0; index < slopes.length; index++) {
            draw(index, Linear.of(-slopes[index] * base.flowsMw()[index]));
        }
        // Stiffness steers the solution and is no cost of the market, so it belongs to no interval.
        base.stiffnessPerMw2h().forEach((circuit, perMw2h) -> addAway(circuit).cost(0, perMw2h));
        base.cuts().forEach(this::addCuts);
    }

    private void draw(int circuit, Linear mw) {
        draft.inject(offset, circuits.get(circuit).from(), -0.5, mw);
        draft.inject(offset, circuits.get(circuit).to(), -0.5, mw);
    }

    private Variable addAway(int circuit) {
        double reachMw = reachMw() + Math.abs(base.flowsMw()[circuit]);
        Variable away = draft.program().addVariable("losses").bounds(-reachMw, reachMw);
        awayMw.put(circuit, away);
        return away;
    }

    /** More than the market can send over any circuit, as a square's variable needs finite bounds. */
    private double reachMw() {
        int interval = draft.interval(offset);
        Snapshot grid = draft.market().grid();
        return 1
                + Aggregate.sum(grid.units(), it -> Math.abs(it.maxMw().at(interval)))
                + Aggregate.sum(grid.demands(), it -> Math.abs(it.fixedMw().at(interval)))
                + Aggregate.sum(grid.stores(), Store::powerMw);
    }

    /** At a distance d from the base, the first tangent misses r d². */
    private void addCuts(int circuit, LossBase.Cuts cuts) {
        Program program = draft.program();
        Variable away = addAway(circuit);
        double perMw2 = circuits.get(circuit).lossPerMw2();
        Linear beyondMw = Linear.of(program.addVariable("losses").bounds(0, Double.POSITIVE_INFINITY));
        Linear.Sum chosen = new Linear.Sum();
        for (double flowMw : Stream.concat(Stream.of(base.flowsMw()[circuit]), cuts.flowsMw().stream())
                .toList()) {
            double atMw = flowMw - base.flowsMw()[circuit];
            Linear tangentMw = Linear.of(-perMw2 * atMw * atMw).plus(2 * perMw2 * atMw, Linear.of(away));
            program.requireAtMost("losses", tangentMw, beyondMw);
            if (cuts.exact()) {
                Linear holds = Linear.of(program.addVariable("losses").binary());
                double mostMw = perMw2 * Math.pow(away.upper() + Math.abs(atMw), 2);
                program.requireAtMost("losses", beyondMw, tangentMw.plus(mostMw, Linear.ONE.minus(holds)));
                chosen.add(1, holds);
            }
        }
        if (cuts.exact()) {
            program.addConstraint("losses", chosen.toLinear(), 1, 1);
        }
        beyondTangentMw.put(circuit, beyondMw);
        draw(circuit, beyondMw);
    }

    /** Gives each flow that is curved or cut, with what must be added to it to make the flow at the base. */
    void forEachCurved(BiConsumer<Flowgate, Linear> row) {
        awayMw.forEach((circuit, away) -> {
            double baseMw = base.flowsMw()[circuit];
            row.accept(
                    new Flowgate(
                            Flowgate.Kind.LOSSES, "", "", List.of(new Flowgate.Term(circuit, 1)), baseMw, baseMw, 0),
                    Linear.of(away).times(-1));
        });
    }

    @Override
    public double[] flowsMw(double[] injectionsMw) {
        return settle(Arrays.copyOf(base.flowsMw(), slopes.length), flowsMw -> {
            double[] netMw = injectionsMw.clone();
            for (int index = 0; index < slopes.length; index++) {
                netMw[circuits.get(index).from()] -= slopes[index] * flowsMw[index];
                netMw[circuits.get(index).to()] -= slopes[index] * flowsMw[index];
            }
            return powerFlow.flowsMw(netMw);
        });
    }

    @Override
    public double[] onLosslessFlows(double[] weights) {
        return settle(Arrays.copyOf(weights, slopes.length), guess -> {
            double[] factors = powerFlow.weightedShiftFactors(guess);
            return Tabulate.doubles(slopes.length, index -> weights[index] - slopes[index] * atEnds(index, factors));
        });
    }

    private double atEnds(int circuit, double[] byBus) {
        return byBus[circuits.get(circuit).from()] + byBus[circuits.get(circuit).to()];
    }

    private static double[] settle(double[] start, UnaryOperator<double[]> step) {
        double[] values = start;
        double lastMove = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] next = step.apply(values);
            double move = 0;
            double size = 0;
            for (int index = 0; index < next.length; index++) {
                move = Math.max(move, Math.abs(next[index] - values[index]));
                size = Math.max(size, Math.abs(next[index]));
            }
            // In a large network the factorisation's own rounding ends the progress.
            if (move <= ROUNDING * size || move >= lastMove && move <= 1e4 * ROUNDING * size) {
                return next;
            }
            values = next;
            lastMove = move;
        }
        throw new SolverException("the losses are as large as the flows; check that resistance_pu is per unit");
    }

    @Override
    public double[] marginalLosses() {
        return Arrays.stream(slopes).map(slope -> 2 * slope).toArray();
    }

    void read(Solution solution, IntervalResult volumes) {
        double[] flowsMw = volumes.flowsMw();
        double[] lossesMw = new double[slopes.length];
        double[] byBusMw = new double[draft.market().network().busCount()];
        double movedMw = 0;
        for (int index = 0; index < slopes.length; index++) {
            Circuit circuit = circuits.get(index);
            lossesMw[index] = slopes[index] * (2 * flowsMw[index] - base.flowsMw()[index])
                    + solution.value(beyondTangentMw.getOrDefault(index, Linear.ZERO));
            byBusMw[circuit.from()] += lossesMw[index] / 2;
            byBusMw[circuit.to()] += lossesMw[index] / 2;
            movedMw =
                    Math.max(movedMw, circuit.lossPerMw2() == 0 ? 0 : Math.abs(flowsMw[index] - base.flowsMw()[index]));
        }
        volumes.put(CIRCUIT_MW, lossesMw).put(BUS_MW, byBusMw).put(MOVED_MW, movedMw);
    }
}
