package org.tieline.marketpower.analysis;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Wording;
import org.tieline.grid.Attached;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.grid.Unit;
import org.tieline.marketpower.market.Holdings;
import org.tieline.marketpower.settings.MarketPowerStudy;
import org.tieline.marketpower.settings.Ownership;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Generator;
import org.tieline.series.TimeAxis;

/** Finds the owner that a study means, and what it has. */
final class Owner {
    private final MarketPowerStudy settings;
    private final ModelData data;
    private final String name;

    Owner(MarketPowerStudy settings, ModelData data, Snapshot grid) {
        this.settings = settings;
        this.data = data;
        Set<String> known = new TreeSet<>();
        Stream.<Attached>concat(grid.stores().stream(), grid.units().stream())
                .map(Attached::owner)
                .filter(it -> !it.isEmpty())
                .forEach(known::add);
        List<String> ofStorage = grid.stores().stream()
                .filter(it -> it.powerMw() > 0)
                .map(Store::owner)
                .distinct()
                .toList();
        String asked = settings.getOwner();
        if (asked == null || asked.isEmpty()) {
            if (ofStorage.size() != 1) {
                throw fault((ofStorage.isEmpty() ? "No storage is in service" : "The storage has several owners")
                        + ", so set owner. "
                        + (known.isEmpty()
                                ? "First give a store or a generator an owner."
                                : "Choose from " + Wording.list(known) + "."));
            }
            this.name = ofStorage.get(0);
        } else if (known.contains(asked)) {
            this.name = asked;
        } else {
            throw fault("No store or generator has the owner " + Wording.quote(asked) + ". "
                    + Wording.suggest(asked, known));
        }
    }

    private InputException fault(String message) {
        return data.error(settings, message);
    }

    String name() {
        return name;
    }

    /** Generators without an owner belong to no one, though storage without one may be studied. */
    Holdings holdings(Snapshot grid) {
        Holdings holdings =
                holdings(grid, unit -> !name.isEmpty() && unit.owner().equals(name));
        if (holdings.in(grid).isEmpty()) {
            throw fault(Wording.quote(name)
                    + " has no storage in service. Choose another owner, or set ownership to co-located.");
        }
        if (settings.getOwnership() == Ownership.HYBRID
                && holdings.hybridUnits().isEmpty()) {
            throw fault(
                    "The owner has no store at the bus of one of its renewable or costless generators, so there is no"
                            + " hybrid. Give both one owner and one bus, or set ownership to co-located.");
        }
        return holdings;
    }

    Holdings holdings(Snapshot grid, Predicate<Unit> owned) {
        List<Integer> stores = IntStream.range(0, grid.stores().size())
                .filter(it -> grid.stores().get(it).owner().equals(name)
                        && grid.stores().get(it).powerMw() > 0)
                .boxed()
                .toList();
        List<Integer> units = IntStream.range(0, grid.units().size())
                .filter(it -> settings.getOwnership() != Ownership.STORAGE
                        && owned.test(grid.units().get(it))
                        && generator(it).isInService())
                .boxed()
                .toList();
        Set<Integer> hybrid = new TreeSet<>();
        Map<Integer, Double> connectionMw = new TreeMap<>();
        for (int index : settings.getOwnership() == Ownership.HYBRID ? units : List.<Integer>of()) {
            Unit unit = grid.units().get(index);
            IntStream intervals = IntStream.range(0, grid.axis().count());
            if (stores.stream().anyMatch(it -> grid.stores().get(it).bus() == unit.bus())
                    && (unit.renewable() || isCostless(unit, grid.axis()))) {
                hybrid.add(index);
                connectionMw.merge(
                        unit.bus(),
                        Grids.orElse(
                                generator(index).getMaxMw(),
                                intervals.mapToDouble(unit.maxMw()::at).max().orElse(0)),
                        Double::sum);
            }
        }
        connectionMw.replaceAll((bus, capacityMw) -> Grids.orElse(settings.getConnectionLimitMw(), capacityMw));
        return new Holdings(stores, units, hybrid, connectionMw);
    }

    private static boolean isCostless(Unit unit, TimeAxis axis) {
        return IntStream.range(0, axis.count())
                .allMatch(interval -> unit.cost().perHour(interval, unit.maxMw().at(interval)) == 0);
    }

    private Generator generator(int index) {
        return data.grid().getGenerators().get(index);
    }
}
