package org.tieline.adequacy.sampling;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tieline.adequacy.system.Corridor;
import org.tieline.adequacy.system.PowerSystem;

/**
 * Moves power between areas along augmenting paths. Each area has a balance, positive for a surplus, and a border node
 * that corridors join, so that its own limits hold its net exchange and not what passes through.
 */
final class Transport {
    /** Offers power to areas that lack it. */
    static final int GIVE = 1;

    /** Asks for power from areas that have it to spare. */
    static final int TAKE = -1;

    static final double CRUMB_MW = 1e-9;

    private static final double NOTHING_MW = 1e-12;
    private static final int UNSEEN = -2;
    private static final int ORIGIN = -1;

    private final PowerSystem system;
    private final int areaCount;

    /** Arc 2k runs one way and arc 2k + 1 back. */
    private final int[] heads;

    private final int[][] arcsFrom;
    private final double[] intactMw;

    /** The room left on each arc, and then the balance of each area. */
    private final double[] state;

    private final double[] saved;
    private final int[] reachedBy;
    private final int[] queue;

    Transport(PowerSystem system) {
        this.system = system;
        areaCount = system.areas().size();
        heads = new int[2 * (areaCount + system.corridors().size())];
        state = new double[heads.length + areaCount];
        for (int area = 0; area < areaCount; area++) {
            join(2 * area, area, areaCount + area);
            state[2 * area] = system.areas().get(area).exportLimitMw();
            state[2 * area + 1] = system.areas().get(area).importLimitMw();
        }
        for (int index = 0; index < system.corridors().size(); index++) {
            Corridor corridor = system.corridors().get(index);
            join(2 * (areaCount + index), areaCount + corridor.from(), areaCount + corridor.to());
        }
        rate(path -> false);
        intactMw = Arrays.copyOf(state, heads.length);
        arcsFrom = new int[2 * areaCount][];
        Arrays.setAll(
                arcsFrom,
                node -> IntStream.range(0, heads.length)
                        .filter(arc -> heads[arc ^ 1] == node)
                        .toArray());
        saved = new double[state.length];
        reachedBy = new int[arcsFrom.length];
        queue = new int[arcsFrom.length];
    }

    private void join(int arc, int from, int to) {
        heads[arc] = to;
        heads[arc + 1] = from;
    }

    private void rate(IntPredicate isCut) {
        int path = 0;
        int arc = 2 * areaCount;
        for (Corridor corridor : system.corridors()) {
            double forwardMw = 0;
            double reverseMw = 0;
            for (Corridor.Path each : corridor.paths()) {
                if (!isCut.test(path++)) {
                    forwardMw += each.forwardMw();
                    reverseMw += each.reverseMw();
                }
            }
            state[arc++] = Math.min(forwardMw, corridor.forwardLimitMw());
            state[arc++] = Math.min(reverseMw, corridor.reverseLimitMw());
        }
    }

    /** Starts afresh, with no flow. */
    void reset(double[] balancesMw, Outages outages, int interval) {
        System.arraycopy(intactMw, 0, state, 0, heads.length);
        System.arraycopy(balancesMw, 0, state, heads.length, areaCount);
        if (outages.isAnyCut(interval)) {
            rate(path -> outages.isCut(path, interval));
        }
    }

    double balanceMw(int area) {
        return state[heads.length + area];
    }

    int arcCount() {
        return heads.length;
    }

    int head(int arc) {
        return heads[arc];
    }

    /** Fills the start of each array: with the room left on each arc, and with the balance of each area. */
    void copyTo(double[] roomMw, double[] balancesMw) {
        System.arraycopy(state, 0, roomMw, 0, heads.length);
        System.arraycopy(state, heads.length, balancesMw, 0, areaCount);
    }

    /** Covers as much of all deficits from surpluses as the network allows. */
    void coverDeficits() {
        for (int area = 0; area < areaCount; area++) {
            double lackMw = -balanceMw(area);
            if (lackMw > 0) {
                state[heads.length + area] += move(TAKE, area, lackMw);
            }
        }
    }

    /** Gives or takes as much as it can at an area, up to an amount, and returns how much. */
    double move(int sense, int area, double wantedMw) {
        double leftMw = wantedMw;
        while (leftMw > NOTHING_MW) {
            int end = search(sense, area);
            if (end < 0) {
                break;
            }
            double mw = Math.min(leftMw, -sense * balanceMw(end));
            for (int node = end; node != area; node = heads[reachedBy[node] ^ 1]) {
                mw = Math.min(mw, state[flowing(sense, reachedBy[node])]);
            }
            for (int node = end; node != area; node = heads[reachedBy[node] ^ 1]) {
                state[flowing(sense, reachedBy[node])] -= mw;
                state[flowing(sense, reachedBy[node]) ^ 1] += mw;
            }
            state[heads.length + end] += sense * mw;
            leftMw -= mw;
        }
        return wantedMw - leftMw;
    }

    /** Power that is taken flows against the direction of the search. */
    private static int flowing(int sense, int arc) {
        return sense == GIVE ? arc : arc ^ 1;
    }

    /** The nearest area that can be given to, or taken from; negative if there is none. */
    private int search(int sense, int origin) {
        Arrays.fill(reachedBy, UNSEEN);
        reachedBy[origin] = ORIGIN;
        queue[0] = origin;
        int length = 1;
        for (int at = 0; at < length; at++) {
            int node = queue[at];
            if (node < areaCount && -sense * balanceMw(node) > NOTHING_MW) {
                return node;
            }
            for (int arc : arcsFrom[node]) {
                if (reachedBy[heads[arc]] == UNSEEN && state[flowing(sense, arc)] > NOTHING_MW) {
                    reachedBy[heads[arc]] = arc;
                    queue[length++] = heads[arc];
                }
            }
        }
        return -1;
    }

    /**
     * Moves as much as it can for several claims, and meets the same share of each as far as the network allows. The
     * result does not depend on their order.
     *
     * @param wantedMw is used up
     * @param movedMw is added to
     */
    void share(int sense, int[] areas, double[] wantedMw, double[] movedMw) {
        double[] trialMw = new double[areas.length];
        boolean[] blocked = new boolean[areas.length];
        for (double met = 0; met < 1; ) {
            System.arraycopy(state, 0, saved, 0, state.length);
            met = 1;
            // Dinkelbach's method: the claims behind the tightest cut set the share that all can have.
            while (!moveAll(sense, areas, wantedMw, met, trialMw)) {
                double gotMw = 0;
                double askedMw = 0;
                for (int claim = 0; claim < areas.length; claim++) {
                    blocked[claim] = search(sense, areas[claim]) < 0;
                    gotMw += blocked[claim] ? trialMw[claim] : 0;
                    askedMw += blocked[claim] ? wantedMw[claim] : 0;
                }
                met = gotMw / askedMw;
                System.arraycopy(saved, 0, state, 0, state.length);
            }
            for (int claim = 0; claim < areas.length; claim++) {
                movedMw[claim] += trialMw[claim];
                wantedMw[claim] *= blocked[claim] ? 0 : 1 - met;
            }
        }
    }

    private boolean moveAll(int sense, int[] areas, double[] wantedMw, double share, double[] movedMw) {
        boolean all = true;
        for (int claim = 0; claim < areas.length; claim++) {
            movedMw[claim] = move(sense, areas[claim], share * wantedMw[claim]);
            all &= movedMw[claim] >= share * wantedMw[claim] - CRUMB_MW;
        }
        return all;
    }
}
