package org.tieline.io.psse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.base.Place;
import org.tieline.io.NetworkDraft;
import org.tieline.io.psse.CaseBuses.End;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Line;

/** Applies the switches within substations, which may split a bus or cut equipment off. */
final class Substations {

    private final NetworkDraft network;

    /** Each node points to one that closed switches join it to, and the last of a section to none. */
    private final Map<String, String> joined = new HashMap<>();

    private final Map<String, End> byTerminal = new HashMap<>();

    Substations(CaseTables tables, Map<Integer, End> buses, NetworkDraft network) {
        this.network = network;
        Set<String> dead = tables.get("subnode").stream()
                .filter(it -> !it.isOn())
                .map(it -> node(it, "inode"))
                .collect(Collectors.toSet());
        for (CaseRecord device : tables.get("subswd")) {
            String from = node(device, "inode");
            String to = node(device, "jnode");
            if (device.whole("stat", 1, 0, 2) > 0
                    && !dead.contains(from)
                    && !dead.contains(to)
                    && !section(from).equals(section(to))) {
                joined.put(section(from), section(to));
            }
            if (device.number("rate1", 0) > 0) {
                network.remark(
                        "Dropped: the ratings of switches within substations",
                        device.text("name"),
                        device.number("rate1", 0));
            }
        }
        Map<String, List<CaseRecord>> sections = tables.get("subterm").stream()
                .filter(it -> buses.containsKey(it.whole("ibus", 0)))
                .collect(Collectors.groupingBy(
                        it -> section(node(it, "inode")), LinkedHashMap::new, Collectors.toList()));
        Map<Integer, Long> terminals = sections.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(it -> it.whole("ibus", 0), Collectors.counting()));
        Set<Integer> used = new HashSet<>();
        // The largest section of a bus keeps its id.
        sections.values().stream()
                .sorted(Comparator.comparingInt(it -> -it.size()))
                .forEach(section -> {
                    Map<Integer, Bus> parts = new LinkedHashMap<>();
                    for (CaseRecord terminal : section) {
                        End end = Objects.requireNonNull(buses.get(terminal.whole("ibus", 0)));
                        boolean connected = !dead.contains(node(terminal, "inode"))
                                && (section.size() > 1 || terminals.getOrDefault(end.number(), 0L) == 1);
                        Bus bus = connected
                                ? parts.computeIfAbsent(
                                        end.number(), it -> used.add(it) ? end.bus() : split(end.bus(), terminal))
                                : end.bus();
                        byTerminal.put(
                                key(
                                        terminal.text("type"),
                                        terminal.text("eqid", "1"),
                                        end.number(),
                                        IntStream.of(
                                                end.number(), terminal.whole("jbus", 0), terminal.whole("kbus", 0))),
                                end.at(bus, connected));
                        if (!connected) {
                            network.remark(
                                    "Open switches cut off equipment, which is out of service, at these buses",
                                    end.bus().getId());
                        }
                    }
                    tie(List.copyOf(parts.values()), section.get(0).place());
                });
    }

    private static String node(CaseRecord record, String field) {
        return record.whole("isub", 0) + " " + record.whole(field, 0);
    }

    private String section(String node) {
        String last = node;
        for (String next = joined.get(last); next != null; next = joined.get(last)) {
            joined.put(last, joined.getOrDefault(next, next));
            last = next;
        }
        return last;
    }

    private Bus split(Bus whole, CaseRecord terminal) {
        Bus part = network.add(
                network.grid().getBuses(),
                GridFactory.eINSTANCE.createBus(),
                whole.getId() + " node " + terminal.text("inode"),
                "",
                terminal.place());
        part.setVoltageKv(whole.getVoltageKv());
        part.setZone(whole.getZone());
        network.remark("Open switches split these sections off their buses", part.getId());
        return part;
    }

    /** Closed switches may join buses that have numbers of their own. */
    private void tie(List<Bus> buses, Place place) {
        for (int at = 1; at < buses.size(); at++) {
            Line tie = network.add(
                    network.grid().getLines(),
                    GridFactory.eINSTANCE.createLine(),
                    "SW-" + buses.get(0).getId() + "-" + buses.get(at).getId(),
                    "",
                    place);
            tie.setFrom(buses.get(0));
            tie.setTo(buses.get(at));
            tie.setContingency(false);
            network.setImpedance(tie, 0, 0);
        }
    }

    /** Only a branch or a transformer is known by its other buses too. */
    private static String key(String kind, String id, int bus, IntStream all) {
        return kind + " " + id + " " + bus
                + (kind.matches("[B23]")
                        ? all.filter(it -> it != 0).sorted().boxed().toList()
                        : "");
    }

    /** The ends of a piece of equipment, each moved to the section of its bus that it is switched to. */
    List<End> sections(String kind, String id, List<End> ends) {
        return byTerminal.isEmpty()
                ? ends
                : ends.stream()
                        .map(it -> byTerminal.getOrDefault(
                                key(kind, id, it.number(), ends.stream().mapToInt(End::number)), it))
                        .toList();
    }
}
