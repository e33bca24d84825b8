package org.tieline.capacity.setup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tieline.capacity.settings.CapacityArea;
import org.tieline.capacity.settings.CapacityAuctionStudy;
import org.tieline.capacity.settings.SettingsFactory;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.Zone;

/** The areas of a study in the order of clearing, with the zones of each. Without any, the system is one. */
final class AreaTree {
    private final List<CapacityArea> areas = new ArrayList<>();
    private final Map<String, Integer> byZone = new HashMap<>();

    AreaTree(CapacityAuctionStudy study) {
        study.getCapacityAreas().stream().filter(it -> it.getParent() == null).forEach(areas::add);
        for (int at = 0; at < areas.size(); at++) {
            CapacityArea parent = areas.get(at);
            study.getCapacityAreas().stream()
                    .filter(it -> it.getParent() == parent)
                    .forEach(areas::add);
            parent.getZones().forEach(zone -> byZone.put(zone.getId(), areas.indexOf(parent)));
        }
        if (areas.isEmpty()) {
            areas.add(SettingsFactory.eINSTANCE.createCapacityArea());
            areas.get(0).setId("system");
        }
    }

    List<CapacityArea> areas() {
        return areas;
    }

    int of(Participant resource) {
        Zone zone = resource.getBus().getZone();
        return zone == null ? 0 : ofZone(zone.getId());
    }

    int ofZone(String id) {
        return byZone.getOrDefault(id, 0);
    }

    boolean contains(int outer, int inner) {
        return inner == outer
                || inner > 0 && contains(outer, areas.indexOf(areas.get(inner).getParent()));
    }
}
