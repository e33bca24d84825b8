package org.tieline.regulation.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.optimization.Optimizer;
import org.tieline.regulation.market.Fluctuations;
import org.tieline.regulation.market.RegulationAuction;

/**
 * Finds the accepted set of least cost: by listing if plants are few, and else by branching on plants and the ratio.
 */
final class SetSearch {
    /** How many doubtful plants are tried in all combinations at each branch. */
    private static final int NEIGHBOURS = 8;

    /** The ratio is split where its range explains this much of what a branch's bound lacks. */
    private static final double RATIO_BLAME = 0.3;

    private static final double NARROWEST_RANGE = 1e-5;
    private static final double WHOLE = 1e-6;

    private final RegulationAuction auction;
    private final Fluctuations fluctuations;
    private final int[] candidates;
    private final SolverSettings effort;
    private final int listedPlants;
    private final long startNs = System.nanoTime();
    private final MonitoredFlowgates watched;
    private final PriorityQueue<Branch> queue = new PriorityQueue<>(Comparator.comparingDouble(Branch::leastPerH));

    /** The lowest bound of all that was given up unsettled, within the gap or for lack of time. */
    private double droppedPerH = Double.POSITIVE_INFINITY;

    /**
     * @param leastPerH no set costs less; infinite if none is feasible
     * @param sets how many had their program solved
     */
    record Found(Optional<BitSet> best, double leastPerH, int sets) {}

    SetSearch(RegulationAuction auction, SolverSettings effort, int listedPlants) {
        this.auction = auction;
        this.watched = auction.watchlist();
        this.fluctuations = auction.fluctuations();
        this.candidates = auction.candidates();
        this.effort = effort;
        this.listedPlants = listedPlants;
    }

    Found run() {
        try (Trials trials = new Trials(auction, fluctuations, effort.solver(), watched, this::timeIsUp)) {
            if (candidates.length <= listedPlants) {
                drop(trials.settle(new BitSet(), candidates));
            } else {
                branchAndBound(trials);
            }
            return new Found(trials.best(), Math.min(droppedPerH, trials.bestPerH()), trials.count());
        }
    }

    private void branchAndBound(Trials trials) {
        queue.add(new Branch(
                new BitSet(),
                new BitSet(),
                fluctuations.imposed().orElse(0),
                fluctuations.imposed().orElse(1),
                Double.NEGATIVE_INFINITY,
                List.of()));
        try (Optimizer optimizer = new Optimizer(effort.solver())) {
            do {
                Branch branch = queue.remove();
                int[] open = branch.open(candidates);
                if (!isWorthwhile(branch.leastPerH(), trials)) {
                    drop(branch.leastPerH());
                } else if (open.length <= Math.min(NEIGHBOURS, listedPlants)) {
                    drop(Math.max(branch.leastPerH(), trials.settle(branch.in(), open)));
                } else {
                    new Relaxation(auction, fluctuations, branch, watched)
                            .solve(optimizer)
                            .ifPresent(it -> explore(branch.bounded(it.boundPerH(), it.tangents()), it, trials));
                }
            } while (!queue.isEmpty() && !timeIsUp());
        }
        queue.forEach(branch -> drop(branch.leastPerH()));
    }

    private void explore(Branch branch, Relaxation.Relaxed relaxed, Trials trials) {
        if (!isWorthwhile(branch.leastPerH(), trials)) {
            drop(branch.leastPerH());
            return;
        }
        int[] byDoubt = Arrays.stream(branch.open(candidates))
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(it -> -doubtMw(relaxed, it))
                        .thenComparingDouble(it -> relaxed.flipPerH()[it]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] neighbours = Arrays.copyOf(byDoubt, Math.min(NEIGHBOURS, listedPlants));
        BitSet rounded = new BitSet();
        Arrays.stream(candidates).filter(it -> relaxed.shares()[it] > 0.5).forEach(rounded::set);
        Arrays.stream(neighbours).forEach(rounded::clear);
        trials.settle(rounded, neighbours);

        Branch narrowed = branch;
        for (int plant : Arrays.copyOfRange(byDoubt, 1, byDoubt.length)) {
            double flippedPerH = relaxed.boundPerH() + relaxed.flipPerH()[plant];
            if (doubtMw(relaxed, plant) == 0 && !isWorthwhile(flippedPerH, trials)) {
                drop(flippedPerH);
                narrowed = narrowed.deciding(plant, relaxed.shares()[plant] > 0.5);
            }
        }
        split(narrowed, relaxed, byDoubt[0], trials.bestPerH() - branch.leastPerH());
    }

    private void split(Branch branch, Relaxation.Relaxed relaxed, int plant, double lackingPerH) {
        double low = branch.lowRatio();
        double high = branch.highRatio();
        boolean blamed = relaxed.missedPerH() > RATIO_BLAME * lackingPerH
                || doubtMw(relaxed, plant) == 0 && relaxed.ratio() > low + NARROWEST_RANGE;
        if (blamed && high - low > NARROWEST_RANGE) {
            queue.add(branch.within(low, (low + high) / 2));
            queue.add(branch.within((low + high) / 2, high));
        } else {
            queue.add(branch.deciding(plant, true));
            queue.add(branch.deciding(plant, false));
        }
    }

    /** How much of a plant's offer the relaxation leaves undecided. */
    private double doubtMw(Relaxation.Relaxed relaxed, int plant) {
        double share = Math.min(relaxed.shares()[plant], 1 - relaxed.shares()[plant]);
        return share < WHOLE ? 0 : share * auction.bids().get(plant).uncertainMw();
    }

    private boolean isWorthwhile(double boundPerH, Trials trials) {
        return trials.mayWin(boundPerH)
                && (trials.best().isEmpty() || ProvenClearing.gap(trials.bestPerH(), boundPerH) > effort.gap());
    }

    private void drop(double boundPerH) {
        droppedPerH = Math.min(droppedPerH, boundPerH);
    }

    private boolean timeIsUp() {
        effort.progress().checkCancelled();
        return (System.nanoTime() - startNs) / 1e9 > effort.timeLimitS();
    }
}
