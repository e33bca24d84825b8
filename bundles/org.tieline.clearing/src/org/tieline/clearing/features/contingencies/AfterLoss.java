package org.tieline.clearing.features.contingencies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.clearing.features.links.LinkLossFeature;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Quantity;
import org.tieline.grid.Circuit;
import org.tieline.grid.Constraints;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Network;
import org.tieline.grid.Unit;
import org.tieline.grid.flow.Islands;
import org.tieline.grid.flow.PowerFlow;

/**
 * The flows of one interval after a listed contingency. Losing a branch is the same as putting its flow back in at its
 * start and taking it out at its end, in the network that is left. The generators of each island that is left then
 * share its imbalance in proportion to their available capacity.
 */
final class AfterLoss {
    private final Market market;
    private final Constraints.Contingency lost;
    private final Network network;
    private final PowerFlow left;
    /** By bus. */
    private final double[] pickupMw;
    /** By island. */
    private final double[] capacityMw;

    /** An element of a quantity, of which the bus gets {@code sign} times as much more after the loss. */
    record Change(Quantity quantity, int element, int bus, int sign) {}

    AfterLoss(Market market, Constraints.Contingency lost, int interval) {
        this.market = market;
        this.lost = lost;
        this.network = market.at(interval).network();
        this.left = market.networks().without(network, lost.connections());
        this.pickupMw = new double[network.busCount()];
        this.capacityMw = new double[left.islands().count()];
        List<Unit> units = market.units();
        IntStream.range(0, units.size())
                .filter(index -> !lost.units().contains(index))
                .mapToObj(units::get)
                .forEach(unit -> {
                    double mw = Math.max(0, unit.availableMw(interval));
                    pickupMw[unit.bus()] += mw;
                    capacityMw[left.islands().of(unit.bus())] += mw;
                });
    }

    /** Those other than the flows: the output of lost generators, and what lost links no longer draw. */
    List<Change> changes() {
        List<Change> all = new ArrayList<>();
        lost.units()
                .forEach(unit -> all.add(new Change(
                        Quantity.OUTPUT_MW, unit, market.units().get(unit).bus(), -1)));
        int[] ends = LinkLossFeature.ends(market);
        IntStream.range(0, ends.length)
                .filter(end -> lost.connections()
                        .contains(market.grid()
                                .constraints()
                                .lossyLinks()
                                .get(end / 2)
                                .connection()))
                .forEach(end -> all.add(new Change(LinkLossFeature.DRAWN_MW, end, ends[end], 1)));
        return all;
    }

    /** By circuit that is left in an island with generators, how far it is past its emergency rating. */
    double[] excessMw(double[] flowsMw, ToDoubleFunction<Change> amountsMw) {
        double[] moreMw = new double[pickupMw.length];
        changes().forEach(change -> moreMw[change.bus()] += change.sign() * amountsMw.applyAsDouble(change));
        for (int index : lost.connections()) {
            moreMw[network.connection(index).from()] += flowsMw[index];
            moreMw[network.connection(index).to()] -= flowsMw[index];
        }
        double[] surplusMw = new double[capacityMw.length];
        IntStream.range(0, moreMw.length)
                .forEach(bus -> surplusMw[left.islands().of(bus)] += moreMw[bus]);
        Arrays.setAll(
                moreMw,
                bus -> moreMw[bus] - share(bus) * surplusMw[left.islands().of(bus)]);
        double[] movedMw = left.flowsMw(moreMw);
        return Tabulate.doubles(
                movedMw.length,
                index -> isLimited(index)
                        ? Math.abs(flowsMw[index] + movedMw[index] - left.loopFlowMw(index))
                                - network.circuits().get(index).emergencyMw()
                        : Double.NEGATIVE_INFINITY);
    }

    boolean isLimited(int circuit) {
        Circuit found = network.circuits().get(circuit);
        return found.isInService()
                && !lost.connections().contains(circuit)
                && capacityMw[left.islands().of(found.from())] > 0;
    }

    private double share(int bus) {
        return pickupMw[bus] == 0
                ? 0
                : pickupMw[bus] / capacityMw[left.islands().of(bus)];
    }

    /** By bus: the MW more on a circuit for each MW more there, which the island's generators then make less. */
    double[] shiftFactors(int circuit) {
        double[] factors = left.shiftFactors(circuit);
        double atGenerators = Aggregate.sum(factors.length, bus -> share(bus) * factors[bus]);
        int island = left.islands().of(network.circuits().get(circuit).from());
        Arrays.setAll(
                factors,
                bus -> left.islands().of(bus) == island
                                && Math.abs(factors[bus] - atGenerators) > PowerFlow.LEAST_SHIFT_FACTOR
                        ? factors[bus] - atGenerators
                        : 0);
        return factors;
    }

    /** The part of a circuit's flow after the loss that the flows before it give. */
    Flowgate gate(int circuit, double[] shiftFactors) {
        List<Flowgate.Term> terms = new ArrayList<>(List.of(new Flowgate.Term(circuit, 1)));
        lost.connections()
                .forEach(index -> terms.add(new Flowgate.Term(
                        index,
                        shiftFactors[network.connection(index).from()]
                                - shiftFactors[network.connection(index).to()])));
        return Flowgate.afterLoss(network.circuits().get(circuit), lost.id(), terms);
    }

    /** Whether the loss itself makes more islands. */
    boolean splits(Islands before) {
        return left.islands().count() > before.count();
    }
}
