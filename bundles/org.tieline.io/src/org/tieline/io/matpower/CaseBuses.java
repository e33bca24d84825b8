package org.tieline.io.matpower;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Zone;

/** Converts {@code mpc.bus} into buses, zones and loads. Buses keep their numbers as ids. */
final class CaseBuses {
    private static final int BUS_I = 1;
    private static final int BUS_TYPE = 2;
    private static final int PD = 3;
    private static final int GS = 5;
    private static final int BUS_AREA = 7;
    private static final int BASE_KV = 10;
    private static final int ZONE = 11;
    private static final int REFERENCE = 3;
    private static final int ISOLATED = 4;

    private final ModelDraft draft;
    private final Map<Integer, Bus> byNumber = new HashMap<>();
    private final Map<Integer, Zone> zones = new HashMap<>();
    private final Set<Bus> isolated = new LinkedHashSet<>();

    CaseBuses(CaseFile file, ModelDraft draft) {
        this.draft = draft;
        List<CaseRow> rows = file.requiredRows("bus");
        List<String> names = file.textsByRow("bus_name", rows.size());
        boolean zoned = rows.stream()
                        .mapToDouble(row -> row.optional(BUS_AREA))
                        .distinct()
                        .count()
                > 1;
        for (int index = 0; index < rows.size(); index++) {
            CaseRow row = rows.get(index);
            Bus bus = convert(row);
            bus.setName(names.isEmpty() || names.get(index).isEmpty() ? null : names.get(index));
            bus.setZone(zoned ? zoneOf(row) : null);
        }
        addNotes(rows, zoned);
    }

    private Bus convert(CaseRow row) {
        int number = row.whole(BUS_I);
        Bus bus = draft.add(
                draft.grid().getBuses(), GridFactory.eINSTANCE.createBus(), Integer.toString(number), row.place());
        if (byNumber.put(number, bus) != null) {
            throw row.fault("Bus " + number + " is in mpc.bus twice. Give each bus its own number.");
        }
        bus.setVoltageKv(row.optional(BASE_KV) > 0 ? Double.valueOf(row.get(BASE_KV)) : null);
        if (row.get(BUS_TYPE) == ISOLATED) {
            isolated.add(bus);
        } else if (row.get(BUS_TYPE) == REFERENCE && draft.grid().getReferenceBus() == null) {
            draft.grid().setReferenceBus(bus);
        }
        addLoad("D" + number, bus, row.get(PD), row);
        addLoad("S" + number, bus, row.optional(GS), row);
        return bus;
    }

    private void addLoad(String id, Bus bus, double mw, CaseRow row) {
        if (mw != 0) {
            Load load = draft.add(draft.grid().getLoads(), GridFactory.eINSTANCE.createLoad(), id, row.place());
            load.setBus(bus);
            load.setMw(mw);
            load.setInService(isLive(bus));
        }
    }

    private Zone zoneOf(CaseRow row) {
        return zones.computeIfAbsent(
                row.whole(BUS_AREA),
                area -> draft.add(
                        draft.grid().getZones(), GridFactory.eINSTANCE.createZone(), area.toString(), row.place()));
    }

    private void addNotes(List<CaseRow> rows, boolean zoned) {
        if (zoned) {
            draft.note("Areas became zones.");
        }
        if (rows.stream().mapToDouble(row -> row.optional(ZONE)).distinct().count() > 1) {
            draft.note("Dropped: the loss zones of buses.");
        }
        long shunts = rows.stream().filter(row -> row.optional(GS) != 0).count();
        if (shunts > 0) {
            draft.note("Shunt conductance at " + Wording.count(shunts, "bus")
                    + " is counted as load at 1 pu, with ids that start with S.");
        }
        if (!isolated.isEmpty()) {
            draft.note("Everything at these isolated buses (type 4) is out of service: "
                    + Wording.list(isolated.stream().map(Bus::getId).toList()) + ".");
        }
        if (rows.stream().filter(row -> row.get(BUS_TYPE) == REFERENCE).count() > 1) {
            draft.note(
                    "There are several reference buses. MATPOWER holds each at its angle; here only one per island is"
                            + " held.");
        }
    }

    /** The bus whose number stands in a column of another matrix. */
    Bus at(CaseRow row, int column) {
        Bus bus = byNumber.get(row.whole(column));
        if (bus == null) {
            throw row.fault("This row of mpc." + row.matrix() + " names bus " + row.whole(column)
                    + ", which is not in mpc.bus. Add the bus, or correct the number.");
        }
        return bus;
    }

    boolean isLive(Bus bus) {
        return !isolated.contains(bus);
    }
}
