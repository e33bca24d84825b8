package org.tieline.clearing;

import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.tests.kit.Sketch;

/** A week on six buses with fuels, limits, a cap, outages, contingencies and stores. Its series are synthetic. */
final class Week {
    static final int HOURS = 168;

    /** One object to a line, as {@link Sketch} reads it. Outages begin and end within an hour. */
    private static final String MODEL = """
        buses id=A zone=West
        buses id=B zone=West
        buses id=C zone=West
        buses id=D zone=East
        buses id=E zone=East
        buses id=F zone=East
        lines id=AB from=A to=B reactance_pu=0.1 rating_mw=220 emergency_rating_mw=260
        lines id=BC from=B to=C reactance_pu=0.12 rating_mw=200 emergency_rating_mw=240
        lines id=CA from=C to=A reactance_pu=0.15 rating_mw=200 emergency_rating_mw=240
        lines id=CD from=C to=D reactance_pu=0.2 rating_mw=rating
        lines id=BE from=B to=E reactance_pu=0.25 rating_mw=110 emergency_rating_mw=125
        lines id=FB from=F to=B reactance_pu=0.3 rating_mw=110 emergency_rating_mw=135
        lines id=DE from=D to=E reactance_pu=0.1 rating_mw=150 emergency_rating_mw=180
        lines id=EF from=E to=F reactance_pu=0.08 rating_mw=150 emergency_rating_mw=180
        lines id=DF from=D to=F reactance_pu=0.14 rating_mw=150 emergency_rating_mw=180
        links id=Cable from=F to=A rating_mw=80 efficiency=0.95
        transfers id=Border from=West to=East forward_limit_mw=transfer reverse_limit_mw=60
        fuels id=coal price=2 co2_t=0.095
        fuels id=gas price=gas_price co2_t=0.053
        fuels id=oil price=9 co2_t=0.074
        generators id=Coal bus=A max_mw=300 fuel=coal heat_rate=1 cost_per_mwh=2 %s
        offer_steps up_to_mw=120 heat_rate=8
        offer_steps up_to_mw=220 heat_rate=9 price_per_mwh=1
        offer_steps up_to_mw=300 heat_rate=10.5 price_per_mwh=2
        generators id=Wind bus=C max_mw=260 available_mw=wind renewable=true
        generators id=Steam bus=B max_mw=120 fuel=gas heat_rate=7 fuel_per_mw2h=0.015
        generators id=Combined bus=E max_mw=170 fuel=gas heat_rate=7.2 cost_per_mwh=3
        generators id=Turbine bus=D max_mw=110 fuel=gas heat_rate=9.5
        generators id=Peaker bus=E min_mw=25 max_mw=40 available_mw=manned fuel=gas heat_rate=10 \
            no_load_fuel_per_h=40 start_fuel=30 start_cost=100 initial_status_h=-5
        generators id=Oil bus=F max_mw=250 fuel=oil heat_rate=11
        loads id=Town bus=B mw=west
        loads id=City bus=E mw=east
        loads id=Works bus=D mw=east scale=0.45
        bids mw=bid_size price_per_mwh=bid_price
        loads id=Port bus=F mw=east scale=0.3
        storage id=Battery bus=D power_mw=40 charge_mw=25 energy_mwh=140 min_mwh=15 initial_mwh=40 final_mwh=90 \
            charge_efficiency=0.93 discharge_efficiency=0.95 cost_per_mwh=2 loss_per_h=0.004
        storage id=Pumped bus=C power_mw=45 energy_mwh=400 initial_mwh=250 cyclic=true charge_efficiency=0.85 \
            discharge_efficiency=0.9 loss_per_h=0.001
        storage id=Lake bus=F power_mw=35 charge_mw=0 energy_mwh=500 min_mwh=100 initial_mwh=300 \
            discharge_efficiency=0.9 inflow_mw=river
        planned_outages element=BE start=2030-01-03T06:30 end=2030-01-03T20:15
        planned_outages element=Battery start=2030-01-05T10:00 end=2030-01-05T21:30
        contingencies id=Tower elements=FB,DF
        contingencies id=Trip elements=Combined
        contingencies id=Pole elements=Cable
        limits id=Nomogram max=nomogram
        limit_terms element=CD
        limit_terms element=Cable factor=-0.5
        limit_terms element=Wind factor=0.2
        limit_terms element=Pumped factor=0.3
        limits id=Local min=0 penalty=12
        limit_terms element=Combined
        limit_terms element=Turbine
        limit_terms element=Battery
        limit_terms element=Works factor=-1
        limits id=Pipeline max=pipeline per=day
        limit_terms element=Combined
        limit_terms element=Turbine factor=1.3
        limits id=Exports max=1500 per=day penalty=3
        limit_terms element=BE
        limit_terms element=FB factor=-1
        limit_terms element=Lake factor=-0.2
        limits id=Contract min=18500 per=study
        limit_terms element=Steam
        limits id=Take min=1500 per=study penalty=20
        limit_terms element=Oil
        limit_terms element=Port factor=0.01
        emission_caps id=Cap max_t=30000 zones=West
        carbon_prices zone=East price_per_t=east_carbon
        products id=up sustain_minutes=30
        offers provider=Coal price_per_mwh=reserve_price max_mw=reserve_size
        offers provider=Turbine price_per_mwh=1
        offers provider=Battery price_per_mwh=0.5 max_mw=15
        offers provider=Oil price_per_mwh=9
        requirements id=Up product=up mw=50
        """;

    private static final String FAILURES = "forced_outage_rate=0.08 derated_rate=0.1 derate_mw=120 mttr_h=2";

    private final String model;
    private final double[] coalMw = coalMw();
    private final Map<String, double[]> series = new LinkedHashMap<>();

    /** @param quadratic whether one heat rate has a square, which takes most of the time to solve */
    Week(long seed, boolean quadratic) {
        String failing = MODEL.formatted(FAILURES);
        model = quadratic ? failing : failing.replace("heat_rate=7 fuel_per_mw2h=0.015", "heat_rate=8.5");
        Random random = new Random(seed);
        add("west", hour -> 170 + 50 * daily(hour) + 20 * random.nextDouble());
        add("east", hour -> 190 + 65 * daily(hour) + 25 * random.nextDouble());
        double phase = 6 * random.nextDouble();
        add("wind", hour -> 115 + 105 * Math.sin(hour / 9.0 + phase) + 30 * random.nextDouble());
        add("river", hour -> (hour > 60 && hour < 90 ? 70 : 8) + 5 * random.nextDouble());
        add("gas_price", hour -> 4 + Math.sin(hour / 20.0 + phase) + 0.3 * random.nextDouble());
        add("carbon", hour -> 5 + hour / 24);
        add("east_carbon", hour -> 25 + 10 * random.nextDouble());
        add("rating", hour -> 85 + 60 * random.nextDouble());
        add("transfer", hour -> 190 + 90 * random.nextDouble());
        add("nomogram", hour -> 140 + 40 * random.nextDouble());
        add("pipeline", hour -> 3200 + 400 * random.nextDouble());
        add("bid_size", hour -> 10 + 20 * random.nextDouble());
        add("bid_price", hour -> 35 + 50 * random.nextDouble());
        // Few hours in which the peaker may run keep the search for its schedule short.
        add("manned", hour -> hour >= 32 && hour < 42 ? 40 : 0);
        add("reserve_size", hour -> 15 + 25 * random.nextDouble());
        add("reserve_price", hour -> 2 + 4 * random.nextDouble());
    }

    /**
     * What its failures leave of the coal plant. Draws depend on the id alone, so it shows them as the only generator.
     */
    private static double[] coalMw() {
        return new Sketch()
                .hourly("load", DoubleStream.generate(() -> 400).limit(HOURS).toArray())
                .add("loads id=L bus=A mw=load\ngenerators id=Coal bus=A max_mw=300 " + FAILURES)
                .dispatch("outage_draws=1")
                .column("dispatch", "Coal");
    }

    double workingMw(Item unit, int hour) {
        return unit.has("forced_outage_rate") ? coalMw[hour] : unit.number("max_mw", Double.POSITIVE_INFINITY);
    }

    private static double daily(int hour) {
        return Math.sin(2 * Math.PI * (hour - 9) / 24);
    }

    private void add(String id, IntToDoubleFunction value) {
        series.put(id, IntStream.range(0, HOURS).mapToDouble(value).toArray());
    }

    /** It is to be run with {@code carbon_price_per_t=carbon} and {@code outage_draws=1}. */
    Sketch sketch() {
        Sketch sketch = new Sketch();
        series.forEach(sketch::hourly);
        return sketch.add(model);
    }

    double carbonPerT(int hour) {
        return series.get("carbon")[hour];
    }

    /** The lines of one list, read without the product. */
    List<Item> all(String list) {
        return items(model.lines().toList(), list);
    }

    Item find(String list, String id) {
        return all(list).stream().filter(it -> it.id().equals(id)).findFirst().orElseThrow();
    }

    private List<Item> items(List<String> lines, String list) {
        return IntStream.range(0, lines.size())
                .filter(row -> lines.get(row).startsWith(list + " "))
                .mapToObj(row -> new Item(lines.get(row), lines.subList(row + 1, lines.size())))
                .toList();
    }

    /** One line of the model. */
    final class Item {
        private final Map<String, String> fields = new LinkedHashMap<>();
        private final List<String> following;

        private Item(String line, List<String> following) {
            this.following = following;
            for (String word : line.split("\\s+")) {
                String[] pair = word.split("=");
                fields.put(pair[0], pair[pair.length - 1]);
            }
        }

        String id() {
            return text("id");
        }

        boolean has(String key) {
            return fields.containsKey(key);
        }

        String text(String key) {
            return fields.getOrDefault(key, "");
        }

        double number(String key, double otherwise) {
            return has(key) ? Double.parseDouble(text(key)) : otherwise;
        }

        /** A number or the value of a series. */
        double at(String key, int hour, double otherwise) {
            return series.containsKey(text(key)) ? series.get(text(key))[hour] : number(key, otherwise);
        }

        /** The lines of that list which follow it directly. */
        List<Item> parts(String list) {
            return items(
                    following.stream()
                            .takeWhile(it -> it.startsWith(list + " "))
                            .toList(),
                    list);
        }

        /** Whether the time from its start to its end touches the hour. */
        boolean touches(int hour) {
            LocalDateTime begin = LocalDateTime.of(2030, 1, 1, 0, 0).plusHours(hour);
            return LocalDateTime.parse(text("start")).isBefore(begin.plusHours(1))
                    && LocalDateTime.parse(text("end")).isAfter(begin);
        }
    }
}
