package org.tieline.clearing.features.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.clearing.market.BindingLimit;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Network;
import org.tieline.grid.Tie;
import org.tieline.grid.flow.Islands;
import org.tieline.grid.flow.NetworkState;
import org.tieline.grid.flow.PowerFlow;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/**
 * One state of a network in a program, in shift-factor form: a balance for each island, and a row for each flowgate
 * that a solution has reached.
 */
public final class DcNetwork {
    private final MonitoredFlowgates watchlist;
    private final NetworkState state;
    private final PowerFlow powerFlow;
    private final Network network;
    private final Rows builder;
    private final Linear[] injectionsMw;
    private final List<Linear> linksMw;
    private final Optional<Losses> losses;
    private final List<Constraint> balances = new ArrayList<>();
    private final Map<Flowgate, Constraint> rows = new LinkedHashMap<>();
    /** What is limited, where that is more than a gate's flow. */
    private final Map<Flowgate, Linear> limitedMw = new HashMap<>();

    /** How a study turns an expression into a row, which it may let give way or charge for. */
    @FunctionalInterface
    public interface Rows {
        Constraint add(String name, Linear mw, double minMw, double maxMw);

        default Constraint addLimit(Flowgate gate, Linear flowMw) {
            return add(gate.describe(), flowMw, gate.minMw(), gate.maxMw());
        }
    }

    /** Losses that are linear in the flows. All arrays are by circuit. */
    public interface Losses {
        /** The slope of all losses in each flow. */
        double[] marginalLosses();

        /** Given injections by bus from which the draws that move with the flows have yet to be taken. */
        double[] flowsMw(double[] injectionsMw);

        /** The weights that give, on the flows without losses, what these give on the flows with them. */
        double[] onLosslessFlows(double[] weights);
    }

    /** With a variable for each link, and without losses. */
    public DcNetwork(Program program, MonitoredFlowgates watchlist, Rows builder, List<Linear> injectionsMw) {
        this(
                watchlist,
                watchlist.base(),
                builder,
                injectionsMw,
                addLinks(program, watchlist.base().network()).stream()
                        .map(Linear::of)
                        .toList(),
                Optional.empty());
    }

    /** @param injectionsMw by bus, apart from what the links carry */
    DcNetwork(
            MonitoredFlowgates watchlist,
            NetworkState state,
            Rows builder,
            List<Linear> injectionsMw,
            List<Linear> linksMw,
            Optional<Losses> losses) {
        this.watchlist = watchlist;
        this.state = state;
        this.powerFlow = state.powerFlow();
        this.network = state.network();
        this.builder = builder;
        this.injectionsMw = injectionsMw.toArray(Linear[]::new);
        this.linksMw = linksMw;
        this.losses = losses;
        for (int link = 0; link < linksMw.size(); link++) {
            Tie tie = network.ties().get(link);
            this.injectionsMw[tie.from()] = this.injectionsMw[tie.from()].minus(linksMw.get(link));
            this.injectionsMw[tie.to()] = this.injectionsMw[tie.to()].plus(linksMw.get(link));
        }
        addBalances();
    }

    static List<Variable> addLinks(Program program, Network network) {
        return network.ties().stream()
                .map(tie -> program.addVariable("link " + tie.id()).bounds(tie.minMw(), tie.maxMw()))
                .toList();
    }

    private void addBalances() {
        Islands islands = powerFlow.islands();
        List<Linear.Sum> totals =
                Stream.generate(Linear.Sum::new).limit(islands.count()).toList();
        double[] lost =
                losses.map(it -> it.onLosslessFlows(it.marginalLosses())).orElse(new double[0]);
        double[] lostShares =
                losses.isPresent() ? powerFlow.weightedShiftFactors(lost) : new double[injectionsMw.length];
        for (int bus = 0; bus < injectionsMw.length; bus++) {
            totals.get(islands.of(bus)).add(1 - lostShares[bus], injectionsMw[bus]);
        }
        for (int circuit = 0; circuit < lost.length; circuit++) {
            totals.get(islandOf(circuit)).add(-lost[circuit], Linear.of(powerFlow.loopFlowMw(circuit)));
        }
        for (int island = 0; island < islands.count(); island++) {
            balances.add(builder.add(
                    "balance of the island of bus " + islands.name(island),
                    totals.get(island).toLinear(),
                    0,
                    0));
        }
    }

    private int islandOf(int circuit) {
        return powerFlow.islands().of(network.circuits().get(circuit).from());
    }

    /** The flow through a gate, in terms of the injections. */
    public Linear flowMw(Flowgate gate) {
        int firstLink = network.circuits().size();
        List<Flowgate.Term> terms = losses.map(it -> onLosslessFlows(it, gate)).orElse(gate.terms());
        Linear.Sum sum = new Linear.Sum();
        for (Flowgate.Term term : terms) {
            int index = term.connection();
            sum.add(
                    term.weight(),
                    index < firstLink ? Linear.of(powerFlow.loopFlowMw(index)) : linksMw.get(index - firstLink));
        }
        double[] factors = losses.isPresent() ? powerFlow.shiftFactors(terms) : powerFlow.shiftFactors(gate);
        for (int bus = 0; bus < factors.length; bus++) {
            sum.add(factors[bus], injectionsMw[bus]);
        }
        return sum.toLinear();
    }

    private List<Flowgate.Term> onLosslessFlows(Losses linear, Flowgate gate) {
        double[] weights = weights(network, List.of(new BindingLimit(gate, 1)));
        double[] onCircuits = linear.onLosslessFlows(weights);
        System.arraycopy(onCircuits, 0, weights, 0, onCircuits.length);
        return IntStream.range(0, weights.length)
                .filter(index -> weights[index] != 0)
                .mapToObj(index -> new Flowgate.Term(index, weights[index]))
                .toList();
    }

    public void addLimit(Flowgate gate) {
        rows.put(gate, builder.addLimit(gate, flowMw(gate)));
    }

    /** Adds a limit that was found in another state of the network, if it holds in this one. */
    void addRestated(Flowgate gate) {
        state.restated(gate).ifPresent(this::addLimit);
    }

    /** Limits a gate's flow plus an amount. */
    public void addLimit(Flowgate gate, Linear besideMw) {
        Linear mw = besideMw.plus(flowMw(gate));
        limitedMw.put(gate, mw);
        rows.put(gate, builder.addLimit(gate, mw));
    }

    /** Holds a gate's flow plus an amount within the gate's limits. The row has a share in prices like any limit. */
    public void addRow(Flowgate gate, Linear besideMw) {
        rows.put(gate, builder.add(gate.describe(), besideMw.plus(flowMw(gate)), gate.minMw(), gate.maxMw()));
    }

    /** Adds the limits that the watchlist has and it has not. */
    public void addWatchedLimits() {
        watchlist.gates().stream().filter(gate -> !rows.containsKey(gate)).forEach(this::addLimit);
    }

    /** Adds rows for the worst overloads, and returns whether there were any. */
    public boolean addReachedLimits(Solution solution) {
        List<Flowgate> reached = watchlist.reached(state, flowsMw(solution), rows.keySet());
        reached.forEach(this::addLimit);
        return !reached.isEmpty();
    }

    /** By connection. */
    public double[] flowsMw(Solution solution) {
        double[] netMw = Stream.of(injectionsMw).mapToDouble(solution::value).toArray();
        double[] circuitsMw = losses.isPresent() ? losses.get().flowsMw(netMw) : powerFlow.flowsMw(netMw);
        return DoubleStream.concat(Arrays.stream(circuitsMw), linksMw.stream().mapToDouble(solution::value))
                .toArray();
    }

    /** Of every flowgate that has a row. */
    public List<BindingLimit> shadowPrices(Solution solution) {
        return rows.entrySet().stream()
                .map(row -> new BindingLimit(
                        row.getKey(),
                        -solution.dual(row.getValue()),
                        Optional.ofNullable(limitedMw.get(row.getKey()))
                                .map(solution::value)
                                .orElse(Double.NaN)))
                .toList();
    }

    /** By bus: the dual of its island's balance, less what limits and losses charge for the flows that it causes. */
    public double[] pricesPerMwh(Solution solution, Predicate<Constraint> isOpen) {
        double[] weights = weights(network, shadowPrices(solution));
        if (losses.isPresent()) {
            double[] marginal = losses.get().marginalLosses();
            for (int circuit = 0; circuit < marginal.length; circuit++) {
                weights[circuit] += marginal[circuit] * solution.dual(balances.get(islandOf(circuit)));
            }
            weights = losses.get().onLosslessFlows(weights);
        }
        double[] prices = powerFlow.weightedShiftFactors(weights);
        for (int bus = 0; bus < prices.length; bus++) {
            Constraint balance = balances.get(powerFlow.islands().of(bus));
            prices[bus] = isOpen.test(balance) ? Double.NaN : solution.dual(balance) - prices[bus];
        }
        return prices;
    }

    /** By connection. */
    static double[] weights(Network network, List<BindingLimit> shadows) {
        double[] weights = new double[network.circuits().size() + network.ties().size()];
        shadows.forEach(each -> each.gate().addTo(weights, each.shadowPerMwh()));
        return weights;
    }

    public List<Linear> linksMw() {
        return linksMw;
    }

    public List<Constraint> balances() {
        return balances;
    }

    /** The rows of limits, without those that only tie a variable to a flow. */
    public List<Constraint> limits() {
        return rows.entrySet().stream()
                .filter(row -> row.getKey().kind() != Flowgate.Kind.LOSSES
                        && row.getKey().kind() != Flowgate.Kind.LIMIT)
                .map(Map.Entry::getValue)
                .toList();
    }
}
