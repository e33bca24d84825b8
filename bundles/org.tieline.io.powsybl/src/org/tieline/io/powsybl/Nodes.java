package org.tieline.io.powsybl;

import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.tieline.base.Place;
import org.tieline.io.NetworkDraft;
import org.tieline.model.core.Element;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Zone;

/** The buses of a network, with closed switches merged, and the ids of its elements. */
final class Nodes {
    private final NetworkDraft draft;
    private final Place place;
    private final Map<String, Bus> byViewId = new HashMap<>();
    private final Map<String, Zone> zones = new HashMap<>();

    Nodes(Network network, NetworkDraft draft, Place place) {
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
                            zone,
                            it -> draft.add(
                                    draft.grid().getZones(), GridFactory.eINSTANCE.createZone(), it, "", place)));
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
        return draft.add(
                list,
                element,
                source.getId().strip() + suffix,
                source.getOptionalName().orElse(""),
                place);
    }

    /** The bus that a terminal is at, or would be if it were connected. */
    Optional<Bus> at(Terminal terminal) {
        Optional<Bus> bus = Optional.ofNullable(terminal.getBusView().getConnectableBus())
                .flatMap(it -> Optional.ofNullable(byViewId.get(it.getId())));
        if (bus.isEmpty()) {
            draft.remark(
                    "Dropped, as they are connected to no bus",
                    terminal.getConnectable().getId());
        }
        return bus;
    }

    boolean isAdrift(Terminal terminal) {
        com.powsybl.iidm.network.Bus bus = terminal.getBusView().getConnectableBus();
        return bus == null || !byViewId.containsKey(bus.getId());
    }

    static boolean isLive(Terminal terminal) {
        return terminal.getBusView().getBus() != null;
    }
}
