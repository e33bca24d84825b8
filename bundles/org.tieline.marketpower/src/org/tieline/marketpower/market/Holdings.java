package org.tieline.marketpower.market;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tieline.clearing.formulation.Asset;
import org.tieline.grid.Attached;
import org.tieline.grid.Snapshot;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;

/**
 * What the owner has, by index in the grid.
 *
 * @param hybridUnits those of its units that make one offer with the stores at their bus
 * @param connectionMwByBus the limit of each hybrid
 */
public record Holdings(
        List<Integer> stores, List<Integer> units, Set<Integer> hybridUnits, Map<Integer, Double> connectionMwByBus) {
    /** The stores and then the units: the order of assets everywhere. */
    public List<Attached> in(Snapshot grid) {
        return Stream.<Attached>concat(
                        stores.stream().map(grid.stores()::get), units.stream().map(grid.units()::get))
                .toList();
    }

    public int bus(int position, Snapshot grid) {
        return position < stores.size()
                ? grid.stores().get(stores.get(position)).bus()
                : grid.units().get(units.get(position - stores.size())).bus();
    }

    /** Whether the asset at a position may offer what it likes, as stores and hybrids may. */
    public boolean offersFreely(int position) {
        return position < stores.size() || hybridUnits.contains(units.get(position - stores.size()));
    }

    /** These holdings with fewer units, among which are all those of hybrids. */
    public Holdings withUnits(List<Integer> kept) {
        return new Holdings(stores, kept, hybridUnits, connectionMwByBus);
    }

    /** Holds each hybrid to its connection, in a program that has these assets. */
    public void limitConnections(Program program, List<Asset> assets, int length) {
        connectionMwByBus.forEach((bus, limitMw) -> {
            for (int offset = 0; offset < length; offset++) {
                Linear netMw = Linear.ZERO;
                for (int position = 0; position < assets.size(); position++) {
                    if (offersFreely(position) && assets.get(position).bus() == bus) {
                        netMw = netMw.plus(assets.get(position).outputMw().get(offset));
                    }
                }
                program.requireAtMost("connection of a hybrid", netMw, Linear.of(limitMw));
                program.requireAtMost("connection of a hybrid", Linear.of(-limitMw), netMw);
            }
        });
    }
}
