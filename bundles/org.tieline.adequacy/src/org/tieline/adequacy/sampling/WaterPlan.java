package org.tieline.adequacy.sampling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.Reservoir;

/**
 * Improves one run through a sample with hindsight. The run is a flow through areas and reservoirs over time, and each
 * shortfall draws on energy that was left over, along augmenting paths. Paths that lose nothing in storage come first,
 * so water charges a store only for a shortfall that it cannot serve itself.
 *
 * <p>Each interval has the nodes and arcs of {@link Transport}, and then a node and three pairs of arcs for each
 * reservoir. Energy is in MW for one interval. The room of an arc is measured at its head, after its loss.
 */
final class WaterPlan {
    private static final int GIVE = 0;
    private static final int CHARGE = 2;
    private static final int KEEP = 4;
    private static final int ARCS_EACH = 6;
    private static final double GAIN_ROUNDING = 1e-9;

    private final List<Reservoir> reservoirs;
    private final double stepHours;
    private final int areaCount;
    private final int firstArc;
    private final int nodeCount;
    private final int[] heads;
    private final double[] gains;

    /** How many intervals an arc's head lies after its tail. Its room is filed under the earlier of the two. */
    private final int[] delays;

    private final int[][] arcsInto;

    /** For each pass, the share of its energy that a path must deliver. */
    private final double[] leastGains;

    private final double[][] roomMw;

    /** By interval and node: what is left over, or negative for a shortfall. */
    private final double[][] spareMw;

    /** By interval and area: the balance without reservoirs. */
    private final double[][] ownMw;

    /** These four count nodes through all intervals. */
    private final int[] seenBy;

    private final int[] leavingArc;
    private final double[] gainToSink;
    private final int[] queue;
    private int search;

    /** Nodes that a search saw in vain have this mark for the rest of the pass. */
    private int exhausted;

    WaterPlan(PowerSystem system, Transport network) {
        reservoirs = system.reservoirs();
        stepHours = system.almanac().axis().stepHours();
        areaCount = system.areas().size();
        nodeCount = 2 * areaCount + reservoirs.size();
        firstArc = network.arcCount();
        heads = new int[firstArc + ARCS_EACH * reservoirs.size()];
        gains = new double[heads.length];
        delays = new int[heads.length];
        Arrays.fill(gains, 1);
        IntStream.range(0, firstArc).forEach(arc -> heads[arc] = network.head(arc));
        for (int index = 0; index < reservoirs.size(); index++) {
            Reservoir it = reservoirs.get(index);
            int arc = firstArc + ARCS_EACH * index;
            Arrays.fill(heads, arc, arc + ARCS_EACH, 2 * areaCount + index);
            heads[arc + GIVE] = it.area();
            heads[arc + CHARGE + 1] = it.area();
            gains[arc + CHARGE] = it.roundTripShare();
            gains[arc + CHARGE + 1] = 1 / it.roundTripShare();
            delays[arc + KEEP] = 1;
            delays[arc + KEEP + 1] = -1;
        }
        arcsInto = new int[nodeCount][];
        Arrays.setAll(
                arcsInto,
                node -> IntStream.range(0, heads.length)
                        .filter(arc -> heads[arc] == node)
                        .toArray());
        leastGains = reservoirs.stream()
                .map(Reservoir::roundTripShare)
                .flatMap(share -> Stream.of(1.0, share, share * share, 0.0))
                .distinct()
                .sorted(Comparator.reverseOrder())
                .mapToDouble(it -> it)
                .toArray();
        roomMw = new double[system.intervalCount()][heads.length];
        spareMw = new double[roomMw.length][nodeCount];
        ownMw = new double[roomMw.length][areaCount];
        seenBy = new int[Math.multiplyExact(roomMw.length, nodeCount)];
        leavingArc = new int[seenBy.length];
        gainToSink = new double[seenBy.length];
        queue = new int[seenBy.length];
    }

    /** Notes what reservoirs did in an interval of the run, and the flows that go with it. */
    void note(int interval, double[] balancesMw, Reservoirs run, Outages outages, Transport network) {
        System.arraycopy(balancesMw, 0, ownMw[interval], 0, areaCount);
        double[] room = roomMw[interval];
        for (int index = 0; index < reservoirs.size(); index++) {
            Reservoir it = reservoirs.get(index);
            int arc = firstArc + ARCS_EACH * index;
            double usableMw = run.usableMw(index, interval, outages);
            double gainedMw = run.gainedMwh(index) / stepHours;
            double heldMw = run.heldMwh(index) / stepHours;
            boolean last = interval + 1 == roomMw.length || it.refillsAt(interval + 1);
            room[arc + GIVE + 1] = Math.max(0, -gainedMw);
            room[arc + GIVE] = usableMw - room[arc + GIVE + 1];
            room[arc + CHARGE + 1] = Math.max(0, gainedMw) / it.roundTripShare();
            room[arc + CHARGE] = (Math.min(it.chargeMw(), usableMw) - room[arc + CHARGE + 1]) * it.roundTripShare();
            room[arc + KEEP] = last ? 0 : it.energyMwh() / stepHours - heldMw;
            room[arc + KEEP + 1] = last ? 0 : heldMw;
            spareMw[interval][2 * areaCount + index] = last ? heldMw : 0;
        }
        balances(interval, balancesMw);
        network.reset(balancesMw, outages, interval);
        network.coverDeficits();
        network.copyTo(room, spareMw[interval]);
    }

    /** Each area's balance with what its reservoirs give and take in the plan. */
    void balances(int interval, double[] balancesMw) {
        System.arraycopy(ownMw[interval], 0, balancesMw, 0, areaCount);
        for (int index = 0; index < reservoirs.size(); index++) {
            int arc = firstArc + ARCS_EACH * index;
            balancesMw[reservoirs.get(index).area()] +=
                    roomMw[interval][arc + GIVE + 1] - roomMw[interval][arc + CHARGE + 1];
        }
    }

    boolean isShort(int interval) {
        for (int area = 0; area < areaCount; area++) {
            if (spareMw[interval][area] < -Transport.CRUMB_MW) {
                return true;
            }
        }
        return false;
    }

    /** Serves what it can of all shortfalls, the earliest first, once every interval has been noted. */
    void improve() {
        Arrays.fill(seenBy, 0);
        search = 0;
        for (double leastGain : leastGains) {
            exhausted = ++search;
            for (int interval = 0; interval < roomMw.length; interval++) {
                for (int area = 0; area < areaCount; area++) {
                    serve(interval, area, leastGain);
                }
            }
        }
    }

    private void serve(int interval, int area, double leastGain) {
        int sink = interval * nodeCount + area;
        while (spareMw[interval][area] < -Transport.CRUMB_MW && seenBy[sink] != exhausted) {
            int source = nearestSpare(sink, leastGain);
            if (source >= 0) {
                send(source, sink);
            }
        }
    }

    /** Searches against the flow. Negative if nothing can reach the sink. */
    private int nearestSpare(int sink, double leastGain) {
        seenBy[sink] = ++search;
        queue[0] = sink;
        gainToSink[sink] = 1;
        int length = 1;
        for (int at = 0; at < length; at++) {
            int interval = queue[at] / nodeCount;
            int node = queue[at] % nodeCount;
            if (spareMw[interval][node] > Transport.CRUMB_MW) {
                return queue[at];
            }
            for (int arc : arcsInto[node]) {
                int from = interval - delays[arc];
                int tail = from * nodeCount + heads[arc ^ 1];
                double gain = gains[arc] * gainToSink[queue[at]];
                if (hasRoom(arc, Math.min(from, interval)) && gain >= leastGain - GAIN_ROUNDING && isUnseen(tail)) {
                    seenBy[tail] = search;
                    leavingArc[tail] = arc;
                    gainToSink[tail] = gain;
                    queue[length++] = tail;
                }
            }
        }
        for (int at = 0; at < length; at++) {
            seenBy[queue[at]] = exhausted;
        }
        return -1;
    }

    private boolean hasRoom(int arc, int interval) {
        return interval >= 0 && roomMw[interval][arc] > Transport.CRUMB_MW;
    }

    private boolean isUnseen(int node) {
        return seenBy[node] != search && seenBy[node] != exhausted;
    }

    private void send(int source, int sink) {
        double mw = spareMw[source / nodeCount][source % nodeCount];
        double gain = 1;
        for (int node = source; node != sink; node = next(node)) {
            gain *= gains[leavingArc[node]];
            mw = Math.min(mw, roomAfter(node)[leavingArc[node]] / gain);
        }
        mw = Math.min(mw, -spareMw[sink / nodeCount][sink % nodeCount] / gain);
        spareMw[source / nodeCount][source % nodeCount] -= mw;
        for (int node = source; node != sink; node = next(node)) {
            int arc = leavingArc[node];
            roomAfter(node)[arc ^ 1] += mw;
            mw *= gains[arc];
            roomAfter(node)[arc] -= mw;
        }
        spareMw[sink / nodeCount][sink % nodeCount] += mw;
    }

    private int next(int node) {
        return (node / nodeCount + delays[leavingArc[node]]) * nodeCount + heads[leavingArc[node]];
    }

    private double[] roomAfter(int node) {
        return roomMw[Math.min(node, next(node)) / nodeCount];
    }
}
