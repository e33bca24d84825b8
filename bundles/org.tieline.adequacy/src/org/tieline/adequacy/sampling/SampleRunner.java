package org.tieline.adequacy.sampling;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.grid.outages.Draws;

/** Runs samples one after another, on one thread. Nothing of one sample reaches the next. */
final class SampleRunner {
    /** Hears of each interval with a shortfall, in order. */
    @FunctionalInterface
    interface Listener {
        void shortfall(int interval, double[] mwByArea);
    }

    private final PowerSystem system;
    private final int intervalCount;
    private final Margins margins;
    private final double[] firmMw;
    private final long forecastKey;
    private final OutageSpells spells;
    private final Outages outages;
    private final Transport network;
    private final Reservoirs reservoirs;
    private final boolean hasReservoirs;
    private final boolean spendingMatters;
    private final int[] areas;
    private final double[] balancesMw;
    private final double[] wantedMw;
    private final double[] importsMw;
    private final double[] shortMw;
    private @Nullable WaterPlan plan;
    private int step;
    private boolean ranOut;

    SampleRunner(
            PowerSystem system,
            List<FailingComponent> parts,
            Margins margins,
            Budgets budgets,
            double[] firmMw,
            long seed) {
        this.system = system;
        this.intervalCount = system.intervalCount();
        this.margins = margins;
        this.firmMw = firmMw;
        this.forecastKey = Draws.key(seed, "load forecast");
        this.spells = new OutageSpells(parts, firmMw.length, intervalCount);
        this.outages = new Outages(system);
        this.network = new Transport(system);
        this.reservoirs = new Reservoirs(system, budgets);
        this.spendingMatters = budgets.meetOtherReservoirs();
        this.hasReservoirs = !system.reservoirs().isEmpty();
        this.areas = IntStream.range(0, firmMw.length).toArray();
        this.balancesMw = new double[areas.length];
        this.wantedMw = new double[areas.length];
        this.importsMw = new double[areas.length];
        this.shortMw = new double[areas.length];
    }

    /** @param screened whether intervals that cannot be short are skipped */
    void run(long sample, boolean screened, Listener listener) {
        spells.draw(sample);
        step = margins.steps().pick(Draws.of(forecastKey, sample).nextDouble());
        if (!spendingMatters) {
            play(Spending.SPARING, screened, listener);
            return;
        }
        Shortfalls best = new Shortfalls();
        play(Spending.FREE, screened, best);
        ranOut = reservoirs.ranOut();
        if (ranOut && best.sumMw() > 0) {
            best = withHindsight(best, screened);
        }
        best.tell(listener);
    }

    /**
     * Hindsight may make up for a lack of water, but not for more. Else a budget that runs out would leave less
     * unserved than one that lasts, whose storage foresees nothing.
     */
    private Shortfalls withHindsight(Shortfalls free, boolean screened) {
        Shortfalls unlimited = new Shortfalls();
        play(Spending.UNLIMITED, screened, unlimited);
        if (free.sumMw() <= unlimited.sumMw() + PowerSystem.ROUNDING_MW) {
            return unlimited;
        }
        Shortfalls planned = planned();
        Shortfalls best = planned.sumMw() <= free.sumMw() + PowerSystem.ROUNDING_MW ? planned : free;
        return best.sumMw() < unlimited.sumMw() - PowerSystem.ROUNDING_MW ? unlimited : best;
    }

    private Shortfalls planned() {
        WaterPlan water = plan;
        if (water == null) {
            water = new WaterPlan(system, network);
            plan = water;
        }
        reservoirs.restart(Spending.SPARING);
        for (int interval = 0; interval < intervalCount; interval++) {
            openBlockAt(interval);
            operate(interval);
            balanceWithoutReservoirs(interval);
            water.note(interval, balancesMw, reservoirs, outages, network);
        }
        water.improve();
        Shortfalls left = new Shortfalls();
        for (int interval = 0; interval < intervalCount; interval++) {
            openBlockAt(interval);
            if (water.isShort(interval)) {
                water.balances(interval, balancesMw);
                if (shareShortfall(interval)) {
                    left.shortfall(interval, shortMw);
                }
            }
        }
        return left;
    }

    private void openBlockAt(int interval) {
        if (interval % OutageSpells.BLOCK_INTERVALS == 0) {
            spells.open(interval / OutageSpells.BLOCK_INTERVALS, outages);
        }
    }

    /** Whether a budget ran out in the last sample when it was spent freely. */
    boolean budgetRanOut() {
        return ranOut;
    }

    private void play(Spending spending, boolean screened, Listener listener) {
        reservoirs.restart(spending);
        for (int block = 0; block * OutageSpells.BLOCK_INTERVALS < intervalCount; block++) {
            if (screened && isBlockSafe(block)) {
                continue;
            }
            spells.open(block, outages);
            int end = Math.min(intervalCount, (block + 1) * OutageSpells.BLOCK_INTERVALS);
            for (int interval = block * OutageSpells.BLOCK_INTERVALS; interval < end; interval++) {
                if (!(screened && isSafe(interval)) && dispatch(interval)) {
                    listener.shortfall(interval, shortMw);
                }
            }
        }
    }

    private boolean isBlockSafe(int block) {
        for (int area = 0; area < firmMw.length; area++) {
            if (margins.leastCushionMw(step, area, block) + firmMw[area] < spells.mostLostMw(area, block)) {
                return false;
            }
        }
        return reservoirs.areFull();
    }

    private boolean isSafe(int interval) {
        for (int area = 0; area < firmMw.length; area++) {
            if (margins.cushionMw(step, area, interval) + firmMw[area] < lostMw(area, interval)) {
                return false;
            }
        }
        return reservoirs.areFull() && !outages.isAnyCut(interval);
    }

    private double lostMw(int area, int interval) {
        return outages.plantMw(area)[interval % OutageSpells.BLOCK_INTERVALS];
    }

    /** Returns whether any area is short. */
    private boolean dispatch(int interval) {
        operate(interval);
        return isLacking() && shareShortfall(interval);
    }

    private void balanceWithoutReservoirs(int interval) {
        for (int area = 0; area < firmMw.length; area++) {
            balancesMw[area] = margins.marginMw(step, area, interval) + firmMw[area] - lostMw(area, interval);
        }
    }

    private void operate(int interval) {
        balanceWithoutReservoirs(interval);
        if (hasReservoirs) {
            reservoirs.offer(interval, outages, balancesMw);
        }
        network.reset(balancesMw, outages, interval);
        network.coverDeficits();
        if (hasReservoirs) {
            reservoirs.operate(interval, network, outages, isLacking(), balancesMw);
        }
    }

    private boolean isLacking() {
        for (int area = 0; area < firmMw.length; area++) {
            if (network.balanceMw(area) < -Transport.CRUMB_MW) {
                return true;
            }
        }
        return false;
    }

    /** Each area serves its own load first. What others can spare goes to those that lack, in proportion. */
    private boolean shareShortfall(int interval) {
        for (int area = 0; area < firmMw.length; area++) {
            shortMw[area] = Math.max(0, -balancesMw[area]);
            wantedMw[area] = shortMw[area];
            balancesMw[area] += shortMw[area];
            importsMw[area] = 0;
        }
        if (firmMw.length > 1) {
            network.reset(balancesMw, outages, interval);
            network.share(Transport.TAKE, areas, wantedMw, importsMw);
        }
        boolean any = false;
        for (int area = 0; area < firmMw.length; area++) {
            double mw = shortMw[area] - importsMw[area];
            shortMw[area] = mw > PowerSystem.ROUNDING_MW ? mw : 0;
            any |= shortMw[area] > 0;
        }
        return any;
    }
}
