package org.tieline.regulation.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Tie;
import org.tieline.grid.flow.Islands;
import org.tieline.grid.flow.Wires;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Preference;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Solver;
import org.tieline.optimization.UniqueValues;
import org.tieline.optimization.Variable;

/**
 * The linear part of the clearing: offers, balances and line limits (equations 1, 5, 8, 11 and 12). Costs are per hour.
 */
public final class Formulation {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Auction auction;
    private final boolean elastic;
    private final BitSet watched;
    private final Program program = new Program();
    private final Preference proRata = new Preference();
    private final List<Linear> firmMw = new ArrayList<>();
    private final List<Variable> uncertainMw = new ArrayList<>();
    private final List<Variable> linksMw = new ArrayList<>();
    private final List<Constraint> balances = new ArrayList<>();
    private final Map<Integer, Constraint> limits = new TreeMap<>();

    /**
     * @param elastic whether to minimise the MW by which rows are missed, in place of the cost
     * @param watched the limits that have been passed so far. Only they have rows, and solving adds to them
     */
    public Formulation(Auction auction, boolean elastic, BitSet watched) {
        this.auction = auction;
        this.elastic = elastic;
        this.watched = watched;
        auction.bids().forEach(this::addBid);
        for (Tie link : auction.wires().network().ties()) {
            linksMw.add(program.addVariable("link " + link.id()).bounds(link.minMw(), link.maxMw()));
        }
        Islands islands = auction.wires().islands();
        for (int island = 0; island < islands.count(); island++) {
            double[] inside = new double[auction.loadMw().length];
            for (int bus = 0; bus < inside.length; bus++) {
                inside[bus] = islands.of(bus) == island ? 1 : 0;
            }
            Linear surplusMw = supplyMw(inside).minus(Linear.of(dot(inside, auction.loadMw())));
            balances.add(row("balance of " + islands.name(island), surplusMw, 0, 0));
        }
        watched.stream().forEach(this::addLimit);
    }

    private void addBid(Bid bid) {
        Linear firm = Linear.of(bid.minMw());
        for (Bid.Block block : bid.blocks()) {
            Variable taken = offer("firm " + bid.id(), block.mw(), block.pricePerMwh());
            proRata.proRata(taken, 0);
            firm = firm.plus(Linear.of(taken));
        }
        firmMw.add(firm);
        Variable uncertain = offer("uncertain " + bid.id(), bid.uncertainMw(), bid.pricePerMwh());
        proRata.proRata(uncertain, 1);
        uncertainMw.add(uncertain);
        program.addCost(elastic ? 0 : 1, Linear.of(bid.minCostPerH()));
    }

    private Variable offer(String name, double mw, double pricePerMwh) {
        return program.addVariable(name).bounds(0, mw).cost(elastic ? 0 : pricePerMwh);
    }

    /** What generators and links put in, weighted by bus. */
    private Linear supplyMw(double[] weights) {
        Linear.Sum sum = new Linear.Sum();
        for (int plant = 0; plant < firmMw.size(); plant++) {
            double weight = weights[auction.bids().get(plant).bus()];
            sum.add(weight, firmMw.get(plant)).add(weight, Linear.of(uncertainMw.get(plant)));
        }
        for (int link = 0; link < linksMw.size(); link++) {
            Tie ends = auction.wires().network().ties().get(link);
            sum.add(weights[ends.to()] - weights[ends.from()], Linear.of(linksMw.get(link)));
        }
        return sum.toLinear();
    }

    private void addLimit(int limit) {
        Wires wires = auction.wires();
        Flowgate gate = wires.limits().get(limit);
        double[] ofLoadMw = wires.flowsMw(withdrawalsMw(), new double[linksMw.size()]);
        Linear flowMw = supplyMw(wires.shiftFactors(limit)).plus(Linear.of(gate.flowMw(ofLoadMw)));
        for (Flowgate.Term term : gate.terms()) {
            int link = term.connection() - wires.network().circuits().size();
            if (link >= 0) {
                flowMw = flowMw.plus(term.weight(), Linear.of(linksMw.get(link)));
            }
        }
        limits.put(limit, row(gate.describe(), flowMw, gate.minMw(), gate.maxMw()));
    }

    private Constraint row(String name, Linear expression, double lower, double upper) {
        Linear eased = elastic ? expression.plus(slack(name)).minus(slack(name)) : expression;
        return program.addConstraint(name, eased, lower, upper);
    }

    private Linear slack(String name) {
        return Linear.of(program.addVariable("miss of " + name).bounds(0, NONE).cost(1));
    }

    /** Buys at least so much from the providers. No price is negative, so more is never cheaper. */
    public Constraint require(String name, Supply supply, Linear neededMw) {
        List<Variable> bought = supply.offers().stream()
                .map(it -> offer("regulation " + it.id(), it.maxMw(), supply.rankPerMwh(it)))
                .toList();
        return row(name, Linear.sum(bought).minus(neededMw), 0, NONE);
    }

    /** Empty if no dispatch keeps to all limits. */
    public Optional<Solution> solve(Optimizer optimizer) {
        Optional<Solution> solution = optimizer.solve(program);
        while (solution.isPresent() && addPassedLimits(solution.get())) {
            solution = optimizer.solve(program);
        }
        return solution;
    }

    /**
     * Like {@link #solve}, but tied offers share pro rata, the firm ones first, and links carry no more than needed.
     */
    Optional<Solution> solveUniquely(Optimizer optimizer, Solver solver) {
        Preference idleLinks = new Preference();
        linksMw.forEach(link -> idleLinks.set(link, 0, 1));
        Optional<Solution> solution;
        do {
            solution =
                    solve(optimizer).map(it -> UniqueValues.choose(solver, program, it, List.of(proRata, idleLinks)));
        } while (solution.isPresent() && addPassedLimits(solution.get()));
        return solution;
    }

    private boolean addPassedLimits(Solution solution) {
        List<Flowgate> gates = auction.wires().limits();
        double[] flowsMw = gates.isEmpty() ? new double[0] : flowsMw(solution);
        int before = limits.size();
        for (int limit = 0; limit < gates.size(); limit++) {
            Flowgate gate = gates.get(limit);
            if (!limits.containsKey(limit) && gate.excessMw(gate.flowMw(flowsMw)) > Supply.NIL_MW) {
                watched.set(limit);
                addLimit(limit);
            }
        }
        return limits.size() > before;
    }

    double[] flowsMw(Solution solution) {
        double[] injectionsMw = withdrawalsMw();
        for (int plant = 0; plant < firmMw.size(); plant++) {
            injectionsMw[auction.bids().get(plant).bus()] +=
                    solution.value(firmMw.get(plant)) + solution.value(uncertainMw.get(plant));
        }
        return auction.wires()
                .flowsMw(
                        injectionsMw,
                        linksMw.stream().mapToDouble(solution::value).toArray());
    }

    /** By bus (equation 13): the dual of its island's balance, plus each limit's dual times its shift factor. */
    public double[] pricesPerMwh(Solution solution) {
        double[] prices = new double[auction.loadMw().length];
        Arrays.setAll(
                prices,
                bus -> solution.dual(balances.get(auction.wires().islands().of(bus))));
        limits.forEach((limit, row) -> {
            double[] factors = auction.wires().shiftFactors(limit);
            Arrays.setAll(prices, bus -> prices[bus] + solution.dual(row) * factors[bus]);
        });
        return prices;
    }

    private double[] withdrawalsMw() {
        return Arrays.stream(auction.loadMw()).map(it -> -it).toArray();
    }

    private static double dot(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(it -> first[it] * second[it])
                .sum();
    }

    public Program program() {
        return program;
    }

    public Variable uncertainMw(int plant) {
        return uncertainMw.get(plant);
    }

    Linear firmMw(int plant) {
        return firmMw.get(plant);
    }

    List<Constraint> balances() {
        return balances;
    }

    Map<Integer, Constraint> limits() {
        return limits;
    }
}
