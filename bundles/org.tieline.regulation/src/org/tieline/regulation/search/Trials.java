package org.tieline.regulation.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Solver;
import org.tieline.regulation.market.Fluctuations;
import org.tieline.regulation.market.RegulationAuction;
import org.tieline.regulation.market.SetProgram;

/** Tries accepted sets and keeps the best. A set gets a linear program only if no dual bound rules it out. */
final class Trials implements AutoCloseable {
    /** Costs this close, relatively, are equal. */
    private static final double TIE = 1e-9;

    /** Older bounds come from sets far away, and seldom rule anything out. */
    private static final int RECENT_BOUNDS = 30;

    private final RegulationAuction auction;
    private final Fluctuations fluctuations;
    private final Optimizer optimizer;
    private final MonitoredFlowgates watched;
    private final BooleanSupplier timeIsUp;
    private final Set<BitSet> tried = new HashSet<>();
    private final List<DualBound> bounds = new ArrayList<>();
    private Optional<BitSet> best = Optional.empty();
    private double bestPerH = Double.POSITIVE_INFINITY;

    Trials(
            RegulationAuction auction,
            Fluctuations fluctuations,
            Solver solver,
            MonitoredFlowgates watched,
            BooleanSupplier timeIsUp) {
        this.auction = auction;
        this.fluctuations = fluctuations;
        this.optimizer = new Optimizer(solver);
        this.watched = watched;
        this.timeIsUp = timeIsUp;
    }

    /**
     * Settles every set that holds the given plants and any of the open ones.
     *
     * @return the least cost of those that time did not allow to settle; infinite if there are none
     */
    double settle(BitSet given, int[] open) {
        double[] ratios = new double[1 << open.length];
        double[][] netMw = new double[open.length + 1][fluctuations.steps()];
        netMw[0] = fluctuations.netMw(given);
        listRatios(open, netMw, 0, fluctuations.travelMw(given), ratios);
        int[] plants = given.stream().toArray();
        double[] leastPerH = new double[ratios.length];
        Arrays.fill(leastPerH, Double.NEGATIVE_INFINITY);
        int[] alive = IntStream.range(0, ratios.length).toArray();
        int count = alive.length;
        int applied = Math.max(0, bounds.size() - RECENT_BOUNDS);
        while (true) {
            int kept = 0;
            int next = -1;
            for (int position = 0; position < count; position++) {
                int mask = alive[position];
                for (int bound = bounds.size() - 1; bound >= applied && mayWin(leastPerH[mask]); bound--) {
                    leastPerH[mask] =
                            Math.max(leastPerH[mask], bounds.get(bound).costPerH(plants, open, mask, ratios[mask]));
                }
                if (mayWin(leastPerH[mask])) {
                    alive[kept++] = mask;
                    next = next < 0 || leastPerH[mask] < leastPerH[next] ? mask : next;
                }
            }
            count = kept;
            applied = bounds.size();
            if (next < 0) {
                return Double.POSITIVE_INFINITY;
            }
            if (timeIsUp.getAsBoolean() && !tried.isEmpty()) {
                return leastPerH[next];
            }
            attempt(union(given, open, next), ratios[next]);
            leastPerH[next] = Double.POSITIVE_INFINITY;
        }
    }

    /** Depth first, so that each set costs one pass over the signals. {@code netMw} has a row for each depth. */
    private void listRatios(int[] open, double[][] netMw, int mask, double grossMw, double[] ratios) {
        int depth = Integer.bitCount(mask);
        ratios[mask] = fluctuations.ratio(netMw[depth], grossMw);
        for (int bit = Integer.SIZE - Integer.numberOfLeadingZeros(mask); bit < open.length; bit++) {
            System.arraycopy(netMw[depth], 0, netMw[depth + 1], 0, fluctuations.steps());
            fluctuations.add(netMw[depth + 1], 1, open[bit]);
            listRatios(open, netMw, mask | 1 << bit, grossMw + fluctuations.travelMw(open[bit]), ratios);
        }
    }

    private static BitSet union(BitSet given, int[] open, int mask) {
        BitSet set = (BitSet) given.clone();
        IntStream.range(0, open.length).filter(bit -> (mask >> bit & 1) == 1).forEach(bit -> set.set(open[bit]));
        return set;
    }

    private void attempt(BitSet accepted, double ratio) {
        if (!tried.add(accepted)) {
            return;
        }
        SetProgram set = SetProgram.of(auction, accepted, ratio, false, watched);
        Optional<Solution> solution = set.form().solve(optimizer);
        if (solution.isEmpty()) {
            SetProgram elastic = SetProgram.of(auction, accepted, ratio, true, watched);
            elastic.form().solve(optimizer).ifPresent(it -> bounds.add(new DualBound(elastic, it, true)));
            return;
        }
        bounds.add(new DualBound(set, solution.get(), false));
        double costPerH = set.form().program().objective(solution.get().values());
        if (mayWin(costPerH)) {
            best = Optional.of(accepted);
            bestPerH = costPerH;
        }
    }

    boolean mayWin(double costPerH) {
        return best.isEmpty() ? costPerH < bestPerH : costPerH < bestPerH - TIE * (1 + Math.abs(bestPerH));
    }

    Optional<BitSet> best() {
        return best;
    }

    /** Infinite until a set is feasible. */
    double bestPerH() {
        return bestPerH;
    }

    int count() {
        return tried.size();
    }

    @Override
    public void close() {
        optimizer.close();
    }
}
