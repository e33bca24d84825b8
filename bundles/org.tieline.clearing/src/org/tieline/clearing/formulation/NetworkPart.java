package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.grid.Tie;
import org.tieline.grid.flow.Islands;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/**
 * The network in one interval, in shift-factor form: links, a balance for each island, and a row for each flowgate
 * watched.
 */
final class NetworkPart {
    private final Draft draft;
    private final Market market;
    private final int offset;
    private final Watchlist watchlist;
    private final List<Linear> tieFlowsMw = new ArrayList<>();
    private final List<LossPart> losses;
    private final Linear[] injectionsMw;
    private final List<Constraint> balances = new ArrayList<>();
    private final Map<Flowgate, Constraint> rows = new LinkedHashMap<>();

    /** Add it after all that injects. */
    NetworkPart(Draft draft, int offset, Watchlist watchlist) {
        this.draft = draft;
        this.market = draft.market();
        this.offset = offset;
        this.watchlist = watchlist;
        addTies();
        Optional<LossBase> base = draft.form().lossBases().stream().skip(offset).findFirst();
        this.losses = base.map(it -> LossPart.add(draft, offset, it.flowsMw())).orElse(List.of());
        this.injectionsMw = draft.injectionsMw(offset);
        Islands islands = market.islands();
        List<Linear.Sum> totals =
                Stream.generate(Linear.Sum::new).limit(islands.count()).toList();
        for (int bus = 0; bus < injectionsMw.length; bus++) {
            totals.get(islands.of(bus)).add(1, injectionsMw[bus]);
        }
        for (int island = 0; island < islands.count(); island++) {
            balances.add(draft.program()
                    .addConstraint(
                            "balance of the island of bus " + islands.name(island),
                            totals.get(island).toLinear(),
                            0,
                            0));
        }
        // The tangent to r f² at f0 is 2 r f0 f - r f0².
        losses.forEach(part -> addRow(part.gate(), part.mw().times(-1), part.baseMw(), part.baseMw()));
        base.ifPresent(this::addStiffness);
    }

    /** It steers the solution and is no cost of the market, so it belongs to no interval. */
    private void addStiffness(LossBase base) {
        base.stiffnessPerMw2h().forEach((circuit, perMw2h) -> {
            double baseMw = base.flowsMw()[circuit];
            double reachMw = reachMw() + Math.abs(baseMw);
            Variable awayMw = draft.program()
                    .addVariable("losses")
                    .bounds(-reachMw, reachMw)
                    .cost(0, perMw2h);
            Flowgate gate = new Flowgate(
                    Flowgate.Kind.LOSSES, "curvature", "", List.of(new Flowgate.Term(circuit, 1)), baseMw, baseMw, 0);
            addRow(gate, Linear.of(awayMw).times(-1), baseMw, baseMw);
        });
    }

    /** More than the market can send over any circuit, as a square's variable needs finite bounds. */
    private double reachMw() {
        int interval = draft.window().first() + offset;
        Snapshot grid = market.grid();
        return 1
                + grid.units().stream()
                        .mapToDouble(it -> Math.abs(it.maxMw().at(interval)))
                        .sum()
                + grid.demands().stream()
                        .mapToDouble(it -> Math.abs(it.fixedMw().at(interval)))
                        .sum()
                + grid.stores().stream().mapToDouble(Store::powerMw).sum();
    }

    /**
     * Where their flows are free to choose, links carry as little as they can, and parallel ones share by their size.
     */
    private void addTies() {
        ToDoubleFunction<Tie> sizeMw = OfferLayout.routingSizesMw(market);
        for (Tie tie : market.network().ties()) {
            Variable flow = draft.program().addVariable("link " + tie.id()).bounds(tie.minMw(), tie.maxMw());
            draft.routing().set(flow, 0, 1 / sizeMw.applyAsDouble(tie));
            double forcedMw = Math.max(tie.minMw(), Math.min(tie.maxMw(), 0));
            Linear undoneMw = draft.reliefs()
                    .allow(
                            offset,
                            Math.abs(forcedMw),
                            Reliefs.ELEMENT,
                            (amount, solution) -> "link " + Wording.quote(tie.id()) + " must carry at least "
                                    + Numbers.brief(Math.abs(forcedMw)) + " MW, of which " + amount
                                    + " MW cannot be moved");
            Linear flowMw = Linear.of(flow).plus(-Math.signum(forcedMw), undoneMw);
            tieFlowsMw.add(flowMw);
            draft.inject(offset, tie.from(), -1, flowMw);
            draft.inject(offset, tie.to(), 1, flowMw);
        }
    }

    void addLimit(Flowgate gate) {
        Linear overMw = overload(gate, gate.maxMw()).minus(overload(gate, gate.minMw()));
        if (gate.hurdlePerMwh() == 0) {
            addRow(gate, overMw.times(-1), gate.minMw(), gate.maxMw());
            return;
        }
        Linear forward = Linear.of(
                draft.program().addVariable(gate.id()).bounds(Math.max(0, gate.minMw()), Math.max(0, gate.maxMw())));
        Linear backward = Linear.of(
                draft.program().addVariable(gate.id()).bounds(Math.max(0, -gate.maxMw()), Math.max(0, -gate.minMw())));
        draft.addCost(offset, gate.hurdlePerMwh(), forward.plus(backward));
        addRow(gate, backward.minus(forward).minus(overMw), 0, 0);
    }

    private Linear overload(Flowgate gate, double limitMw) {
        return draft.reliefs()
                .allow(
                        offset,
                        Double.isFinite(limitMw) ? Double.POSITIVE_INFINITY : 0,
                        Reliefs.NETWORK,
                        (amount, solution) -> gate.describe() + " would have to go " + amount + " MW past its limit of "
                                + Numbers.brief(Math.abs(limitMw)) + " MW");
    }

    /** Keeps so much of a gate's forward limit unused. */
    void addHeadroom(Flowgate gate, Linear headroomMw) {
        addRow(gate, headroomMw, gate.minMw(), gate.maxMw());
    }

    private void addRow(Flowgate gate, Linear besideFlow, double lower, double upper) {
        int firstTie = market.network().circuits().size();
        Linear.Sum sum = new Linear.Sum().add(1, besideFlow);
        for (Flowgate.Term term : gate.terms()) {
            int index = term.connection();
            sum.add(
                    term.weight(),
                    index < firstTie
                            ? Linear.of(market.powerFlow().loopFlowMw(index))
                            : tieFlowsMw.get(index - firstTie));
        }
        double[] factors = watchlist.shiftFactors(gate);
        for (int bus = 0; bus < factors.length; bus++) {
            sum.add(factors[bus], injectionsMw[bus]);
        }
        rows.put(gate, draft.program().addConstraint(gate.describe(), sum.toLinear(), lower, upper));
    }

    /** Adds rows for the worst overloads, and returns whether there were any. */
    boolean addReachedLimits(Solution solution) {
        List<Flowgate> reached = watchlist.reached(flowsMw(solution), rows.keySet());
        reached.forEach(this::addLimit);
        return !reached.isEmpty();
    }

    /** By connection. */
    double[] flowsMw(Solution solution) {
        double[] circuitFlowsMw = market.powerFlow()
                .flowsMw(Stream.of(injectionsMw).mapToDouble(solution::value).toArray());
        double[] flowsMw = Arrays.copyOf(circuitFlowsMw, circuitFlowsMw.length + tieFlowsMw.size());
        for (int tie = 0; tie < tieFlowsMw.size(); tie++) {
            flowsMw[circuitFlowsMw.length + tie] = draft.volume(solution, tieFlowsMw.get(tie));
        }
        return flowsMw;
    }

    /** By bus. */
    double[] lossesMw(Solution solution) {
        double[] lossesMw = new double[injectionsMw.length];
        losses.forEach(part ->
                part.shareByBus().forEach((bus, share) -> lossesMw[bus] = share * solution.value(part.mw())));
        return lossesMw;
    }

    List<Constraint> balances() {
        return balances;
    }

    Map<Flowgate, Constraint> rows() {
        return rows;
    }
}
