package org.tieline.scarcity;

import java.util.List;
import org.tieline.model.market.ReserveRequirement;
import org.tieline.scarcity.settings.ScarcityStudy;
import org.tieline.tests.kit.Sketch;

/** Fills the lists of a scarcity study, which settings do not reach. */
public final class ScarcityLists {
    private ScarcityLists() {}

    /** Gives curves to the last requirement of the market design. */
    public static Sketch withOwnRequirement(Sketch sketch) {
        List<ReserveRequirement> all =
                sketch.data().model().getMarketDesigns().get(0).getRequirements();
        study(sketch).getRequirements().add(all.get(all.size() - 1));
        return sketch;
    }

    public static Sketch withSubZone(Sketch sketch, String zoneId) {
        sketch.data().model().getGrid().getZones().stream()
                .filter(zone -> zone.getId().equals(zoneId))
                .forEach(study(sketch).getSubZones()::add);
        return sketch;
    }

    private static ScarcityStudy study(Sketch sketch) {
        if (sketch.data().model().getStudies().isEmpty()) {
            sketch.study("scarcity");
        }
        return (ScarcityStudy) sketch.data().model().getStudies().get(0);
    }
}
