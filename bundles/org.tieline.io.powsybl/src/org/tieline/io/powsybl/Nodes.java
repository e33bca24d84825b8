package org.tieline.io.powsybl;

import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNull;
import org.tieline.base.Place;
import org.tieline.io.ModelDraft;
import org.tieline.model.core.Element;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Zone;

/** The buses of a network, with closed switches merged, and the ids of its elements. */
final class Nodes {
    private final ModelDraft draft;
    private final Place place;
    private final Map<String, Bus> byViewId = new HashMap<>();
    private final Map<String, Zone> zones = new HashMap<>();
    private final Map<List<?>, Set<String>> ids = new IdentityHashMap<>();
    private final Set<String> branchIds = new HashSet<>();
    private final List<String> unplaced = new ArrayList<>();

    Nodes(Network network, ModelDraft draft, Place place) {
        this.draft = draft;
        this.place = place;
        boolean zoned =
                network.getVoltageLevelStream().map(Nodes::zoneName).distinct().count() > 1;
        for (VoltageLevel level : network.getVoltageLevels()) {
            for (com.powsybl.iidm.network.Bus merged : level.getBusView().getBuses()) {
                // Where the file has buses of its own, they give the id that users know.
                Identifiable<?> named = level.getTopologyKind() == TopologyKind.BUS_BREAKER
                        ? level.getBusBreakerView()
                                .getBusStreamFromBusViewBusId(merged.getId())
                                .min(Comparator.comparing(Identifiable::getId))
                                .orElse(merged)
                        : merged;
                Bus bus = add(draft.grid().getBuses(), GridFactory.eINSTANCE.createBus(), named, "");
                bus.setVoltageKv(level.getNominalV());
                String zone = zoneName(level);
                if (zoned && !zone.isEmpty()) {
                    bus.setZone(zones.computeIfAbsent(
                            zone, it -> add(draft.grid().getZones(), GridFactory.eINSTANCE.createZone(), it)));
                }
                byViewId.put(merged.getId(), bus);
            }
        }
    }

    private static String zoneName(VoltageLevel level) {
        return level.getAreasStream()
                .map(Identifiable::getNameOrId)
                .sorted()
                .findFirst()
                .or(() -> level.getSubstation().flatMap(Substation::getCountry).map(Enum::name))
                .orElse("");
    }

    /** Adds an element under the id and name of another, with a suffix for one of several parts. */
    <@NonNull T extends Element> T add(List<? super T> list, T element, Identifiable<?> source, String suffix) {
        add(list, element, source.getId().strip() + suffix);
        source.getOptionalName()
                .map(String::strip)
                .filter(it -> !it.isEmpty() && !it.equals(element.getId()))
                .ifPresent(element::setName);
        return element;
    }

    /** Ids that differ only in the padding of fixed columns are told apart by a number. */
    private <@NonNull T extends Element> T add(List<? super T> list, T element, String wanted) {
        Set<String> taken = element instanceof Branch ? branchIds : ids.computeIfAbsent(list, it -> new HashSet<>());
        String plain = wanted.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        String id = plain;
        for (int copy = 2; id.isEmpty() || !taken.add(id); copy++) {
            id = plain + "#" + copy;
        }
        return draft.add(list, element, id, place);
    }

    /** The bus that a terminal is at, or would be if it were connected. */
    Optional<Bus> at(Terminal terminal) {
        Optional<Bus> bus = Optional.ofNullable(terminal.getBusView().getConnectableBus())
                .flatMap(it -> Optional.ofNullable(byViewId.get(it.getId())));
        if (bus.isEmpty()) {
            unplaced.add(terminal.getConnectable().getId());
        }
        return bus;
    }

    static boolean isLive(Terminal terminal) {
        return terminal.getBusView().getBus() != null;
    }

    /** The elements for which {@link #at} found no bus. */
    List<String> unplaced() {
        return unplaced.stream().distinct().toList();
    }
}
