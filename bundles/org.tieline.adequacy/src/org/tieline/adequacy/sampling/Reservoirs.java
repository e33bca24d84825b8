package org.tieline.adequacy.sampling;

import java.util.Arrays;
import java.util.List;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.Reservoir;

/**
 * The energy in all reservoirs through one sample. They discharge only against a shortfall, those that would last
 * longest first, and charge from any surplus, those that would run out soonest first. Levelling their times to go
 * leaves the least energy unserved without foresight (Evans and others, in Lavin 2021, chapter 7).
 */
final class Reservoirs {
    private final List<Reservoir> all;
    private final double stepHours;
    private final int[] areas;
    private final double[] heldMwh;
    private final double[] movedMw;
    private final double[] wantedMw;
    private final double[] fromLevelH;
    private final double[] toLevelH;
    private final double[] mwPerLevelH;
    private final double[] levelsH;
    private boolean full;

    Reservoirs(PowerSystem system) {
        all = system.reservoirs();
        stepHours = system.almanac().axis().stepHours();
        areas = all.stream().mapToInt(Reservoir::area).toArray();
        heldMwh = new double[areas.length];
        movedMw = new double[areas.length];
        wantedMw = new double[areas.length];
        fromLevelH = new double[areas.length];
        toLevelH = new double[areas.length];
        mwPerLevelH = new double[areas.length];
        levelsH = new double[2 * areas.length];
    }

    void restart() {
        Arrays.setAll(heldMwh, index -> all.get(index).initialMwh());
        noteFullness();
    }

    /** While they are full, an interval without a shortfall changes nothing. */
    boolean areFull() {
        return full;
    }

    /** Serves deficits, adding what each area's reservoirs give to its balance, and then charges. */
    void operate(int interval, Transport network, Outages outages, boolean lacking, double[] balancesMw) {
        for (int index = 0; index < areas.length; index++) {
            Reservoir it = all.get(index);
            if (it.refillIntervals() > 0 && interval % it.refillIntervals() == 0) {
                heldMwh[index] = it.energyMwh();
            }
        }
        if (lacking) {
            discharge(interval, network, outages, balancesMw);
        }
        charge(interval, network, outages);
        noteFullness();
    }

    private void discharge(int interval, Transport network, Outages outages, double[] balancesMw) {
        for (int index = 0; index < areas.length; index++) {
            double ratedMw = all.get(index).ratedMw();
            double mostMwh = Math.min(heldMwh[index], usableMw(index, interval, outages) * stepHours);
            claim(index, -heldMwh[index] / ratedMw, mostMwh / ratedMw, ratedMw / stepHours);
        }
        level(Transport.GIVE, network);
        for (int index = 0; index < areas.length; index++) {
            heldMwh[index] = Math.max(0, heldMwh[index] - movedMw[index] * stepHours);
            balancesMw[areas[index]] += movedMw[index];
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
            if (heldMwh[index] > it.energyMwh() - Transport.CRUMB_MW) {
                heldMwh[index] = it.energyMwh();
            }
        }
    }

    private double usableMw(int index, int interval, Outages outages) {
        return all.get(index).supply().availableMw().at(interval)
                - outages.reservoirMw(index)[interval % Spells.BLOCK_INTERVALS];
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
