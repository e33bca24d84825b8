package org.tieline.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the case of Lavin (2021, section 5.3) as a folder of tables: area 3 of RTS-GMLC in January, with the offers of
 * its Table B-1, no minimum outputs, and a store at bus 303 that has one owner with the wind plant there.
 */
public final class AreaThree {
    private static final int HOURS = 31 * 24;
    private static final int STEPS = 4;

    private final Path source;
    private final Path folder;
    private final Map<String, List<String>> series = new LinkedHashMap<>();

    private AreaThree(Path source, Path folder) {
        this.source = source;
        this.folder = folder;
    }

    /** @param source the folder of RTS-GMLC */
    public static Path write(Path source, Path folder) throws IOException {
        AreaThree area = new AreaThree(source, Files.createDirectories(folder));
        area.writeSeries();
        area.writeNetwork();
        area.writeGenerators();
        Files.write(
                folder.resolve("storage.csv"),
                List.of("id,bus,power_mw,energy_mwh,charge_efficiency,owner", "store,303,300,900,0.85,genco"));
        return folder;
    }

    /** The rows of a table without quoted cells, each by heading. */
    public static List<Map<String, String>> rows(Path file, int most) throws IOException {
        try (Stream<String> lines = Files.lines(file)) {
            List<String[]> cells =
                    lines.limit(most + 1L).map(line -> line.split(",", -1)).toList();
            return cells.stream()
                    .skip(1)
                    .map(row -> {
                        Map<String, String> byHeading = new LinkedHashMap<>();
                        IntStream.range(0, row.length)
                                .forEach(column -> byHeading.put(cells.get(0)[column], row[column]));
                        return byHeading;
                    })
                    .toList();
        }
    }

    private List<Map<String, String>> inArea(String table, String... busColumns) throws IOException {
        return rows(source.resolve("SourceData/" + table + ".csv"), Integer.MAX_VALUE).stream()
                .filter(row ->
                        Stream.of(busColumns).allMatch(column -> row.get(column).startsWith("3")))
                .toList();
    }

    private void writeSeries() throws IOException {
        for (String file : List.of(
                "Load/DAY_AHEAD_regional_Load",
                "WIND/DAY_AHEAD_wind",
                "PV/DAY_AHEAD_pv",
                "RTPV/DAY_AHEAD_rtpv",
                "Hydro/DAY_AHEAD_hydro")) {
            for (Map<String, String> row : rows(source.resolve("timeseries_data_files/" + file + ".csv"), HOURS)) {
                row.keySet().stream()
                        .filter(id -> id.startsWith("3"))
                        .forEach(id -> series.computeIfAbsent("mw_" + id, key -> new ArrayList<>())
                                .add(row.get(id)));
            }
        }
        List<String> lines = new ArrayList<>(List.of("time," + String.join(",", series.keySet())));
        IntStream.range(0, HOURS)
                .forEach(hour -> lines.add(LocalDateTime.of(2020, 1, 1, 0, 0).plusHours(hour) + ","
                        + series.values().stream()
                                .map(values -> values.get(hour))
                                .collect(Collectors.joining(","))));
        Files.write(folder.resolve("series.csv"), lines);
    }

    private void writeNetwork() throws IOException {
        List<Map<String, String>> buses = inArea("bus", "Bus ID");
        double peakMw =
                buses.stream().mapToDouble(bus -> number(bus, "MW Load")).sum();
        write("buses", "id", buses.stream().map(bus -> bus.get("Bus ID")));
        write(
                "loads",
                "id,bus,mw,scale",
                buses.stream()
                        .map(bus -> "load_" + bus.get("Bus ID") + "," + bus.get("Bus ID") + ",mw_3,"
                                + number(bus, "MW Load") / peakMw));
        write(
                "lines",
                "id,from,to,reactance_pu,rating_mw",
                inArea("branch", "From Bus", "To Bus").stream()
                        .map(line -> Stream.of("UID", "From Bus", "To Bus", "X", "Cont Rating")
                                .map(line::get)
                                .collect(Collectors.joining(","))));
    }

    /** The first step of each offer has the incremental heat rate of the second, as in Table B-1. */
    private void writeGenerators() throws IOException {
        List<String> generators = new ArrayList<>();
        List<String> steps = new ArrayList<>();
        for (Map<String, String> unit : inArea("gen", "Bus ID")) {
            String id = unit.get("GEN UID");
            boolean thermal = number(unit, "Fuel Price $/MMBTU") > 0;
            if (thermal || series.containsKey("mw_" + id)) {
                generators.add(String.join(
                        ",",
                        id,
                        unit.get("Bus ID"),
                        unit.get("PMax MW"),
                        thermal ? "" : "mw_" + id,
                        "303_WIND_1".equals(id) ? "genco" : ""));
            }
            for (int step = 0; step < STEPS && thermal; step++) {
                steps.add(id + "," + number(unit, "PMax MW") * number(unit, "Output_pct_" + step) + ","
                        + number(unit, "Fuel Price $/MMBTU") * number(unit, "HR_incr_" + Math.max(1, step)) / 1000);
            }
        }
        write("generators", "id,bus,max_mw,available_mw,owner", generators.stream());
        write("offer_steps", "generator,up_to_mw,price_per_mwh", steps.stream());
    }

    private static double number(Map<String, String> row, String heading) {
        return Double.parseDouble(row.get(heading));
    }

    private void write(String table, String heading, Stream<String> rows) throws IOException {
        Files.write(
                folder.resolve(table + ".csv"),
                Stream.concat(Stream.of(heading), rows).toList());
    }
}
