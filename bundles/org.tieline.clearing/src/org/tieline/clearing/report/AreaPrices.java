package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Wording;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Demand;
import org.tieline.grid.Network;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Matrix;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** The prices of the whole system, of each zone and of each trading hub, which are its areas in that order. */
final class AreaPrices {
    private static final int MOST_CHARTED = 12;

    private final StageResult outcome;
    private final ReportScope scope;
    private final Periods periods;
    private final int firstHub;
    private final List<int[]> buses = new ArrayList<>();
    private final int[] loadBuses;
    private final PeriodSums<Amount> sums;
    private int cachedInterval = -1;
    private double[] cached = new double[0];

    private enum Amount {
        PRICE,
        PRICED_H,
        PAYMENT,
        DEMAND
    }

    AreaPrices(StageResult outcome, ReportScope scope, Periods periods) {
        this.outcome = outcome;
        this.scope = scope;
        this.periods = periods;
        List<Network.Site> sites = outcome.market().network().sites();
        buses.add(sites.stream().mapToInt(Network.Site::bus).toArray());
        for (String zone : scope.hasZones() ? scope.zoneIds() : List.<String>of()) {
            buses.add(sites.stream()
                    .filter(it -> it.zoneId().equals(zone))
                    .mapToInt(Network.Site::bus)
                    .toArray());
        }
        this.firstHub = buses.size();
        scope.hubs()
                .forEach(hub -> buses.add(sites.stream()
                        .filter(it -> hub.busIds().contains(it.id()))
                        .mapToInt(Network.Site::bus)
                        .toArray()));
        this.loadBuses =
                outcome.market().demands().stream().mapToInt(Demand::bus).toArray();
        this.sums = new PeriodSums<>(periods, Amount.class, buses.size(), this::addRates);
    }

    /** By area: what its loads take and, after all those, what they pay per hour. A hub has no loads. */
    private double[] demand(int interval) {
        double[] amounts = new double[2 * buses.size()];
        double[] mw = outcome.servedMw().row(interval);
        double[] prices = outcome.settlementPerMwh(interval, loadBuses);
        for (int load = 0; load < mw.length; load++) {
            double takenMw = Math.max(0, mw[load]);
            amounts[0] += takenMw;
            amounts[buses.size()] += takenMw * prices[load];
            if (firstHub > 1) {
                int area = 1 + scope.loadZones().get(load);
                amounts[area] += takenMw;
                amounts[buses.size() + area] += takenMw * prices[load];
            }
        }
        return amounts;
    }

    private double[] prices(int interval, double[] demand) {
        double[] prices = new double[buses.size()];
        for (int area = 0; area < prices.length; area++) {
            boolean weighted = demand[area] > Market.VOLUME_TOLERANCE_MW;
            prices[area] = weighted ? demand[prices.length + area] / demand[area] : meanPerMwh(interval, area);
        }
        return prices;
    }

    /** Over the buses of a zone that have a price. */
    double zoneMeanPerMwh(int interval, int zone) {
        return meanPerMwh(interval, firstHub > 1 ? 1 + zone : 0);
    }

    private double meanPerMwh(int interval, int area) {
        Matrix prices = outcome.pricesPerMwh();
        return IntStream.of(buses.get(area))
                .mapToDouble(bus -> prices.get(interval, bus))
                .filter(it -> !Double.isNaN(it))
                .average()
                .orElse(Double.NaN);
    }

    private synchronized double pricePerMwh(int interval, int area) {
        if (interval != cachedInterval) {
            cached = prices(interval, demand(interval));
            cachedInterval = interval;
        }
        return cached[area];
    }

    private void addRates(int interval, PeriodSums.Sink<Amount> sink) {
        double[] demand = demand(interval);
        double[] prices = prices(interval, demand);
        for (int area = 0; area < prices.length; area++) {
            if (!Double.isNaN(prices[area])) {
                sink.add(Amount.PRICE, area, prices[area]);
                sink.add(Amount.PRICED_H, area, 1);
            }
            sink.add(Amount.DEMAND, area, demand[area]);
            sink.add(Amount.PAYMENT, area, demand[prices.length + area]);
        }
    }

    private String name(int area) {
        return area == 0
                ? "system"
                : area < firstHub
                        ? scope.zoneName(area - 1)
                        : scope.hubs().get(area - firstHub).id();
    }

    private String kind(int area) {
        return area == 0 ? "system" : area < firstHub ? "zone" : "hub";
    }

    private double mean(Periods.Period period, int area) {
        return PeriodSums.quotient(sums.get(period, Amount.PRICE, area), sums.get(period, Amount.PRICED_H, area));
    }

    void addTo(ReportDraft report) {
        String ofZones =
                "A zone's price is the load-weighted mean of its buses' prices, or their plain mean while it has no"
                        + " load.";
        String ofHubs = "A hub's price is the plain mean of its buses' prices.";
        Stream.of(sums.tables(
                        "price_summary",
                        "Zone and hub prices",
                        ofZones + " " + ofHubs + " The mean price counts all hours alike.",
                        rows -> List.of(
                                rows.text("area", "Area", this::name),
                                rows.text("kind", "Kind", this::kind),
                                rows.ratio("price_per_mwh", "Mean price", Units.PRICE, Amount.PRICE, Amount.PRICED_H),
                                rows.ratio(
                                        "load_weighted_per_mwh",
                                        "Load-weighted price",
                                        Units.PRICE,
                                        Amount.PAYMENT,
                                        Amount.DEMAND))))
                .forEach(report::addForEachStage);
        if (firstHub > 1) {
            report.addForEachStage(overTime("zone_prices", "Prices by zone", ofZones, 1, firstHub));
        }
        if (firstHub < buses.size()) {
            report.addForEachStage(overTime("hub_prices", "Prices by hub", ofHubs, firstHub, buses.size()));
        }
    }

    private Table overTime(String name, String title, String description, int first, int end) {
        List<String> names = IntStream.range(first, end).mapToObj(this::name).toList();
        return Table.named(name, title, outcome.axis())
                .about(description)
                .wide(names, Units.PRICE, (t, i) -> pricePerMwh(t, first + i));
    }

    /** By month if there are several, and otherwise by area. */
    Optional<Chart> addPeakPrices(ReportDraft report) {
        List<Periods.Period> months = periods.months();
        if (!periods.isDivided() || months.isEmpty() && buses.size() < 3) {
            return Optional.empty();
        }
        boolean byMonth = !months.isEmpty();
        List<Column> columns = new ArrayList<>(List.of(
                byMonth
                        ? Column.text("month", "Month", row -> months.get(row).month())
                        : Column.text("area", "Area", this::name)));
        for (String time : List.of(Periods.ON_PEAK, Periods.OFF_PEAK)) {
            columns.add(Column.number(
                    time.replace('-', '_') + "_per_mwh",
                    Wording.capitalize(time),
                    Units.PRICE,
                    row -> byMonth ? mean(periods.during(months.get(row), time), 0) : mean(periods.whole(time), row)));
        }
        Table table = Table.named(
                        byMonth ? "monthly_prices" : "peak_prices",
                        byMonth ? "System price by month" : "Prices on and off peak",
                        byMonth ? months.size() : buses.size())
                .about("Means over time. " + periods.definition())
                .build(columns);
        report.add(table);
        return Optional.of(Chart.of(
                        table.title(),
                        Chart.Kind.BARS,
                        table,
                        columns.get(0).name(),
                        List.of("on_peak_per_mwh", "off_peak_per_mwh"),
                        "Price")
                .top(byMonth ? months.size() : MOST_CHARTED));
    }
}
