package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A seeded random model, as a folder of tables, with all that a PyPSA network can hold exactly. */
final class RandomTables {
    private static final int HOURS = 12;

    private final Random random;
    private final boolean commits;
    private final int buses;
    private final Map<String, List<String>> tables = new LinkedHashMap<>();
    private final Map<String, double[]> series = new LinkedHashMap<>();

    /** Every third one is a commitment. */
    private RandomTables(int seed) {
        this.random = new Random(7919L * seed);
        this.commits = seed % 3 == 0;
        this.buses = 4 + random.nextInt(9);
    }

    static Path write(int seed, Path folder) throws IOException {
        RandomTables model = new RandomTables(seed);
        model.addNetwork();
        IntStream.range(0, model.buses).forEach(model::addParticipants);
        model.addMarket(seed % 2 == 0 ? 1 : 3);
        Files.createDirectories(folder);
        for (Map.Entry<String, List<String>> table : model.tables.entrySet()) {
            Files.write(folder.resolve(table.getKey() + ".csv"), table.getValue());
        }
        return folder;
    }

    private void row(String table, String headings, Object... cells) {
        tables.computeIfAbsent(table, it -> new ArrayList<>(List.of(headings)))
                .add(Stream.of(cells).map(String::valueOf).collect(Collectors.joining(",")));
    }

    private double between(double least, double most) {
        return Math.round(1e4 * random.nextDouble(least, most)) / 1e4;
    }

    private Object maybe(Object value) {
        return random.nextBoolean() ? value : "";
    }

    private String series(double least, double most) {
        String id = "s" + series.size();
        series.put(
                id,
                DoubleStream.generate(() -> between(least, most)).limit(HOURS).toArray());
        return id;
    }

    private void addNetwork() {
        for (int bus = 0; bus < buses; bus++) {
            row("buses", "id,voltage_kv", "B" + bus, maybe(bus % 2 == 0 ? 220 : 380));
            row(
                    "lines",
                    "id,from,to,reactance_pu,rating_mw",
                    "L" + bus,
                    "B" + bus,
                    "B" + (bus + 1) % buses,
                    between(0.02, 0.2),
                    maybe(bus % 3 == 0 ? series(60, 120) : between(60, 120)));
        }
        row(
                "transformers",
                "id,from,to,reactance_pu,rating_mw,tap_ratio,phase_shift_deg",
                "T",
                "B0",
                "B2",
                between(0.05, 0.2),
                maybe(90),
                between(0.9, 1.1),
                between(-2, 2));
        String link = "id,from,to,rating_mw,min_mw,efficiency,hurdle_per_mwh";
        row("links", link, "DC1", "B1", "B3", between(20, 60), maybe(-10), "", "");
        row("links", link, "DC2", "B3", "B0", series(20, 60), 0, between(0.9, 1), between(0, 2));
    }

    private void addParticipants(int index) {
        String bus = "B" + index;
        row("loads", "id,bus,mw,scale", "D" + index, bus, series(40, 120), between(0.5, 1.2));
        String unit = "id,bus,max_mw,min_mw,available_share,cost_per_mwh,fuel,heat_rate,co2_t_per_mwh,"
                + "ramp_up_mw_per_h,ramp_down_mw_per_h,start_cost,"
                + "no_load_cost_per_h,min_up_h,min_down_h,initial_status_h";
        row(
                "generators",
                unit,
                "G" + index,
                bus,
                between(60, 120),
                between(0, 20),
                "",
                between(1, 30),
                "gas",
                between(6, 11),
                "",
                maybe(between(5, 30)),
                maybe(between(5, 30)),
                commits ? between(0, 900) : "",
                commits ? between(0, 200) : "",
                3 * random.nextInt(3),
                3 * random.nextInt(3),
                commits ? random.nextBoolean() ? 3 : -3 : "");
        row(
                "generators",
                unit,
                "W" + index,
                bus,
                between(10, 90),
                "",
                series(0, 1),
                between(-5, 3),
                "wind",
                "",
                0,
                ",,,,,,");
        row("generators", unit, "C" + index, bus, 40, "", "", series(10, 30), "coal", "", between(0.8, 1.1), ",,,,,,");
        IntStream.of(15, 40)
                .forEach(mw ->
                        row("offer_steps", "generator,up_to_mw,price_per_mwh", "C" + index, mw, between(mw, mw + 20)));
        if (index % 3 == 0) {
            int end = random.nextInt(4);
            row(
                    "storage",
                    "id,bus,power_mw,charge_mw,energy_mwh,charge_efficiency,discharge_efficiency,"
                            + "initial_mwh,final_mwh,cyclic,free_end,cost_per_mwh,loss_per_h,inflow_mw",
                    "S" + index,
                    bus,
                    between(10, 40),
                    maybe(between(10, 40)),
                    between(60, 150),
                    between(0.8, 1),
                    between(0.8, 1),
                    end == 0 ? 0 : between(0, 50),
                    end == 1 ? 30 : "",
                    end == 0,
                    end == 2,
                    maybe(between(0, 3)),
                    maybe(between(0, 0.02)),
                    maybe(series(0, 15)));
        }
    }

    private void addMarket(int stepHours) {
        row("fuels", "id,price,co2_t", "gas", series(2, 5), 0.053);
        row(
                "market_designs",
                "id,carbon_price_per_t,value_of_lost_load_per_mwh,simultaneous_storage",
                "design",
                maybe(between(5, 40)),
                3000,
                true);
        row("emission_caps", "id,max_t", "cap", between(22, 45) * buses * HOURS * stepHours);
        row("studies", "id,type,window_hours,gap", "study", commits ? "commitment" : "dispatch", HOURS * stepHours, 0);
        for (int t = 0; t < HOURS; t++) {
            int at = t;
            row(
                    "series",
                    "time," + String.join(",", series.keySet()),
                    LocalDateTime.of(2030, 1, 1, 0, 0).plusHours((long) t * stepHours),
                    series.values().stream().map(it -> String.valueOf(it[at])).collect(Collectors.joining(",")));
        }
    }
}
