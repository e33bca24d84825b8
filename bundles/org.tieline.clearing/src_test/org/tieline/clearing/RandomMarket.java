package org.tieline.clearing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tieline.study.NoSolutionException;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** A seeded market of eight hours on four buses, in which every feature is present or not by chance. */
public final class RandomMarket {
    public static final int HOURS = 8;
    public static final double LOST_LOAD_PER_MWH = 3000;
    public static final List<String> BUSES = List.of("A", "B", "C", "D");

    private final Random random;
    private final boolean round;
    private final Map<String, double[]> series = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();
    private final List<String> settings = new ArrayList<>(List.of("value_of_lost_load_per_mwh=" + LOST_LOAD_PER_MWH));

    /** In steps of two hours. */
    private double[] smoothMw = new double[HOURS / 2];

    public RandomMarket(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        // Round numbers make ties and exact fits common.
        round = random.nextInt(3) == 0;
        addNetwork();
        addSupply();
        for (String bus : BUSES) {
            addSeries("load" + bus, 10, bus.equals("A") ? 30 : 110);
            lines.add("loads id=L" + bus + " bus=" + bus + " mw=load" + bus);
            maybe(5, "bids mw=20 price_per_mwh=" + number(20, 60));
        }
        for (int store = random.nextInt(3); store > 0; store--) {
            lines.add("storage id=S" + store + " bus=" + anyBus() + " power_mw=" + number(10, 40) + " energy_mwh="
                    + number(30, 90)
                    + " initial_mwh=" + number(0, 30) + pick("", " charge_efficiency=0.9 discharge_efficiency=0.95")
                    + pick("", "", " max_cycles_per_day=2"));
        }
        maybe(3, """
            products id=spin response_minutes=30
            products id=down direction=down
            requirements id=Spin product=spin mw=%s shortage_price_per_mwh=400
            steps mw=10 price_per_mwh=15
            requirements id=Down product=down mw=10 shortage_price_per_mwh=100\
            """.formatted(number(10, 50)));
        settings.add(pick("losses=true", "losses=false"));
        settings.add(pick("security=true", "security=false", "security=false"));
        settings.add(pick("price_floor_per_mwh=-150", "price_floor_per_mwh="));
        settings.add(pick("carbon_price_per_t=0", "carbon_price_per_t=20"));
        if (seed % 2 == 1) {
            addFuelsAndLimits();
            addNetworkOverTime();
            addOffersOverTime();
            addLimitsOnStoresAndLoads();
        }
    }

    private void addFuelsAndLimits() {
        addSeries("gas", 10, 30);
        addSeries("river", 0, 30);
        addSeries("most", 60, 160);
        maybe(
                2,
                "fuels id=Gas price=gas co2_t=0.2\ngenerators id=Turbine bus=" + anyBus()
                        + " max_mw=80 fuel=Gas heat_rate=2"
                        + pick("", " fuel_per_mw2h=0.004", " no_load_fuel_per_h=5 start_fuel=10"));
        maybe(
                3,
                "storage id=Lake bus=" + anyBus() + " power_mw=50 charge_mw=" + pick("0", "20")
                        + " energy_mwh=120 min_mwh=10 inflow_mw=river cost_per_mwh=1"
                        + pick(" initial_mwh=60", " cyclic=true", " initial_mwh=60 final_mwh=20")
                        + pick("", " loss_per_h=0.002"));
        maybe(
                3,
                "limits id=Interface max=most" + pick("", " penalty=30")
                        + "\nlimit_terms element=BC\nlimit_terms element=G0 factor=0.3");
        maybe(
                4,
                "limits id=Contract per=study penalty=50 " + pick("max=", "min=") + number(100, 300)
                        + "\nlimit_terms element=G1");
        maybe(4, "emission_caps id=Cap max_t=" + number(350, 500));
        maybe(4, "carbon_prices zone=East price_per_t=gas");
        maybe(4, "loads id=Flexible bus=" + anyBus() + " mw=0\nbids mw=river price_per_mwh=most");
    }

    private void addNetworkOverTime() {
        addSeries("rating", 20, 90);
        maybe(3, "planned_outages element=" + pick("AB", "BC", "CD") + " start=2030-01-01T02:00 end=2030-01-01T05:00");
        maybe(3, "lines id=Dynamic from=A to=B reactance_pu=0.2 rating_mw=rating");
        maybe(3, "links id=Cable from=A to=C rating_mw=rating efficiency=0.95" + pick("", " hurdle_per_mwh=1"));
        maybe(3, "contingencies id=Listed elements=" + pick("G0", "G1,AB", has("Cable") ? "Cable,BC" : "BC"));
    }

    private void addOffersOverTime() {
        smoothMw = DoubleStream.generate(() -> number(0, 40)).limit(HOURS / 2).toArray();
        maybe(3, "loads id=Smooth bus=" + anyBus() + " mw=smooth");
        maybe(
                3,
                "fuels id=Coal price=" + number(5, 15) + " co2_t=0.3\ngenerators id=Boiler bus=" + anyBus()
                        + " max_mw=60 fuel=Coal"
                        + "\noffer_steps up_to_mw=30 heat_rate=2\noffer_steps up_to_mw=60 heat_rate=3 price_per_mwh=2");
        maybe(3, """
            products id=fast
            offers provider=G0 price_per_mwh=gas max_mw=river
            offers provider=G2 price_per_mwh=river
            requirements id=Fast product=fast mw=20 shortage_price_per_mwh=200\
            """);
        if (!has("transfers")) {
            maybe(3, "transfers id=T from=West to=East forward_limit_mw=most reverse_limit_mw=rating");
        }
    }

    private void addLimitsOnStoresAndLoads() {
        String store = has("id=Lake") ? "Lake" : "S1";
        if (has("storage id=" + store)) {
            maybe(3, "planned_outages element=" + store + " start=2030-01-01T04:00 end=2030-01-01T06:00");
            maybe(
                    3,
                    "limits id=Site max=rating" + pick("", " penalty=40") + "\nlimit_terms element=" + store
                            + "\nlimit_terms element=G2 factor=0.5");
        }
        if (has("id=Flexible")) {
            maybe(2, "limits id=Shift per=study max=" + number(20, 80) + "\nlimit_terms element=Flexible");
        }
    }

    private void addNetwork() {
        BUSES.forEach(bus -> lines.add("buses id=" + bus + " zone=" + (bus.compareTo("B") <= 0 ? "West" : "East")));
        for (String ends : List.of("AB", "BC", "CD", pick("AC", "AD", "BD"))) {
            lines.add("lines id=" + ends + " from=" + ends.charAt(0) + " to=" + ends.charAt(1) + " reactance_pu="
                    + pick("0.1", "0.2") + " resistance_pu=" + pick("0.005", "0.02", "0.03")
                    + pick("", " rating_mw=" + number(50, 150)));
        }
        maybe(4, "links id=Link from=A to=D rating_mw=" + number(20, 50));
        maybe(4, "transformers id=Shifter from=B to=C reactance_pu=0.3 resistance_pu=0.01 phase_shift_deg=2");
        maybe(
                4,
                "transfers id=T from=West to=East forward_limit_mw=" + number(60, 150) + " hurdle_per_mwh="
                        + pick("0", "2"));
    }

    private void addSupply() {
        addSeries("wind", 0, 250);
        lines.add("generators id=Wind bus=A available_mw=wind renewable=true cost_per_mwh=" + pick("0", "1", "-20"));
        maybe(
                2,
                "generators id=Hydro bus=" + anyBus() + " max_mw=80 cost_per_mwh=2 energy_budget_mwh=" + number(60, 250)
                        + " budget_period_h=" + pick("4", "8", "8"));
        maybe(
                4,
                "generators id=Pump bus=" + anyBus() + " min_mw=-20 max_mw=" + pick("0", "20") + " cost_per_mwh="
                        + number(20, 50) + "\noutages start=2030-01-01T03:00 end=2030-01-01T05:00");
        for (int unit = 0; unit < 3; unit++) {
            lines.add("generators id=G" + unit + " bus=" + anyBus() + " max_mw=" + number(70, 160) + " min_mw="
                    + pick("0", "0", "20")
                    + " cost_per_mwh=" + number(10, 80) + " co2_t_per_mwh=0.5" + pick("", "", " cost_per_mw2h=0.05")
                    + pick("", " start_cost=300 no_load_cost_per_h=100 min_up_h=2 min_down_h=2")
                    + pick("", " ramp_up_mw_per_h=" + number(20, 50) + " ramp_down_mw_per_h=" + number(20, 50)));
        }
    }

    private String anyBus() {
        return BUSES.get(random.nextInt(BUSES.size()));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private void maybe(int oneIn, String line) {
        if (random.nextInt(oneIn) == 0) {
            lines.add(line);
        }
    }

    private double number(double least, double most) {
        double value = random.nextDouble(least, most);
        return round ? 10 * Math.rint(value / 10) : value;
    }

    private void addSeries(String id, double least, double most) {
        series.put(
                id,
                DoubleStream.generate(() -> number(least, most)).limit(HOURS).toArray());
    }

    public Random random() {
        return random;
    }

    public boolean has(String text) {
        return Stream.concat(lines.stream(), settings.stream()).anyMatch(line -> line.contains(text));
    }

    /** Rewrites each line of the model. */
    public RandomMarket edit(UnaryOperator<String> change) {
        lines.replaceAll(change);
        return this;
    }

    public RandomMarket scale(String field, double factor) {
        Pattern value = Pattern.compile("(?<= " + field + "=)[\\d.]+");
        return edit(line ->
                value.matcher(line).replaceAll(it -> String.valueOf(factor * Double.parseDouble(it.group()))));
    }

    public RandomMarket without(String fields) {
        return edit(line -> line.replaceAll(" (" + fields + ")=\\S+", ""));
    }

    public RandomMarket add(String more) {
        lines.add(more);
        return this;
    }

    public RandomMarket addLoad(String bus, int hour, double mw) {
        series.get("load" + bus)[hour] += mw;
        return this;
    }

    /** Real time then sees another load at D. */
    public RandomMarket withForecastError() {
        addSeries("actual", 10, 110);
        return add("""
            stages id=day-ahead horizon_minutes=480
            stages id=real-time horizon_minutes=60 look_ahead_minutes=60 recommit=none
            forecasts series=loadD replacement=actual\
            """);
    }

    /** Empty if it cannot clear. */
    public Optional<Solved> run(String kind, String... more) {
        Sketch sketch = new Sketch().interpolated("smooth", 120, smoothMw);
        series.forEach(sketch::hourly);
        sketch.add(String.join("\n", lines));
        try {
            return Optional.of(sketch.run(
                    kind, Stream.concat(settings.stream(), Stream.of(more)).toArray(String[]::new)));
        } catch (NoSolutionException e) {
            assertEquals("infeasible", e.status(), e.getMessage());
            return Optional.empty();
        }
    }

    /** What the market minimises. */
    public static double objective(Solved solved) {
        return solved.metric("total_cost")
                - solved.metric("bid_value")
                - (solved.result().metrics().stream().anyMatch(it -> it.name().equals("reserve_value"))
                        ? solved.metric("reserve_value")
                        : 0);
    }

    @Override
    public String toString() {
        return String.join("\n", lines) + "\n" + settings + "\n"
                + series.entrySet().stream()
                        .map(it -> it.getKey() + Arrays.toString(it.getValue()))
                        .toList();
    }
}
