package org.tieline.clearing.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tieline.base.Tabulate;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.market.BindingLimit;
import org.tieline.grid.Attached;
import org.tieline.grid.Connection;
import org.tieline.grid.Network;
import org.tieline.grid.Snapshot;
import org.tieline.grid.flow.Islands;
import org.tieline.study.result.Column;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Matrix;
import org.tieline.study.result.Table;
import org.tieline.study.result.TableBuilder;
import org.tieline.study.result.Units;

/** Buses, zones and branches over the study. */
final class NetworkTables {
    private final Ledger ledger;
    private final StageResult outcome;
    private final Network network;

    NetworkTables(Ledger ledger) {
        this.ledger = ledger;
        this.outcome = ledger.outcome();
        this.network = ledger.market().network();
    }

    Table buses(PriceParts parts) {
        List<Network.Site> sites = network.sites();
        int count = network.busCount();
        Islands islands = ledger.market().islands();
        UnaryOperator<IntToDoubleFunction> bySite =
                byBus -> site -> byBus.applyAsDouble(sites.get(site).bus());
        Column.OfNumber price = Column.number(
                "price_per_mwh", "Price", Units.PRICE, bySite.apply(ledger.means(count, outcome.pricesPerMwh())));
        Column.OfNumber energy = Column.number(
                "energy_per_mwh", "Energy part", Units.PRICE, bySite.apply(ledger.means(count, parts::energyPerMwh)));
        boolean named = islands.count() > 1 && sites.size() == count;
        TableBuilder<Integer> columns = Table.named("bus_prices", "Prices by bus", sites.size())
                .about("Means over time. Where there are several islands, each is named after one of its buses.")
                .text("bus", "Bus", site -> sites.get(site).id())
                .text("zone", "Zone", site -> sites.get(site).zoneId())
                .text(
                        "island",
                        "Island",
                        site -> named ? islands.name(islands.of(sites.get(site).bus())) : "")
                .add(price, energy);
        Formula congestion = price.minus(energy);
        if (ledger.market().rules().losses()) {
            Column.OfNumber loss = Column.number(
                    "loss_per_mwh", "Loss part", Units.PRICE, bySite.apply(ledger.means(count, parts.lossPerMwh())));
            columns.add(loss);
            congestion = congestion.minus(loss);
        }
        columns.add(Column.derived("congestion_per_mwh", "Congestion part", Units.PRICE, congestion));
        columns.add(Column.number(
                "min_price_per_mwh",
                "Lowest",
                Units.PRICE,
                bySite.apply(ledger.extremes(count, -1, outcome.pricesPerMwh()))));
        columns.add(Column.number(
                "max_price_per_mwh",
                "Highest",
                Units.PRICE,
                bySite.apply(ledger.extremes(count, 1, outcome.pricesPerMwh()))));
        return columns.build();
    }

    Table zones(Table generators, Table loads) {
        List<String> zones = network.zoneIds().stream().distinct().sorted().toList();
        Snapshot grid = ledger.market().grid();
        Column.OfNumber generation =
                byZone("generation_mwh", "Generation", zones, grid.units(), generators.numbers("energy_mwh"));
        Column.OfNumber demand =
                byZone("demand_mwh", "Demand served", zones, grid.demands(), loads.numbers("energy_mwh"));
        Column.OfNumber payment =
                byZone("load_payment", "Load payment", zones, grid.demands(), loads.numbers("payment"));
        return Table.named("zone_totals", "Zone totals", zones)
                .about("Generators and loads, summed by the zone of their bus.")
                .text("zone", "Zone", row -> row.isEmpty() ? "(no zone)" : row)
                .add(generation, demand)
                .add(byZone("unserved_mwh", "Unserved", zones, grid.demands(), loads.numbers("unserved_mwh")))
                .add(payment)
                .add(Column.derived("mean_price_per_mwh", "Mean price paid", Units.PRICE, payment.over(demand)))
                .add(byZone(
                        "generator_revenue", "Generator revenue", zones, grid.units(), generators.numbers("revenue")))
                .add(byZone("co2_t", "CO2", zones, grid.units(), generators.numbers("co2_t")))
                .build();
    }

    private Column.OfNumber byZone(
            String name, String label, List<String> zones, List<? extends Attached> elements, Column.OfNumber source) {
        double[] sums = new double[zones.size()];
        for (int row = 0; row < elements.size(); row++) {
            sums[
                    Collections.binarySearch(
                            zones, network.zoneIds().get(elements.get(row).bus()))] += source.get(row);
        }
        Column.OfNumber column = Column.number(name, label, source.unit(), row -> sums[row]);
        return Arrays.stream(sums).anyMatch(Double::isNaN) ? column : column.withTotal();
    }

    /** The most congested come first, and then the most loaded. */
    Table branches(IntToDoubleFunction rent) {
        List<Connection> branches = network.connections();
        int count = branches.size();
        Matrix flows = outcome.flowsMw();
        double[] congestedH = new double[count];
        double[] valuePerMw = new double[count];
        for (int interval = 0; interval < outcome.axis().count(); interval++) {
            Set<Integer> congested = new HashSet<>();
            for (BindingLimit binding : outcome.bindings(interval).stream()
                    .filter(it -> it.gate().isOfBranch())
                    .toList()) {
                int branch = binding.gate().terms().get(0).connection();
                congestedH[branch] += congested.add(branch) ? ledger.countedHours(interval) : 0;
                valuePerMw[branch] += ledger.countedHours(interval) * Math.abs(binding.shadowPerMwh());
            }
        }
        List<Network> networks =
                Tabulate.list(outcome.axis().count(), t -> ledger.market().at(t).network());
        IntToDoubleFunction peakLoading = ledger.extremes(
                count, 1, (t, i) -> 100 * loading(networks.get(t).connection(i), flows.get(t, i)));
        IntToDoubleFunction shadowValue = i -> valuePerMw[i];
        int[] order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> -rank(shadowValue.applyAsDouble(i)))
                        .thenComparingDouble(i -> -rank(peakLoading.applyAsDouble(i)))
                        .thenComparing(i -> branches.get(i).id()))
                .mapToInt(Integer::intValue)
                .toArray();
        UnaryOperator<IntToDoubleFunction> sorted = cells -> row -> cells.applyAsDouble(order[row]);
        return Table.named("line_totals", "Line totals", count)
                .about("Lines, transformers and links, the most congested first. A line's rent is its flow times the"
                        + " price at its end less that at its start. Loading is empty where there is no limit.")
                .text("line", "Line", row -> branches.get(order[row]).id())
                .text(
                        "from",
                        "From",
                        row -> network.busIds().get(branches.get(order[row]).from()))
                .text(
                        "to",
                        "To",
                        row -> network.busIds().get(branches.get(order[row]).to()))
                .add(Column.number("mean_flow_mw", "Mean flow", Units.MW, sorted.apply(ledger.means(count, flows))))
                .add(Column.number("peak_loading_percent", "Peak loading", "%", sorted.apply(peakLoading)))
                .add(Column.number("congested_h", "Congested", Units.HOURS, sorted.apply(i -> congestedH[i])))
                .add(Column.number("limit_value_per_mw", "Value of 1 MW more", "¤/MW", sorted.apply(shadowValue)))
                .add(Column.total("congestion_rent", "Congestion rent", Units.MONEY, sorted.apply(rent)))
                .build();
    }

    /** Rounded, so that equal values sort by id and not by the last digit. */
    private static double rank(double value) {
        return Double.isNaN(value) ? -1 : Math.rint(value * 1e4);
    }

    private static double loading(Connection branch, double flowMw) {
        double limitMw = flowMw >= 0 ? branch.maxMw() : branch.minMw();
        return Double.isFinite(limitMw) && limitMw != 0 ? flowMw / limitMw : Double.NaN;
    }
}
