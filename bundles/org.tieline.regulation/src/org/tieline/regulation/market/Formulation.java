package org.tieline.regulation.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tieline.clearing.features.network.DcNetwork;
import org.tieline.clearing.features.network.MonitoredFlowgates;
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

    private final boolean elastic;

    private final Program program = new Program();
    private final Preference proRata = new Preference();
    private final List<Linear> firmMw = new ArrayList<>();
    private final List<Variable> uncertainMw = new ArrayList<>();
    private final DcNetwork network;

    /**
     * @param elastic whether to minimise the MW by which rows are missed, in place of the cost
     * @param watched the limits that have been passed so far. Only they have rows, and solving adds to them
     */
    public Formulation(RegulationAuction auction, boolean elastic, MonitoredFlowgates watched) {
        this.elastic = elastic;
        auction.bids().forEach(this::addBid);
        Linear[] injectionsMw =
                Arrays.stream(auction.loadMw()).mapToObj(mw -> Linear.of(-mw)).toArray(Linear[]::new);
        for (int plant = 0; plant < firmMw.size(); plant++) {
            int bus = auction.bids().get(plant).bus();
            injectionsMw[bus] = injectionsMw[bus].plus(firmMw.get(plant)).plus(Linear.of(uncertainMw.get(plant)));
        }
        this.network = new DcNetwork(program, watched, this::row, List.of(injectionsMw));
        network.addWatchedLimits();
    }

    /** Its prices are those of equation 13. */
    public DcNetwork network() {
        return network;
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

    private Constraint row(String name, Linear expression, double lower, double upper) {
        Linear eased = elastic ? expression.plus(slack(name)).minus(slack(name)) : expression;
        return program.addConstraint(name, eased, lower, upper);
    }

    private Linear slack(String name) {
        return Linear.of(program.addVariable("miss of " + name).bounds(0, NONE).cost(1));
    }

    /** Buys at least so much from the providers. No price is negative, so more is never cheaper. */
    public Constraint require(String name, RegulationSupply supply, Linear neededMw) {
        List<Variable> bought = supply.offers().stream()
                .map(it -> offer("regulation " + it.id(), it.maxMw(), supply.rankPerMwh(it)))
                .toList();
        return row(name, Linear.sum(bought).minus(neededMw), 0, NONE);
    }

    /** Empty if no dispatch keeps to all limits. */
    public Optional<Solution> solve(Optimizer optimizer) {
        Optional<Solution> solution = optimizer.solve(program);
        while (solution.isPresent() && network.addReachedLimits(solution.get())) {
            solution = optimizer.solve(program);
        }
        return solution;
    }

    /**
     * Like {@link #solve}, but tied offers share pro rata, the firm ones first, and links carry no more than needed.
     */
    Optional<Solution> solveUniquely(Optimizer optimizer, Solver solver) {
        Preference idleLinks = new Preference();
        network.linksMw()
                .forEach(link -> idleLinks.set(program.variable(link.terms().index(0)), 0, 1));
        Optional<Solution> solution;
        do {
            solution =
                    solve(optimizer).map(it -> UniqueValues.choose(solver, program, it, List.of(proRata, idleLinks)));
        } while (solution.isPresent() && network.addReachedLimits(solution.get()));
        return solution;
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
}
