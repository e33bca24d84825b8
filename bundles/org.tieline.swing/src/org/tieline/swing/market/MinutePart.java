package org.tieline.swing.market;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.tieline.base.Tabulate;
import org.tieline.clearing.features.network.DcNetwork;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;
import org.tieline.swing.offers.Block;

/**
 * One minute's balance at each bus, and the delivery of its reserve (§2.3.8). Each change of net load in the corridor
 * has a dispatch of its own, within the contracts' ranges and the lines' limits. Nothing may be missing until allowed.
 */
final class MinutePart {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final Program program;
    private final int minute;
    private final String when;
    private final Map<Integer, Constraint> balances = new TreeMap<>();
    private final List<Variable> shortages = new ArrayList<>();
    private final List<Variable> surpluses = new ArrayList<>();
    private final List<Node> nodes;
    private final List<Cap> caps = new ArrayList<>();
    private double[] demandsMw;
    private final List<Range> ranges = new ArrayList<>();
    private final DcNetwork forecast;
    private final List<Cover> covers = new ArrayList<>();

    /**
     * The answer to a change of net load.
     *
     * @param lacking the share of it that is not met
     */
    record Cover(ReserveCorridor.Swing swing, Variable lacking, List<Linear> movesMw, DcNetwork state) {}

    /**
     * What is at a bus that has anything.
     *
     * @param bids the blocks that may clear there, with their decisions
     */
    record Node(int bus, List<ContractPart> contracts, Map<Block, Variable> bids) {}

    /** A row that keeps the reserve deployed at a bus within one side of its contracts' ranges. */
    private record Range(int bus, int side, Constraint row) {}

    /** A row that keeps a bus's shortage (side 1) to what is taken there, or its surplus (-1) to what is put in. */
    private record Cap(int bus, int side, Constraint row) {}

    MinutePart(Program program, Flows flows, NetLoadRequirement need, List<Node> nodes, int minute) {
        this.program = program;
        this.minute = minute;
        this.nodes = nodes;
        this.when = " in minute " + (minute + 1);
        double[] demandMw = need.demandMw(minute);
        this.demandsMw = demandMw;
        List<Linear> netMw = new ArrayList<>(Collections.nCopies(demandMw.length, Linear.ZERO));
        nodes.forEach(node -> netMw.set(node.bus(), addBalance(node)));
        setDemand(demandMw);
        this.forecast = flows.add(when, netMw);
        for (ReserveCorridor.Swing swing : need.corridor().swings(need.netLoadMw()[minute])) {
            Variable lacking = program.addVariable("missing reserve" + when);
            List<Linear> movesMw = new ArrayList<>(Collections.nCopies(demandMw.length, Linear.ZERO));
            nodes.stream().filter(it -> !it.contracts().isEmpty()).forEach(it -> movesMw.set(it.bus(), addMove(it)));
            List<Linear> movedMw = Tabulate.list(
                    demandMw.length,
                    bus -> netMw.get(bus)
                            .plus(movesMw.get(bus))
                            .plus(-swing.mw()[bus], Linear.ONE.minus(Linear.of(lacking))));
            covers.add(new Cover(swing, lacking, movesMw, flows.add(" with reserve" + when, movedMw)));
        }
    }

    private Variable addFree(String name) {
        return program.addVariable(name + when).bounds(-NO_LIMIT, NO_LIMIT);
    }

    /** Returns the net injection as one variable, which keeps the rows of lines short. */
    private Linear addBalance(Node node) {
        Linear netMw = Linear.of(addFree("net injection"));
        Variable shortage = program.addVariable("shortage" + when);
        Variable surplus = program.addVariable("surplus" + when);
        shortages.add(shortage);
        surpluses.add(surplus);
        Linear.Sum servedMw =
                new Linear.Sum().add(-1, netMw).add(1, Linear.of(shortage)).add(-1, Linear.of(surplus));
        node.contracts().forEach(it -> servedMw.add(1, it.injectionMw(minute)));
        node.bids().forEach((block, cleared) -> servedMw.add(-block.mwAt(minute), Linear.of(cleared)));
        balances.put(node.bus(), program.addConstraint("balance at a bus" + when, servedMw.toLinear(), 0, 0));
        return netMw;
    }

    private Linear addMove(Node node) {
        Linear moveMw = Linear.of(addFree("reserve deployed"));
        for (int side : new int[] {1, -1}) {
            Linear.Sum spareMw = new Linear.Sum().add(-side, moveMw);
            node.contracts().forEach(it -> spareMw.add(1, it.roomMw(side, minute)));
            ranges.add(new Range(
                    node.bus(),
                    side,
                    program.addConstraint("reserve range at a bus" + when, spareMw.toLinear(), 0, NO_LIMIT)));
        }
        return moveMw;
    }

    /** What a contract earns for its power and its range, at the shadow prices of its bus. */
    Linear earnings(ContractPart contract, Solution prices) {
        int bus = contract.contract().asset().bus();
        Linear.Sum sum = new Linear.Sum()
                .add(prices.dual(Objects.requireNonNull(balances.get(bus))), contract.injectionMw(minute));
        ranges.stream()
                .filter(it -> it.bus() == bus)
                .forEach(it -> sum.add(prices.dual(it.row()), contract.roomMw(it.side(), minute)));
        return sum.toLinear();
    }

    void setDemand(double[] byBusMw) {
        balances.forEach((bus, row) -> row.equalTo(byBusMw[bus]));
        caps.forEach(it -> it.row().atMost(Math.max(0, it.side() * byBusMw[it.bus()])));
        demandsMw = byBusMw.clone();
    }

    /** Without the caps a shortage could act as a generator that relieves a line, and hide a larger one elsewhere. */
    void allowImbalance() {
        for (int at = 0; at < nodes.size(); at++) {
            addCap(nodes.get(at), 1, shortages.get(at));
            addCap(nodes.get(at), -1, surpluses.get(at));
        }
        setDemand(demandsMw);
    }

    private void addCap(Node node, int side, Variable imbalance) {
        Linear.Sum sum = new Linear.Sum().add(1, Linear.of(imbalance.bounds(0, NO_LIMIT)));
        node.contracts().stream()
                .filter(it -> it.contract().sign() != side)
                .forEach(it -> sum.add(side, it.injectionMw(minute)));
        if (side > 0) {
            node.bids().forEach((block, cleared) -> sum.add(-block.mwAt(minute), Linear.of(cleared)));
        }
        caps.add(new Cap(node.bus(), side, program.addConstraint("imbalance" + when, sum.toLinear(), -NO_LIMIT, 0)));
    }

    void allowMissingReserve() {
        covers.forEach(it -> it.lacking().bounds(0, 1));
    }

    Linear shortageMw() {
        return Linear.sum(shortages);
    }

    Linear surplusMw() {
        return Linear.sum(surpluses);
    }

    Linear imbalanceMw() {
        return shortageMw().plus(surplusMw());
    }

    Linear missingReserveMw() {
        Linear.Sum sum = new Linear.Sum();
        covers.forEach(it -> sum.add(it.swing().sizeMw(), Linear.of(it.lacking())));
        return sum.toLinear();
    }

    List<Cover> covers() {
        return covers;
    }

    /** By bus: shortage less surplus. */
    void addImbalanceTo(double[] byBusMw, Solution solution) {
        int index = 0;
        for (int bus : balances.keySet()) {
            byBusMw[bus] += solution.value(shortages.get(index)) - solution.value(surpluses.get(index));
            index++;
        }
    }

    ContractSchedule.Minute read(Solution solution) {
        return new ContractSchedule.Minute(
                Tabulate.doubles(forecast.linksMw(), solution::value),
                covers.stream()
                        .map(it -> new ContractSchedule.Response(
                                it.swing(),
                                1 - Math.max(0, solution.value(it.lacking())),
                                Tabulate.doubles(it.movesMw(), solution::value),
                                Tabulate.doubles(it.state().linksMw(), solution::value)))
                        .toList());
    }
}
