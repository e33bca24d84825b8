package org.tieline.scenarios.runs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.tieline.base.Aggregate;
import org.tieline.model.Grids;
import org.tieline.model.core.Element;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.Zone;
import org.tieline.study.result.Column;
import org.tieline.study.result.GridOverlay;
import org.tieline.study.result.Metric;
import org.tieline.study.result.StudyResult;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** Reads what a regulator compares from the tables and the overlay of a result, where it has them. */
record MarketMeasures(Grid grid, StudyResult result, Map<Measure, Double> values) {

    void add() {
        result.overlay().ifPresent(overlay -> {
            addOverTime(overlay);
            addElements(overlay);
        });
        if (has("generator_totals", "receipts")
                && has("load_totals", "bill")
                && !Double.isNaN(metric("congestion_rent"))) {
            addFuels(result.table("generator_totals"));
            addParties();
        }
        if (has(Measure.ADJUSTED_COST, Measure.ADJUSTED_COST)) {
            addAdjustedCosts(result.table(Measure.ADJUSTED_COST));
        }
    }

    private void addAdjustedCosts(Table zones) {
        String label = "Adjusted production cost";
        Column.OfNumber costs = zones.numbers(Measure.ADJUSTED_COST);
        for (int row = 0; row < zones.rowCount(); row++) {
            addTo(
                    Measure.Group.ZONE,
                    text(zones, "zone", row),
                    Measure.ADJUSTED_COST,
                    label,
                    Units.MONEY,
                    costs.get(row));
        }
        values.put(
                Measure.ofStudy(Measure.ADJUSTED_COST, label, Units.MONEY),
                zones.sum(Measure.ADJUSTED_COST).value());
        values.put(
                Measure.ofStudy(Measure.COUNTED_HOURS, "Hours counted", "h"),
                result.table("intervals").sum("counted_hours").value());
    }

    private boolean has(String table, String column) {
        return result.tables().stream()
                .anyMatch(it -> it.name().equals(table)
                        && it.columns().stream().anyMatch(one -> one.name().equals(column)));
    }

    private double metric(String name) {
        return result.metrics().stream()
                .filter(it -> it.name().equals(name))
                .mapToDouble(Metric::value)
                .findFirst()
                .orElse(Double.NaN);
    }

    private double metricOrNil(String name) {
        return Double.isNaN(metric(name)) ? 0 : metric(name);
    }

    private static double mean(DoubleStream values) {
        return values.filter(it -> !Double.isNaN(it)).average().orElse(Double.NaN);
    }

    private static double sum(DoubleStream values) {
        return values.filter(it -> !Double.isNaN(it)).sum();
    }

    /** Volatility is the coefficient of variation over the intervals (Heo 2015, 5.2.2.5). */
    private void addOverTime(GridOverlay overlay) {
        List<Generator> renewable = grid.getGenerators().stream()
                .filter(it -> it.isRenewable()
                        || "wind".equalsIgnoreCase(it.getFuel())
                        || "solar".equalsIgnoreCase(it.getFuel()))
                .toList();
        DescriptiveStatistics netLoadMw = new DescriptiveStatistics();
        DescriptiveStatistics prices = new DescriptiveStatistics();
        IntStream.range(0, overlay.axis().count()).forEach(at -> {
            netLoadMw.addValue(sum(grid.getLoads().stream().mapToDouble(it -> overlay.demandMw(at, it.getId())))
                    - sum(renewable.stream().mapToDouble(it -> overlay.outputMw(at, it.getId()))));
            prices.addValue(mean(grid.getBuses().stream().mapToDouble(it -> overlay.pricePerMwh(at, it.getId()))));
        });
        ToDoubleFunction<DescriptiveStatistics> volatility = it ->
                it.getN() > 1 && it.getMean() != 0 ? it.getStandardDeviation() / Math.abs(it.getMean()) : Double.NaN;
        values.putIfAbsent(Measure.ofStudy("net_load_mw", "Mean net load", "MW"), netLoadMw.getMean());
        values.putIfAbsent(
                Measure.ofStudy("net_load_volatility", "Volatility of net load", "share"),
                volatility.applyAsDouble(netLoadMw));
        values.putIfAbsent(
                Measure.ofStudy("bus_price_per_mwh", "Mean price over buses", Units.PRICE), prices.getMean());
        values.putIfAbsent(
                Measure.ofStudy("price_volatility", "Volatility of the mean price", "share"),
                volatility.applyAsDouble(prices));
    }

    private void addElements(GridOverlay overlay) {
        addMeans(Measure.Group.BUS, grid.getBuses(), overlay, overlay::pricePerMwh);
        addMeans(Measure.Group.BRANCH, Grids.branches(grid), overlay, overlay::flowMw);
        addMeans(Measure.Group.GENERATOR, grid.getGenerators(), overlay, overlay::outputMw);
        addMeans(Measure.Group.LOAD, grid.getLoads(), overlay, overlay::demandMw);
        addMeans(Measure.Group.STORAGE, grid.getStorage(), overlay, overlay::storageMw);
        for (Zone zone : grid.getZones()) {
            values.put(
                    new Measure(Measure.Group.ZONE, zone.getId(), "price_per_mwh", "Mean price", Units.PRICE, false),
                    mean(grid.getBuses().stream()
                            .filter(it -> it.getZone() == zone)
                            .mapToDouble(it -> values.getOrDefault(ofElement(Measure.Group.BUS, it), Double.NaN))));
        }
    }

    private void addMeans(
            Measure.Group group,
            List<? extends Element> elements,
            GridOverlay overlay,
            ToDoubleBiFunction<Integer, String> value) {
        for (Element element : elements) {
            values.put(
                    ofElement(group, element),
                    mean(IntStream.range(0, overlay.axis().count())
                            .mapToDouble(at -> value.applyAsDouble(at, element.getId()))));
        }
    }

    private static Measure ofElement(Measure.Group group, Element element) {
        return new Measure(group, element.getId(), "mean", "", "", group != Measure.Group.BUS);
    }

    private static String text(Table table, String column, int row) {
        return ((Column.OfText) table.column(column)).cells().apply(row);
    }

    private void addTo(Measure.Group group, String of, String name, String label, String unit, double amount) {
        values.merge(new Measure(group, of, name, label, unit, group != Measure.Group.ZONE), amount, Double::sum);
    }

    private void addFuels(Table generators) {
        Map<String, List<Integer>> rowsByFuel = IntStream.range(0, generators.rowCount())
                .boxed()
                .collect(
                        Collectors.groupingBy(row -> fuelOf(generators, row), LinkedHashMap::new, Collectors.toList()));
        double allMwh = generators.sum("energy_mwh").value();
        rowsByFuel.forEach((fuel, rows) -> {
            ToDoubleFunction<String> sum = column -> Aggregate.sum(rows, generators.numbers(column)::get);
            double mwh = sum.applyAsDouble("energy_mwh");
            addTo(Measure.Group.FUEL, fuel, "energy_mwh", "Dispatch", "MWh", mwh);
            addTo(Measure.Group.FUEL, fuel, "share", "Share of dispatch", "share", mwh / allMwh);
            addTo(Measure.Group.FUEL, fuel, "co2_t", "CO2", "t", sum.applyAsDouble("co2_t"));
            addTo(Measure.Group.FUEL, fuel, "revenue", "Revenue", Units.MONEY, sum.applyAsDouble("receipts"));
            addTo(
                    Measure.Group.FUEL,
                    fuel,
                    "cost",
                    "Cost",
                    Units.MONEY,
                    sum.applyAsDouble("receipts") - sum.applyAsDouble("profit"));
            addTo(Measure.Group.FUEL, fuel, "profit", "Profit", Units.MONEY, sum.applyAsDouble("profit"));
            addTo(Measure.Group.FUEL, fuel, "carbon_tax", "Carbon tax", Units.MONEY, sum.applyAsDouble("carbon_cost"));
            values.put(
                    new Measure(
                            Measure.Group.FUEL, fuel, "carbon_adder_per_mwh", "Carbon tax per MWh", Units.PRICE, false),
                    sum.applyAsDouble("carbon_cost") / mwh);
        });
    }

    private static String fuelOf(Table generators, int row) {
        return text(generators, "fuel", row).isEmpty() ? "(no fuel)" : text(generators, "fuel", row);
    }

    /** What consumers get from their fixed demand is not known, and is the same wherever that demand is. */
    private void addParties() {
        Table loads = result.table("load_totals");
        Table generators = result.table("generator_totals");
        double perUnservedMwh = metricOrNil("unserved_mwh") == 0 ? 0 : metric("shortage_cost") / metric("unserved_mwh");
        for (int row = 0; row < loads.rowCount(); row++) {
            double net = loads.numbers("bid_value").get(row)
                    - loads.numbers("bill").get(row)
                    - perUnservedMwh * loads.numbers("unserved_mwh").get(row);
            addParty("Consumers", grid.getLoads().get(row), "consumers", "Position of consumers", net);
        }
        for (int row = 0; row < generators.rowCount(); row++) {
            addParty(
                    "Generators: " + fuelOf(generators, row),
                    grid.getGenerators().get(row),
                    "generators",
                    "Profit of generators",
                    generators.numbers("profit").get(row));
        }
        for (int row = 0;
                has("storage_totals", "profit") && row < grid.getStorage().size();
                row++) {
            addParty(
                    "Storage",
                    grid.getStorage().get(row),
                    "storage",
                    "Profit of storage",
                    result.table("storage_totals").numbers("profit").get(row));
        }
        addTo(
                Measure.Group.PARTY,
                "Network",
                "position",
                "Position",
                Units.MONEY,
                metric("congestion_rent") + metricOrNil("loss_surplus") + metricOrNil("spill_charges"));
        addTo(Measure.Group.PARTY, "Government", "position", "Position", Units.MONEY, metric("carbon_cost"));
        values.put(
                Measure.ofStudy("surplus", "Bids' value less real costs", Units.MONEY),
                metric("bid_value")
                        - Stream.of("production_cost", "start_cost", "reserve_cost", "storage_cost", "shortage_cost")
                                .mapToDouble(this::metricOrNil)
                                .sum());
    }

    private void addParty(String party, Participant participant, String inZone, String label, double amount) {
        addTo(Measure.Group.PARTY, party, "position", "Position", Units.MONEY, amount);
        if (participant.getBus().getZone() != null) {
            addTo(Measure.Group.ZONE, participant.getBus().getZone().getId(), inZone, label, Units.MONEY, amount);
        }
        if (participant.getOwner() != null && !participant.getOwner().isBlank()) {
            addTo(Measure.Group.OWNER, participant.getOwner(), "position", "Position", Units.MONEY, amount);
        }
    }
}
