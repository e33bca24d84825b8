package org.tieline.adequacy.sampling;

import java.util.ArrayList;
import java.util.List;
import org.tieline.adequacy.system.Corridor;
import org.tieline.adequacy.system.Plant;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.Reservoir;
import org.tieline.grid.outages.ForcedOutageModel;
import org.tieline.grid.outages.Spells;

/**
 * Something that can fail.
 *
 * @param key picks its random numbers
 * @param areas those that its failure can leave with less
 * @param mostLostKw rounded up to a whole number, so that adding and removing it leaves no error
 *
 */
record FailingComponent(
        ForcedOutageModel failure, Spells spells, int[] areas, long mostLostKw, FailingComponent.Effect effect) {

    static final double KW_PER_MW = 1000;

    /** Stands for a line without a rating. No area has so much to spare. */
    private static final double UNLIMITED_MW = 1e10;

    /** Records what a draw does from one interval until before another, within one block. */
    @FunctionalInterface
    interface Effect {
        void apply(Outages outages, int start, int end, double draw);
    }

    static List<FailingComponent> allOf(PowerSystem system, long seed) {
        List<FailingComponent> parts = new ArrayList<>();
        for (Plant plant : system.plants()) {
            parts.add(of(
                    plant.failure(),
                    seed,
                    new int[] {plant.area()},
                    system.highest(plant.availableMw()),
                    (outages, start, end, draw) -> subtract(plant, outages.plantMw(plant.area()), start, end, draw)));
        }
        List<Reservoir> reservoirs = system.reservoirs();
        for (int index = 0; index < reservoirs.size(); index++) {
            int slot = index;
            Plant supply = reservoirs.get(index).supply();
            parts.add(of(
                    supply.failure(),
                    seed,
                    new int[0],
                    0,
                    (outages, start, end, draw) -> subtract(supply, outages.reservoirMw(slot), start, end, draw)));
        }
        int pathCount = 0;
        for (Corridor corridor : system.corridors()) {
            for (Corridor.Path path : corridor.paths()) {
                int slot = pathCount++;
                parts.add(of(
                        path.failure(),
                        seed,
                        new int[] {corridor.from(), corridor.to()},
                        Math.max(path.forwardMw(), path.reverseMw()),
                        (outages, start, end, draw) -> outages.cut(slot, start, end)));
            }
        }
        return parts.stream().filter(it -> it.failure().isPossible()).toList();
    }

    private static FailingComponent of(
            ForcedOutageModel failure, long seed, int[] areas, double mostLostMw, Effect effect) {
        return new FailingComponent(
                failure,
                Spells.of(failure, seed),
                areas,
                (long) Math.ceil(Math.min(mostLostMw, UNLIMITED_MW) * KW_PER_MW),
                effect);
    }

    private static void subtract(Plant plant, double[] lostMw, int start, int end, double draw) {
        for (int interval = start; interval < end; interval++) {
            lostMw[interval % OutageSpells.BLOCK_INTERVALS] += plant.lostMw(interval, draw);
        }
    }
}
