package org.tieline.clearing;

import static org.tieline.clearing.Week.HOURS;
import static org.tieline.clearing.WeekProgram.NONE;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tieline.clearing.Week.Item;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;

/**
 * A {@link Week} formulated from the reference alone: bus angles and nodal balances, with a second set of both for each
 * contingency. It shares only the solver with the product. Stores and links may run both ways at once, which can only
 * lower its cost, and so cannot hide a fault.
 */
final class WeekByAngles {
    private static final double BASE_MVA = 100;
    private static final double LOST_LOAD_PER_MWH = 10_000;
    private static final double RESERVE_SHORTAGE_PER_MWH = 1000;

    private final Week week;
    private final WeekProgram program;
    private final boolean commits;

    /** What each element adds to a limit, by hour. */
    private final Map<String, Linear[]> mw = new HashMap<>();

    private final Map<String, Linear[]> reserveMw = new HashMap<>();
    private final Map<String, Linear> co2TByZone = new HashMap<>();
    private final Map<Port, Linear[]> injectedMw = new LinkedHashMap<>();

    /** Where an element meets the network. */
    private record Port(String element, String bus) {}

    private WeekByAngles(Week week, WeekProgram program, boolean commits) {
        this.week = week;
        this.program = program;
        this.commits = commits;
    }

    /** @param commits whether units with a minimum output may stop */
    static WeekProgram formulate(Week week, boolean commits) {
        WeekByAngles it = new WeekByAngles(week, new WeekProgram(), commits);
        week.all("products").forEach(it::addReserve);
        week.all("generators").forEach(it::addGenerator);
        week.all("loads").forEach(it::addLoad);
        week.all("storage").forEach(it::addStore);
        week.all("links").forEach(it::addLink);
        it.addNetwork("", List.of());
        week.all("contingencies")
                .forEach(one ->
                        it.addNetwork(one.id(), List.of(one.text("elements").split(","))));
        week.all("transfers").forEach(it::addTransfer);
        week.all("limits").forEach(it::addLimit);
        week.all("emission_caps")
                .forEach(cap -> it.program.rule(
                        "emission cap", it.co2TByZone.get(cap.text("zones")), -NONE, cap.number("max_t", NONE)));
        return it.program;
    }

    private static <K> Linear[] hours(Map<K, Linear[]> table, K key) {
        return table.computeIfAbsent(
                key,
                absent ->
                        IntStream.range(0, HOURS).mapToObj(hour -> Linear.ZERO).toArray(Linear[]::new));
    }

    private void inject(Item element, int hour, double sign, Linear volume) {
        hours(mw, element.id())[hour] = volume;
        hours(injectedMw, new Port(element.id(), element.text("bus")))[hour] = volume.times(sign);
    }

    private String zone(String bus) {
        return week.find("buses", bus).text("zone");
    }

    private List<Item> outages(Item element) {
        return week.all("planned_outages").stream()
                .filter(it -> it.text("element").equals(element.id()))
                .toList();
    }

    private static boolean isOut(List<Item> outages, int hour) {
        return outages.stream().anyMatch(it -> it.touches(hour));
    }

    private double availableMw(Item unit, int hour) {
        return Math.min(week.workingMw(unit, hour), unit.at("available_mw", hour, NONE));
    }

    private void addReserve(Item product) {
        double requiredMw = week.find("requirements", "Up").number("mw", 0);
        List<Item> offers = product.parts("offers");
        for (int hour = 0; hour < HOURS; hour++) {
            Linear sum = program.between(0, NONE);
            program.pay("shortage", RESERVE_SHORTAGE_PER_MWH, sum);
            for (Item offer : offers) {
                Linear held = program.between(0, NONE);
                program.rule("size of reserve offers", held, -NONE, offer.at("max_mw", hour, NONE));
                program.pay("reserve of " + offer.text("provider"), offer.at("price_per_mwh", hour, 0), held);
                hours(reserveMw, offer.text("provider"))[hour] = held;
                sum = sum.plus(held);
            }
            program.require(sum, requiredMw, NONE);
        }
    }

    private void addGenerator(Item unit) {
        boolean switches = commits && unit.has("min_mw");
        Linear wasOn = Linear.of(unit.number("initial_status_h", 1) > 0 ? 1 : 0);
        for (int hour = 0; hour < HOURS; hour++) {
            Linear on = availableMw(unit, hour) == 0 ? Linear.ZERO : switches ? program.binary() : Linear.ONE;
            Linear output = program.between(0, availableMw(unit, hour));
            inject(unit, hour, 1, output);
            program.require(output.plus(-unit.number("min_mw", 0), on), 0, NONE);
            program.require(
                    output.plus(hours(reserveMw, unit.id())[hour]).plus(-availableMw(unit, hour), on), -NONE, 0);
            if (unit.has("forced_outage_rate")) {
                double workingMw = week.workingMw(unit, hour);
                program.count("hours out", Linear.of(workingMw == 0 ? 1 : 0));
                program.count("output when derated", workingMw < unit.number("max_mw", 0) ? output : Linear.ZERO);
            }
            program.pay("cost_per_mwh", unit.number("cost_per_mwh", 0), output);
            burn(unit, hour, "heat_rate", output);
            burn(unit, hour, "no_load_fuel_per_h", on);
            if (unit.has("fuel_per_mw2h")) {
                burn(unit, hour, "fuel_per_mw2h", program.square(output));
            }
            addSteps(unit, hour, output);
            if (switches) {
                Linear start = program.between(0, 1);
                program.require(start.minus(on).plus(wasOn), 0, NONE);
                program.pay("start_cost", unit.number("start_cost", 0), start);
                burn(unit, hour, "start_fuel", start);
                program.count("hours off by choice", availableMw(unit, hour) == 0 ? Linear.ZERO : Linear.ONE.minus(on));
            }
            wasOn = on;
        }
    }

    private void addSteps(Item unit, int hour, Linear output) {
        Linear rest = output;
        double fromMw = 0;
        for (Item step : unit.parts("offer_steps")) {
            Linear volume = program.between(0, step.number("up_to_mw", 0) - fromMw);
            fromMw = step.number("up_to_mw", 0);
            program.pay("step prices", step.number("price_per_mwh", 0), volume);
            payFuel(unit, hour, "step to " + step.text("up_to_mw"), volume.times(step.number("heat_rate", 0)));
            rest = rest.minus(volume);
        }
        if (fromMw > 0) {
            program.require(rest, 0, 0);
        }
    }

    private void burn(Item unit, int hour, String rate, Linear volume) {
        if (unit.has(rate)) {
            payFuel(unit, hour, rate, volume.times(unit.number(rate, 0)));
        }
    }

    private void payFuel(Item unit, int hour, String feature, Linear burnt) {
        Item fuel = week.find("fuels", unit.text("fuel"));
        String zone = zone(unit.text("bus"));
        Linear co2T = burnt.times(fuel.number("co2_t", 0));
        double carbonPerT = week.all("carbon_prices").stream()
                .filter(it -> it.text("zone").equals(zone))
                .mapToDouble(it -> it.at("price_per_t", hour, 0))
                .findFirst()
                .orElse(week.carbonPerT(hour));
        program.pay(feature, fuel.at("price", hour, 0), burnt);
        program.pay("carbon in " + zone, carbonPerT, co2T);
        co2TByZone.merge(zone, co2T, Linear::plus);
    }

    private void addLoad(Item load) {
        for (int hour = 0; hour < HOURS; hour++) {
            double fixedMw = load.at("mw", hour, 0) * load.number("scale", 1);
            Linear shed = program.between(0, fixedMw);
            program.pay("shortage", LOST_LOAD_PER_MWH, shed);
            Linear served = Linear.of(fixedMw).minus(shed);
            for (Item bid : load.parts("bids")) {
                Linear accepted = program.between(0, bid.at("mw", hour, 0));
                program.pay("accepted bids", -bid.at("price_per_mwh", hour, 0), accepted);
                program.count("refused bids", Linear.of(bid.at("mw", hour, 0)).minus(accepted));
                served = served.plus(accepted);
            }
            inject(load, hour, -1, served);
        }
    }

    private void addStore(Item store) {
        double powerMw = store.number("power_mw", 0);
        double energyMwh = store.number("energy_mwh", 0);
        double minMwh = store.number("min_mwh", 0);
        double outShare = store.number("discharge_efficiency", 1);
        double sustainH = week.find("products", "up").number("sustain_minutes", 60) / 60;
        List<Item> outages = outages(store);
        boolean cyclic = store.has("cyclic");
        Linear first = cyclic ? program.between(minMwh, energyMwh) : Linear.of(store.number("initial_mwh", 0));
        Linear level = first;
        for (int hour = 0; hour < HOURS; hour++) {
            Linear charge = program.between(0, powerMw);
            Linear discharge = program.between(0, powerMw);
            Linear held = hours(reserveMw, store.id())[hour];
            Linear spill = program.between(0, store.at("inflow_mw", hour, 0));
            Linear lost = level.times(store.number("loss_per_h", 0));
            Linear next = program.between(0, energyMwh);
            program.require(
                    level.minus(lost)
                            .plus(store.number("charge_efficiency", 1), charge)
                            .plus(-1 / outShare, discharge)
                            .plus(Linear.of(store.at("inflow_mw", hour, 0)))
                            .minus(spill)
                            .minus(next),
                    0,
                    0);
            if (store.has("charge_mw")) {
                program.rule("charge_mw of " + store.id(), charge, -NONE, store.number("charge_mw", 0));
            }
            // Upward reserve fits beside the net output, and is backed by what lies above the least level.
            program.require(discharge.minus(charge).plus(held), -NONE, powerMw);
            program.require(next.plus(-sustainH / outShare, held), 0, NONE);
            program.rule("min_mwh", next.plus(-sustainH / outShare, held), minMwh, NONE);
            if (isOut(outages, hour)) {
                program.rule("outage of " + store.id(), charge.plus(discharge).plus(held), -NONE, 0);
            }
            program.pay("cycling", store.number("cost_per_mwh", 0), discharge);
            program.count("self-discharge", lost);
            program.count("spill", spill);
            inject(store, hour, 1, discharge.minus(charge));
            level = next;
        }
        Linear last = store.has("final_mwh") ? Linear.of(store.number("final_mwh", 0)) : first;
        program.rule("last level of " + store.id(), level.minus(last), 0, 0);
        if (cyclic) {
            program.count("cyclic level less initial_mwh", first.minus(Linear.of(store.number("initial_mwh", 0))));
        }
    }

    private void addLink(Item link) {
        double share = link.number("efficiency", 1);
        for (int hour = 0; hour < HOURS; hour++) {
            Linear forward = program.between(0, link.at("rating_mw", hour, NONE));
            Linear back = program.between(0, link.at("rating_mw", hour, NONE));
            hours(mw, link.id())[hour] = forward.minus(back);
            hours(injectedMw, new Port(link.id(), link.text("from")))[hour] =
                    back.times(share).minus(forward);
            hours(injectedMw, new Port(link.id(), link.text("to")))[hour] =
                    forward.times(share).minus(back);
            program.count("link losses", forward.plus(back).times(1 - share));
        }
    }

    /** The network without the lost elements. It stays one island. */
    private void addNetwork(String contingency, List<String> lost) {
        List<Item> buses = week.all("buses");
        List<Item> lines =
                week.all("lines").stream().filter(it -> !lost.contains(it.id())).toList();
        List<List<Item>> outages = lines.stream().map(this::outages).toList();
        List<Item> others = week.all("generators").stream()
                .filter(it -> !lost.contains(it.id()))
                .toList();
        for (int hour = 0; hour < HOURS; hour++) {
            Map<String, Linear> angles = new HashMap<>();
            buses.forEach(bus -> angles.put(bus.id(), angles.isEmpty() ? Linear.ZERO : program.between(-NONE, NONE)));
            Map<String, Linear> surplus = injections(hour, lost, others);
            for (int index = 0; index < lines.size(); index++) {
                Item line = lines.get(index);
                Linear flow = angles.get(line.text("from"))
                        .minus(angles.get(line.text("to")))
                        .times(BASE_MVA / line.number("reactance_pu", 0));
                if (isOut(outages.get(index), hour)) {
                    program.count("flow that a line misses while out", lost.isEmpty() ? flow : Linear.ZERO);
                } else {
                    limitFlow(contingency, line, hour, flow);
                    surplus.merge(line.text("from"), flow.times(-1), Linear::plus);
                    surplus.merge(line.text("to"), flow, Linear::plus);
                }
            }
            surplus.values().forEach(sum -> program.require(sum, 0, 0));
        }
    }

    /** After a loss, the balances settle how much the other generators make up, each by its available capacity. */
    private Map<String, Linear> injections(int hour, List<String> lost, List<Item> others) {
        Map<String, Linear> byBus = new LinkedHashMap<>();
        injectedMw.forEach((port, volumes) ->
                byBus.merge(port.bus(), lost.contains(port.element()) ? Linear.ZERO : volumes[hour], Linear::plus));
        if (!lost.isEmpty()) {
            Linear share = program.between(-NONE, NONE);
            others.forEach(unit -> byBus.merge(unit.text("bus"), share.times(availableMw(unit, hour)), Linear::plus));
        }
        return byBus;
    }

    private void limitFlow(String contingency, Item line, int hour, Linear flow) {
        double ratingMw = line.at("rating_mw", hour, NONE);
        if (contingency.isEmpty()) {
            hours(mw, line.id())[hour] = flow;
        } else {
            ratingMw = line.number("emergency_rating_mw", ratingMw);
        }
        Constraint row = program.require(flow, -ratingMw, ratingMw);
        if (!contingency.isEmpty()) {
            program.watch("contingency " + contingency, row);
        }
        if (!line.has("emergency_rating_mw")) {
            program.watch("rating of " + line.id(), row);
        }
    }

    private void addTransfer(Item transfer) {
        Map<String, Integer> signs = new LinkedHashMap<>();
        String to = transfer.text("to");
        for (String list : List.of("lines", "links")) {
            week.all(list)
                    .forEach(it -> signs.put(
                            it.id(),
                            Boolean.compare(
                                    zone(it.text("to")).equals(to),
                                    zone(it.text("from")).equals(to))));
        }
        for (int hour = 0; hour < HOURS; hour++) {
            Linear sum = Linear.ZERO;
            for (Map.Entry<String, Integer> branch : signs.entrySet()) {
                sum = sum.plus(branch.getValue(), mw.get(branch.getKey())[hour]);
            }
            program.rule(
                    "transfer",
                    sum,
                    -transfer.at("reverse_limit_mw", hour, NONE),
                    transfer.at("forward_limit_mw", hour, NONE));
        }
    }

    private void addLimit(Item limit) {
        int length = Map.of("", 1, "day", 24, "study", HOURS).get(limit.text("per"));
        List<Item> terms = limit.parts("limit_terms");
        for (int first = 0; first < HOURS; first += length) {
            Linear.Sum sum = new Linear.Sum();
            double min = 0;
            double max = 0;
            for (int hour = first; hour < first + length; hour++) {
                int now = hour;
                terms.forEach(term -> sum.add(term.number("factor", 1), mw.get(term.text("element"))[now]));
                min += limit.at("min", hour, -NONE) / length;
                max += limit.at("max", hour, NONE) / length;
            }
            if (limit.has("penalty")) {
                Linear under = program.between(0, NONE);
                Linear over = program.between(0, NONE);
                program.pay("penalty of " + limit.id(), limit.number("penalty", 0), under.plus(over));
                sum.add(1, under).add(-1, over);
            }
            program.rule("limit " + limit.id(), sum.toLinear(), min, max);
        }
    }
}
