package org.tieline.adequacy.sampling;

import java.util.Arrays;
import java.util.List;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.Reservoir;

/**
 * The energy in all reservoirs through one sample. They discharge only against a shortfall, those that would last
 * longest first, and charge from any surplus, those that would run out soonest first. Levelling their times to go
 * leaves the least energy unserved without foresight (Evans and others, in Lavin 2021, chapter 7). Generators with
 * a budget may also give energy as any generator does: see {@link Spending}.
 */
final class Reservoirs {
    private final List<Reservoir> all;
    private final Budgets budgets;
    private final double stepHours;
    private final int[] areas;
    private final double[] heldMwh;
    private final double[] openingMwh;
    private final double[] movedMw;
    private final double[] wantedMw;
    private final double[] fromLevelH;
    private final double[] toLevelH;
    private final double[] mwPerLevelH;
    private final double[] levelsH;
    private final double[] freeMw;

    /** By area: the balance after storage has moved, and before budgets give what they spend freely. */
    private final double[] withoutFreeMw;

    private Spending spending = Spending.SPARING;
    private boolean anyFree;
    private boolean ranOut;
    private boolean full;

    Reservoirs(PowerSystem system, Budgets budgets) {
        this.budgets = budgets;
        all = system.reservoirs();
        stepHours = system.almanac().axis().stepHours();
        areas = all.stream().mapToInt(Reservoir::area).toArray();
        heldMwh = new double[areas.length];
        openingMwh = new double[areas.length];
        movedMw = new double[areas.length];
        wantedMw = new double[areas.length];
        fromLevelH = new double[areas.length];
        toLevelH = new double[areas.length];
        mwPerLevelH = new double[areas.length];
        levelsH = new double[2 * areas.length];
        freeMw = new double[areas.length];
        withoutFreeMw = new double[system.areas().size()];
    }

    void restart(Spending way) {
        spending = way;
        ranOut = false;
        Arrays.setAll(heldMwh, index -> all.get(index).initialMwh());
        noteFullness();
    }

    /** While they are full, an interval without a shortfall changes nothing. */
    boolean areFull() {
        return full;
    }

    /** Whether spending freely has used up a budget since the restart. */
    boolean ranOut() {
        return ranOut;
    }

    /** Starts an interval. What budgets spend freely is added to the balances, as the output of any generator is. */
    void offer(int interval, Outages outages, double[] balancesMw) {
        anyFree = false;
        System.arraycopy(balancesMw, 0, withoutFreeMw, 0, balancesMw.length);
        for (int index = 0; index < areas.length; index++) {
            Reservoir it = all.get(index);
            if (it.refillsAt(interval)) {
                heldMwh[index] = it.energyMwh();
            }
            openingMwh[index] = heldMwh[index];
            double spareMwh = budgets.freeMwh(spending, index, heldMwh[index]);
            freeMw[index] = spareMwh > 0 ? Math.min(spareMwh / stepHours, usableMw(index, interval, outages)) : 0;
            balancesMw[areas[index]] += freeMw[index];
            anyFree |= freeMw[index] > 0;
        }
    }

    /** Serves deficits, adding what each area's reservoirs give to its balance, and then charges. */
    void operate(int interval, Transport network, Outages outages, boolean lacking, double[] balancesMw) {
        if (lacking) {
            discharge(interval, network, outages, balancesMw);
        }
        charge(interval, network, outages);
        if (anyFree && spending != Spending.UNLIMITED) {
            spend(interval, network, outages);
        }
        noteFullness();
    }

    /** Takes from the budgets only what other generators could not have given to loads and storage. */
    private void spend(int interval, Transport network, Outages outages) {
        network.reset(withoutFreeMw, outages, interval);
        network.coverDeficits();
        for (int index = 0; index < areas.length; index++) {
            double ratedMw = all.get(index).ratedMw();
            claim(index, -heldMwh[index] / ratedMw, freeMw[index] * stepHours / ratedMw, ratedMw / stepHours);
        }
        level(Transport.GIVE, network);
        for (int index = 0; index < areas.length; index++) {
            heldMwh[index] = Math.max(0, heldMwh[index] - movedMw[index] * stepHours);
            ranOut |= freeMw[index] > 0 && heldMwh[index] < PowerSystem.ROUNDING_MW;
        }
    }

    private void discharge(int interval, Transport network, Outages outages, double[] balancesMw) {
        for (int index = 0; index < areas.length; index++) {
            double ratedMw = all.get(index).ratedMw();
            double freeMwh = freeMw[index] * stepHours;
            double mostMwh = Math.min(heldMwh[index], usableMw(index, interval, outages) * stepHours) - freeMwh;
            claim(index, (freeMwh - heldMwh[index]) / ratedMw, Math.max(0, mostMwh) / ratedMw, ratedMw / stepHours);
        }
        level(Transport.GIVE, network);
        for (int index = 0; index < areas.length; index++) {
            heldMwh[index] = Math.max(0, heldMwh[index] - movedMw[index] * stepHours);
            balancesMw[areas[index]] += movedMw[index];
            withoutFreeMw[areas[index]] += movedMw[index];
        }
    }

    private void charge(int interval, Transport network, Outages outages) {
        for (int index = 0; index < areas.length; index++) {
            Reservoir it = all.get(index);
            double gainPerMwH = it.roundTripShare() * stepHours;
            double mostMw = Math.min(it.chargeMw(), usableMw(index, interval, outages));
            double mostMwh = Math.min(it.energyMwh() - heldMwh[index], mostMw * gainPerMwH);
            claim(index, heldMwh[index] / it.ratedMw(), mostMwh / it.ratedMw(), it.ratedMw() / gainPerMwH);
        }
        level(Transport.TAKE, network);
        for (int index = 0; index < areas.length; index++) {
            Reservoir it = all.get(index);
            heldMwh[index] += movedMw[index] * it.roundTripShare() * stepHours;
            withoutFreeMw[areas[index]] -= movedMw[index];
            if (heldMwh[index] > it.energyMwh() - Transport.CRUMB_MW) {
                heldMwh[index] = it.energyMwh();
            }
        }
    }

    double heldMwh(int index) {
        return heldMwh[index];
    }

    /** In the last interval, and negative if it gave energy. */
    double gainedMwh(int index) {
        return heldMwh[index] - openingMwh[index];
    }

    double usableMw(int index, int interval, Outages outages) {
        return all.get(index).supply().availableMw().at(interval)
                - outages.reservoirMw(index)[interval % OutageSpells.BLOCK_INTERVALS];
    }

    private void claim(int index, double levelH, double riseH, double mwPerH) {
        fromLevelH[index] = levelH;
        toLevelH[index] = levelH + riseH;
        mwPerLevelH[index] = mwPerH;
        levelsH[2 * index] = fromLevelH[index];
        levelsH[2 * index + 1] = toLevelH[index];
    }

    /** Raises the lowest levels first, and equal ones together. */
    private void level(int sense, Transport network) {
        if (areas.length == 1) {
            movedMw[0] = network.move(sense, areas[0], (toLevelH[0] - fromLevelH[0]) * mwPerLevelH[0]);
            return;
        }
        Arrays.fill(movedMw, 0);
        Arrays.sort(levelsH);
        for (int band = 1; band < levelsH.length; band++) {
            boolean any = false;
            for (int index = 0; index < areas.length; index++) {
                double riseH =
                        Math.min(toLevelH[index], levelsH[band]) - Math.max(fromLevelH[index], levelsH[band - 1]);
                wantedMw[index] = Math.max(0, riseH) * mwPerLevelH[index];
                any |= riseH > 0;
            }
            if (any) {
                network.share(sense, areas, wantedMw, movedMw);
            }
        }
    }

    private void noteFullness() {
        full = true;
        for (int index = 0; index < areas.length; index++) {
            full &= heldMwh[index] >= all.get(index).energyMwh();
        }
    }
}
