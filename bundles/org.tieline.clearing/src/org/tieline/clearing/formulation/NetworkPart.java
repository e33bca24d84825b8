package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Circuit;
import org.tieline.grid.Flowgate;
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
    private final Optional<LossPart> losses;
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
        this.losses = draft.form().lossBases().stream()
                .skip(offset)
                .findFirst()
                .map(base -> new LossPart(draft, offset, base));
        this.injectionsMw = draft.injectionsMw(offset);
        Islands islands = market.islands();
        List<Linear.Sum> totals =
                Stream.generate(Linear.Sum::new).limit(islands.count()).toList();
        for (int bus = 0; bus < injectionsMw.length; bus++) {
            totals.get(islands.of(bus)).add(1, injectionsMw[bus]);
        }
        losses.ifPresent(part -> subtractLosses(part, totals));
        for (int island = 0; island < islands.count(); island++) {
            balances.add(draft.program()
                    .addConstraint(
                            "balance of the island of bus " + islands.name(island),
                            totals.get(island).toLinear(),
                            0,
                            0));
        }
        losses.ifPresent(
                part -> part.forEachCurved((gate, besideMw) -> addRow(gate, besideMw, gate.minMw(), gate.maxMw())));
    }

    private void subtractLosses(LossPart part, List<Linear.Sum> byIsland) {
        double[] weights = part.onLosslessFlows(part.marginalLosses());
        double[] factors = market.powerFlow().weightedShiftFactors(weights);
        for (int bus = 0; bus < factors.length; bus++) {
            byIsland.get(market.islands().of(bus)).add(-factors[bus], injectionsMw[bus]);
        }
        for (int circuit = 0; circuit < weights.length; circuit++) {
            byIsland.get(islandOf(circuit))
                    .add(-weights[circuit], Linear.of(market.powerFlow().loopFlowMw(circuit)));
        }
    }

    private int islandOf(int circuit) {
        return market.islands().of(market.network().circuits().get(circuit).from());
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
        List<Flowgate.Term> terms =
                losses.map(part -> onLosslessFlows(part, gate)).orElse(gate.terms());
        for (Flowgate.Term term : terms) {
            int index = term.connection();
            sum.add(
                    term.weight(),
                    index < firstTie
                            ? Linear.of(market.powerFlow().loopFlowMw(index))
                            : tieFlowsMw.get(index - firstTie));
        }
        double[] factors = losses.isPresent() ? watchlist.shiftFactors(terms) : watchlist.shiftFactors(gate);
        for (int bus = 0; bus < factors.length; bus++) {
            sum.add(factors[bus], injectionsMw[bus]);
        }
        rows.put(gate, draft.program().addConstraint(gate.describe(), sum.toLinear(), lower, upper));
    }

    private List<Flowgate.Term> onLosslessFlows(LossPart part, Flowgate gate) {
        double[] weights = new double[market.network().circuits().size() + tieFlowsMw.size()];
        gate.addTo(weights, 1);
        double[] onCircuits = part.onLosslessFlows(weights);
        System.arraycopy(onCircuits, 0, weights, 0, onCircuits.length);
        return IntStream.range(0, weights.length)
                .filter(index -> weights[index] != 0)
                .mapToObj(index -> new Flowgate.Term(index, weights[index]))
                .toList();
    }

    /** Adds rows for the worst overloads, and returns whether there were any. */
    boolean addReachedLimits(Solution solution) {
        List<Flowgate> reached = watchlist.reached(flowsMw(solution), rows.keySet());
        reached.forEach(this::addLimit);
        return !reached.isEmpty();
    }

    /** By connection. */
    double[] flowsMw(Solution solution) {
        double[] netMw = Stream.of(injectionsMw).mapToDouble(solution::value).toArray();
        double[] circuitFlowsMw = losses.isPresent()
                ? losses.get().flowsMw(netMw)
                : market.powerFlow().flowsMw(netMw);
        double[] flowsMw = Arrays.copyOf(circuitFlowsMw, circuitFlowsMw.length + tieFlowsMw.size());
        for (int tie = 0; tie < tieFlowsMw.size(); tie++) {
            flowsMw[circuitFlowsMw.length + tie] = draft.volume(solution, tieFlowsMw.get(tie));
        }
        return flowsMw;
    }

    /** By circuit; empty without losses. */
    double[] circuitLossesMw(Solution solution) {
        return losses.map(part -> part.lossesMw(flowsMw(solution), solution)).orElse(new double[0]);
    }

    /** By bus. */
    double[] lossesMw(Solution solution) {
        double[] lossesMw = new double[injectionsMw.length];
        double[] byCircuit = circuitLossesMw(solution);
        for (int index = 0; index < byCircuit.length; index++) {
            Circuit circuit = market.network().circuits().get(index);
            lossesMw[circuit.from()] += byCircuit[index] / 2;
            lossesMw[circuit.to()] += byCircuit[index] / 2;
        }
        return lossesMw;
    }

    /** A balance that is open leaves its island without prices. */
    Prices prices(Solution solution, Predicate<Constraint> isOpen, double[] reservePrices) {
        List<Prices.Binding> shadows = new ArrayList<>();
        rows.forEach((gate, row) -> shadows.add(new Prices.Binding(gate, -solution.dual(row))));
        double[] weights = Prices.weights(market, shadows);
        if (losses.isPresent()) {
            double[] marginal = losses.get().marginalLosses();
            for (int circuit = 0; circuit < marginal.length; circuit++) {
                weights[circuit] += marginal[circuit] * solution.dual(balances.get(islandOf(circuit)));
            }
            weights = losses.get().onLosslessFlows(weights);
        }
        double[] prices = market.powerFlow().weightedShiftFactors(weights);
        Arrays.setAll(prices, bus -> solution.dual(balances.get(market.islands().of(bus))) - prices[bus]);
        double[] lossWeights = losses.map(part -> part.marginalCostsPerMwh(prices))
                .orElse(new double[market.network().circuits().size()]);
        Arrays.setAll(prices, bus -> isOpen.test(balances.get(market.islands().of(bus))) ? Double.NaN : prices[bus]);
        return Prices.of(market, prices, shadows, lossWeights, reservePrices);
    }

    List<Constraint> balances() {
        return balances;
    }

    Map<Flowgate, Constraint> rows() {
        return rows;
    }
}
