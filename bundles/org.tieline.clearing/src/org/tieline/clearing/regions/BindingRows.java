package org.tieline.clearing.regions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.tieline.base.Tabulate;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Flowgate;
import org.tieline.grid.flow.Islands;

/** The rows that bind in a region: the balance of each island, and then the flowgates that are at a limit. */
final class BindingRows {
    private static final int MOST_SUSPECTS = 6;

    private final List<Suspect> suspects = new CopyOnWriteArrayList<>();
    private final FullFlows shared;
    private final BitSet full = new BitSet();
    private final Market market;
    private final OfferLayout layout;
    private final List<Flowgate> gates;
    private final double[] limitsMw;
    private final double[] loopFlowsMw;
    private final double[][] tieWeights;
    private final double[][] shiftFactors;

    private record Suspect(Flowgate gate, double[] shiftFactors, double loopFlowMw) {}

    /** @param flowsMw by connection, in an interval of the region */
    BindingRows(FullFlows shared, OfferLayout layout, double[] flowsMw) {
        this.shared = shared;
        this.market = shared.market();
        this.layout = layout;
        this.gates = new ArrayList<>();
        for (List<Flowgate> more = reached(flowsMw); !more.isEmpty(); more = reached(flowsMw)) {
            gates.addAll(more);
            more.stream()
                    .filter(it -> it.kind() == Flowgate.Kind.LINE)
                    .forEach(it -> full.set(it.terms().get(0).connection()));
        }
        this.limitsMw = Tabulate.doubles(
                gates,
                gate -> gate.maxMw() - gate.flowMw(flowsMw) < gate.flowMw(flowsMw) - gate.minMw()
                        ? gate.maxMw()
                        : gate.minMw());
        this.shiftFactors =
                gates.stream().map(shared.market().powerFlow()::shiftFactors).toArray(double[][]::new);
        int circuits = market.network().circuits().size();
        this.loopFlowsMw = Tabulate.doubles(
                gates,
                gate -> gate.flowMw(it -> it < circuits ? market.powerFlow().loopFlowMw(it) : 0));
        this.tieWeights = gates.stream()
                .map(gate -> IntStream.range(circuits, flowsMw.length)
                        .mapToDouble(tie -> gate.flowMw(it -> it == tie ? 1 : 0))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The flowgates at or past a limit that are not among these rows. */
    List<Flowgate> reached(double[] flowsMw) {
        List<Flowgate> reached = new ArrayList<>();
        double[] lowestMw = shared.lowestMw();
        double[] highestMw = shared.highestMw();
        for (int index = 0; index < lowestMw.length; index++) {
            if ((flowsMw[index] >= highestMw[index] || flowsMw[index] <= lowestMw[index]) && !full.get(index)) {
                reached.add(Flowgate.of(market.network().circuits().get(index), index, 0));
            }
        }
        for (Flowgate gate : market.network().gates()) {
            if (gate.excessMw(gate.flowMw(flowsMw)) >= -Market.VOLUME_TOLERANCE_MW && !gates.contains(gate)) {
                reached.add(gate);
            }
        }
        if (reached.isEmpty() && market.security().isPresent()) {
            return market.networks()
                    .base()
                    .insecure(flowsMw, Market.VOLUME_TOLERANCE_MW, gate -> !gates.contains(gate));
        }
        return reached;
    }

    /** Remembers a line that has put an interval outside the region. That changes no answer, only how soon it comes. */
    void suspect(Flowgate gate) {
        if (gate.kind() == Flowgate.Kind.LINE
                && suspects.size() < MOST_SUSPECTS
                && suspects.stream().noneMatch(it -> it.gate().equals(gate))) {
            suspects.add(new Suspect(
                    gate,
                    shared.market().powerFlow().shiftFactors(gate),
                    market.powerFlow().loopFlowMw(gate.terms().get(0).connection())));
        }
    }

    /** A few products with shift factors are cheaper than a power flow. */
    boolean suspectsExceed(double[] injectionsMw, double byMw) {
        for (Suspect suspect : suspects) {
            if (suspect.gate().excessMw(suspect.loopFlowMw() + DenseAlgebra.dot(suspect.shiftFactors(), injectionsMw))
                    > byMw) {
                return true;
            }
        }
        return false;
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
        for (int gate = 0; gate < gates.size(); gate++) {
            column[islandCount() + gate] =
                    piece.gain(shiftFactors[gate]) + (piece.isLink() ? tieWeights[gate][index - layout.firstTie()] : 0);
        }
        return column;
    }

    /** What the free pieces must add to each row, given what all others inject and what links at a limit carry. */
    double[] missingMw(double[] injectionsMw, double[] volumesMw) {
        double[] missingMw = new double[count()];
        addTotals(injectionsMw, -1, missingMw);
        for (int gate = 0; gate < gates.size(); gate++) {
            missingMw[islandCount() + gate] =
                    limitsMw[gate] - DenseAlgebra.dot(shiftFactors[gate], injectionsMw) - loopFlowsMw[gate];
            for (int at = 0; at < tieWeights[gate].length; at++) {
                missingMw[islandCount() + gate] -= tieWeights[gate][at] * volumesMw[layout.firstTie() + at];
            }
        }
        return missingMw;
    }

    private void addTotals(double[] byBus, double sign, double[] byRow) {
        Islands islands = market.islands();
        if (islands.count() == 1) {
            byRow[0] += sign * DenseAlgebra.sum(byBus);
            return;
        }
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
            DenseAlgebra.addTo(prices, duals[islandCount() + gate], shiftFactors[gate]);
        }
        return prices;
    }

    /** What a piece earns per MW. A link also pays for the flowgates that it is part of. */
    double earnings(int index, double[] duals, double[] prices) {
        OfferLayout.Piece piece = layout.piece(index);
        double earnings = piece.gain(prices);
        for (int gate = 0; piece.isLink() && gate < gates.size(); gate++) {
            earnings += duals[islandCount() + gate] * tieWeights[gate][index - layout.firstTie()];
        }
        return earnings;
    }
}
