package org.tieline.clearing.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tieline.clearing.formulation.OfferLayout;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Circuit;
import org.tieline.grid.Flowgate;
import org.tieline.grid.flow.Islands;

/** The rows that bind in a region: the balance of each island, and then the flowgates that are at a limit. */
final class Rows {
    private final Market market;
    private final OfferLayout layout;
    private final List<Flowgate> gates;
    private final double[] limitsMw;
    private final double[][] shiftFactors;

    /** @param flowsMw by connection, in an interval of the region */
    Rows(Market market, OfferLayout layout, double[] flowsMw, Function<Flowgate, double[]> factors) {
        this.market = market;
        this.layout = layout;
        this.gates = new ArrayList<>();
        for (List<Flowgate> more = reached(flowsMw); !more.isEmpty(); more = reached(flowsMw)) {
            gates.addAll(more);
        }
        this.limitsMw = gates.stream()
                .mapToDouble(gate -> gate.maxMw() - gate.flowMw(flowsMw) < gate.flowMw(flowsMw) - gate.minMw()
                        ? gate.maxMw()
                        : gate.minMw())
                .toArray();
        this.shiftFactors = gates.stream().map(factors).toArray(double[][]::new);
    }

    /** The flowgates at or past a limit that are not among these rows. */
    List<Flowgate> reached(double[] flowsMw) {
        List<Flowgate> reached = new ArrayList<>();
        List<Circuit> circuits = market.network().circuits();
        for (int index = 0; index < circuits.size(); index++) {
            Circuit circuit = circuits.get(index);
            if (flowsMw[index] >= circuit.maxMw() - Market.VOLUME_TOLERANCE_MW
                    || flowsMw[index] <= circuit.minMw() + Market.VOLUME_TOLERANCE_MW) {
                reached.add(Flowgate.of(circuit, index, 0));
            }
        }
        for (Flowgate gate : market.network().gates()) {
            if (gate.excessMw(gate.flowMw(flowsMw)) >= -Market.VOLUME_TOLERANCE_MW) {
                reached.add(gate);
            }
        }
        reached.removeAll(gates);
        if (reached.isEmpty() && market.security().isPresent()) {
            return market.security().get().reached(flowsMw, Market.VOLUME_TOLERANCE_MW, gate -> !gates.contains(gate));
        }
        return reached;
    }

    int islandCount() {
        return market.islands().count();
    }

    int count() {
        return islandCount() + gates.size();
    }

    List<Flowgate> gates() {
        return gates;
    }

    /** The sign that a gate's dual may have: -1 at its upper limit, 1 at its lower, and 0 for either. */
    int sign(int gate) {
        Flowgate found = gates.get(gate);
        return found.minMw() == found.maxMw() ? 0 : limitsMw[gate] == found.maxMw() ? -1 : 1;
    }

    /** What each MW of a piece adds to each row. */
    double[] column(int index) {
        OfferLayout.Piece piece = layout.piece(index);
        double[] byBus = new double[market.network().busCount()];
        piece.inject(1, byBus);
        double[] column = new double[count()];
        addTotals(byBus, 1, column);
        int connection = market.network().circuits().size() + index - layout.firstTie();
        for (int gate = 0; gate < gates.size(); gate++) {
            column[islandCount() + gate] = piece.gain(shiftFactors[gate])
                    + (piece.isLink() ? gates.get(gate).flowMw(it -> it == connection ? 1 : 0) : 0);
        }
        return column;
    }

    /** What the free pieces must add to each row, given what all others inject and what links at a limit carry. */
    double[] missingMw(double[] injectionsMw, double[] volumesMw) {
        double[] missingMw = new double[count()];
        addTotals(injectionsMw, -1, missingMw);
        int circuits = market.network().circuits().size();
        for (int gate = 0; gate < gates.size(); gate++) {
            missingMw[islandCount() + gate] = limitsMw[gate]
                    - Dense.dot(shiftFactors[gate], injectionsMw)
                    - gates.get(gate)
                            .flowMw(it -> it < circuits
                                    ? market.powerFlow().loopFlowMw(it)
                                    : volumesMw[layout.firstTie() + it - circuits]);
        }
        return missingMw;
    }

    private void addTotals(double[] byBus, double sign, double[] byRow) {
        Islands islands = market.islands();
        for (int bus = 0; bus < byBus.length; bus++) {
            byRow[islands.of(bus)] += sign * byBus[bus];
        }
    }

    /** By bus, what a MW put in there earns at these duals. */
    double[] prices(double[] duals) {
        Islands islands = market.islands();
        double[] prices = new double[market.network().busCount()];
        for (int bus = 0; bus < prices.length; bus++) {
            prices[bus] = duals[islands.of(bus)];
        }
        for (int gate = 0; gate < gates.size(); gate++) {
            Dense.addTo(prices, duals[islandCount() + gate], shiftFactors[gate]);
        }
        return prices;
    }

    /** What a piece earns per MW. A link also pays for the flowgates that it is part of. */
    double earnings(int index, double[] duals, double[] prices) {
        OfferLayout.Piece piece = layout.piece(index);
        double earnings = piece.gain(prices);
        int connection = market.network().circuits().size() + index - layout.firstTie();
        for (int gate = 0; piece.isLink() && gate < gates.size(); gate++) {
            earnings += duals[islandCount() + gate] * gates.get(gate).flowMw(it -> it == connection ? 1 : 0);
        }
        return earnings;
    }
}
