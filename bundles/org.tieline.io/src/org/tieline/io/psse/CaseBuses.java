package org.tieline.io.psse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.io.NetworkDraft;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Zone;

/** The buses of a case, their zones, and where each piece of equipment meets them. */
final class CaseBuses {

    private static final int DISCONNECTED = 4;

    /** In place of its number, a record may give a bus's name in so many characters, and then its kV. */
    private static final int NAME_WIDTH = 12;

    /** @param type the field IDE */
    record End(int number, Bus bus, int type) {

        boolean isLive() {
            return type != DISCONNECTED;
        }

        End at(Bus section, boolean connected) {
            return new End(number, section, connected ? type : DISCONNECTED);
        }
    }

    private final NetworkDraft network;
    private final Map<Integer, End> byNumber = new HashMap<>();
    private final Map<String, End> byName = new HashMap<>();
    private final Substations substations;
    private final boolean changesOnly;
    private final List<InputException> strays = new ArrayList<>();
    private int placed;

    CaseBuses(CaseTables tables, NetworkDraft network, boolean changesOnly) {
        this.network = network;
        this.changesOnly = changesOnly;
        Map<Integer, String> areaNames = new HashMap<>();
        tables.get("area").forEach(it -> areaNames.put(it.whole("iarea", 0), it.text("arname")));
        boolean zoned = tables.get("bus").stream()
                        .map(it -> it.whole("area", 1))
                        .distinct()
                        .count()
                > 1;
        Map<Integer, Zone> zones = new HashMap<>();
        Map<Integer, CaseRecord> records = new LinkedHashMap<>();
        for (CaseRecord record : tables.get("bus")) {
            if (records.put(record.whole("ibus", 0, 1, Integer.MAX_VALUE), record) != null) {
                network.remark("These buses are there twice, and the later record counts", "B" + record.text("ibus"));
            }
        }
        for (CaseRecord record : records.values()) {
            int number = record.whole("ibus", 0);
            Bus bus = network.add(
                    network.grid().getBuses(),
                    GridFactory.eINSTANCE.createBus(),
                    "B" + number,
                    record.text("name"),
                    record.place());
            double kv = record.number("baskv", 0);
            bus.setVoltageKv(kv > 0 ? Double.valueOf(kv) : null);
            End end = new End(number, bus, Math.abs(record.whole("ide", 1, -2, DISCONNECTED)));
            byNumber.put(number, end);
            byName.put(record.text("name") + " " + kv, end);
            if (zoned) {
                bus.setZone(zones.computeIfAbsent(record.whole("area", 1), area -> {
                    String name = areaNames.getOrDefault(area, "");
                    return network.add(
                            network.grid().getZones(),
                            GridFactory.eINSTANCE.createZone(),
                            name.isEmpty() ? "A" + area : name,
                            "",
                            record.place());
                }));
            }
            if (!end.isLive()) {
                network.remark("Everything at these disconnected buses (type 4) is out of service", bus.getId());
            }
        }
        this.substations = new Substations(tables, byNumber, network);
    }

    /**
     * The ends of a piece of equipment, one for each field that names a bus. There are none if the file lacks one of
     * those buses: PSS/E passes such a record over too.
     *
     * @param kind its letter in the terminals of a substation
     * @param mw its power, for the note if it is dropped
     */
    List<End> ends(CaseRecord record, String kind, String id, double mw, String... fields) {
        List<End> ends = new ArrayList<>();
        for (String field : fields) {
            End end = find(record, field);
            if (end == null) {
                strays.add(new InputException(
                        record.place(),
                        "Bus " + Wording.quote(record.text(field)) + " is not in the file. "
                                + (changesOnly
                                        ? "IC is 1 in its first line, so it only changes another case. In PSS/E, save"
                                                + " the whole case."
                                        : "Add it, and check that the version in the first line is the file's.")));
                String where = record.place().line() > 0
                        ? "line " + record.place().line()
                        : record.place().detail();
                if (mw == 0) {
                    network.remark("Dropped, as they name a bus that is not in the file", where);
                }
                network.remark(
                        "Dropped with their power, as they name a bus that is not in the file", where, Math.abs(mw));
                return List.of();
            }
            ends.add(end);
        }
        placed++;
        return substations.sections(kind, id, ends);
    }

    private @Nullable End find(CaseRecord record, String field) {
        String text = record.text(field);
        if (text.length() > NAME_WIDTH && Numbers.parse(text).isEmpty()) {
            return byName.get(text.substring(0, NAME_WIDTH).strip() + " "
                    + Numbers.parse(text.substring(NAME_WIDTH).strip()).orElse(0));
        }
        // A minus marks the metered end.
        return byNumber.get(Math.abs(record.whole(field, 0)));
    }

    /** Many records without a bus show a file that is no whole case, or is not of the version that it states. */
    void requireMostPlaced() {
        if (!strays.isEmpty() && (changesOnly || strays.size() > placed / 2)) {
            throw strays.get(0);
        }
    }
}
