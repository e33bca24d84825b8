package org.tieline.io.rts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.io.ModelDraft;
import org.tieline.model.grid.AcBranch;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Link;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Transformer;
import org.tieline.model.grid.Zone;

/** Converts {@code bus.csv}, {@code branch.csv} and {@code dc_branch.csv}. */
final class RtsNetwork {
    private final ModelDraft draft;
    private final Map<String, Bus> buses = new LinkedHashMap<>();
    private final Map<String, Zone> areas = new LinkedHashMap<>();
    private final List<Load> demands = new ArrayList<>();

    RtsNetwork(SourceFolder folder) {
        this.draft = folder.draft();
        folder.each("bus.csv", "Bus ID", this::addBus);
        folder.each("branch.csv", "UID", this::addBranch);
        folder.each("dc_branch.csv", "UID", this::addLink);
        draft.note(
                "Areas became zones. The continuous rating is the limit, and the long-term emergency rating the limit"
                        + " after an outage. DC lines are lossless links, limited to their MW Load in each direction.");
        draft.note("Dropped: reactive power, voltages, line charging, short-term ratings, the outage rates of branches,"
                + " sub-areas and the smaller zones, and emissions other than CO2.");
    }

    private void addBus(SourceTable row) {
        String id = row.text("Bus ID");
        Bus bus = draft.add(draft.grid().getBuses(), GridFactory.eINSTANCE.createBus(), id, row.place());
        buses.put(id, bus);
        bus.setName(row.text("Bus Name", id));
        bus.setVoltageKv(row.number("BaseKV"));
        bus.setZone(areas.computeIfAbsent(
                row.text("Area", "1"),
                area -> draft.add(draft.grid().getZones(), GridFactory.eINSTANCE.createZone(), area, row.place())));
        if (!Double.isNaN(row.number("lat", Double.NaN))) {
            bus.setLatitudeDeg(row.number("lat"));
            bus.setLongitudeDeg(row.number("lng"));
        }
        if (row.text("Bus Type", "").equalsIgnoreCase("Ref") && draft.grid().getReferenceBus() == null) {
            draft.grid().setReferenceBus(bus);
        }
        if (row.number("MW Load") != 0) {
            demands.add(addLoad("D" + id, bus, row.number("MW Load"), row));
        }
        if (row.number("MW Shunt G", 0) != 0) {
            addLoad("S" + id, bus, row.number("MW Shunt G"), row);
        }
    }

    private Load addLoad(String id, Bus bus, double mw, SourceTable row) {
        Load load = draft.add(draft.grid().getLoads(), GridFactory.eINSTANCE.createLoad(), id, row.place());
        load.setBus(bus);
        load.setMw(mw);
        return load;
    }

    private void addBranch(SourceTable row) {
        AcBranch branch;
        if (row.number("Tr Ratio", 0) == 0) {
            branch = draft.add(
                    draft.grid().getLines(), GridFactory.eINSTANCE.createLine(), row.text("UID"), row.place());
        } else {
            Transformer transformer = draft.add(
                    draft.grid().getTransformers(),
                    GridFactory.eINSTANCE.createTransformer(),
                    row.text("UID"),
                    row.place());
            transformer.setTapRatio(row.number("Tr Ratio"));
            branch = transformer;
        }
        connect(branch, row);
        branch.setReactancePu(row.number("X"));
        branch.setResistancePu(row.number("R", 0));
        branch.setRatingMw(limit(row.number("Cont Rating")));
        branch.setEmergencyRatingMw(limit(row.number("LTE Rating", 0)));
    }

    private static @Nullable Double limit(double ratingMw) {
        return ratingMw == 0 ? null : Double.valueOf(ratingMw);
    }

    private void addLink(SourceTable row) {
        Link link =
                draft.add(draft.grid().getLinks(), GridFactory.eINSTANCE.createLink(), row.text("UID"), row.place());
        connect(link, row);
        link.setRatingMw(Math.abs(row.number("MW Load")));
    }

    private void connect(Branch branch, SourceTable row) {
        branch.setFrom(bus(row, "From Bus"));
        branch.setTo(bus(row, "To Bus"));
    }

    Bus bus(SourceTable row, String heading) {
        return row.lookUp(heading, row.text(heading), buses);
    }

    Map<String, Zone> areas() {
        return areas;
    }

    /** The loads that share an area's series. */
    List<Load> demandsIn(Zone area) {
        return demands.stream().filter(it -> it.getBus().getZone() == area).toList();
    }
}
