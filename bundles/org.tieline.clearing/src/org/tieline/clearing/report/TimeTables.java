package org.tieline.clearing.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.generators.Burn;
import org.tieline.grid.Co2Rates;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Unit;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.Column;
import org.tieline.study.result.Table;
import org.tieline.study.result.TableBuilder;
import org.tieline.study.result.Units;

/** The system and its prices, with a row for each interval. */
final class TimeTables {
    private static final int DURATION_POINTS = 100;

    private final ReportDraft report;
    private final ClearedMarket cleared;
    private final Ledger ledger;
    private final StageResult outcome;
    private final Snapshot grid;
    private final TimeAxis axis;

    TimeTables(ReportDraft report) {
        this.report = report;
        this.cleared = report.cleared();
        this.ledger = report.ledger();
        this.outcome = ledger.outcome();
        this.grid = ledger.market().grid();
        this.axis = outcome.axis();
    }

    void add(PriceParts parts) {
        IntToDoubleFunction meanPrices = ledger.meanPrices();
        report.add(intervals(meanPrices));
        report.addForEachStage(report.bySite(
                "prices",
                "Prices",
                "The cost of one more MWh at each bus. Empty where there is no price.",
                outcome.pricesPerMwh()));
        report.add(
                report.bySite(
                        "energy_prices",
                        "Energy part of prices",
                        "The demand-weighted mean price of the bus's island.",
                        parts::energyPerMwh),
                report.bySite(
                        "congestion_prices",
                        "Congestion part of prices",
                        "The price at each bus less its other parts.",
                        parts::congestionPerMwh));
        if (axis.count() > 1) {
            stagePrices(meanPrices).forEach(report::add);
        }
    }

    private Table intervals(IntToDoubleFunction meanPrices) {
        int demands = grid.demands().size();
        List<Unit> units = grid.units();
        Column.OfNumber hours = Column.number("hours", "Length", Units.HOURS, t -> axis.stepHours());
        Column.OfNumber weight = Column.number("weight", "Weight", "factor", ledger::weight);
        return Table.named("intervals", "The system by interval", axis)
                .about("Totals count each interval for its length times its weight.")
                .add(hours, weight)
                .add(Column.derivedTotal("counted_hours", "Counted", Units.HOURS, hours.times(weight)))
                .add(Column.number("demand_mw", "Demand served", Units.MW, ledger.sums(demands, outcome.servedMw())))
                .add(Column.number("unserved_mw", "Unserved", Units.MW, ledger.sums(demands, outcome.unservedMw())))
                .add(Column.number(
                        "generation_mw", "Generation", Units.MW, ledger.sums(units.size(), outcome.outputMw())))
                .add(Column.number("mean_price_per_mwh", "Load-weighted price", Units.PRICE, meanPrices))
                .add(Column.number("min_price_per_mwh", "Lowest price", Units.PRICE, ledger.extremePrices(-1)))
                .add(Column.number("max_price_per_mwh", "Highest price", Units.PRICE, ledger.extremePrices(1)))
                .add(Column.number(
                        "co2_t_per_h",
                        "CO2",
                        "t/h",
                        !new Co2Rates(outcome.grid()).giveTotal()
                                ? t -> Double.NaN
                                : ledger.sums(units.size(), new Burn(outcome)::co2TPerH)))
                .build();
    }

    /** The load-weighted price of each stage: against duration and, if there are several, against time. */
    private List<Table> stagePrices(IntToDoubleFunction ownPrices) {
        TableBuilder<Integer> overTime =
                Table.named("stage_prices", "Prices by stage", axis).about("The load-weighted price in each stage.");
        TableBuilder<Integer> byDuration = Table.named("price_duration", "Price duration", DURATION_POINTS + 1)
                .about("The load-weighted price that is reached or passed in each share of the time.")
                .number("share_percent", "Share of time", "%", row -> 100.0 * row / DURATION_POINTS);
        for (StageResult stage : cleared.outcomes()) {
            Ledger own = new Ledger(stage, cleared.weight());
            IntToDoubleFunction prices = stage == outcome ? ownPrices : own.meanPrices();
            boolean named = cleared.outcomes().size() > 1;
            String name = (named ? StageNames.keyOf(stage, cleared) + "_" : "") + "price_per_mwh";
            String label = named ? stage.stage().id() : "Price";
            int parts = outcome.stage().intervalsPer(stage.stage());
            overTime.number(name, label, Units.PRICE, t -> prices.applyAsDouble(t / parts));
            double[] curve = durationCurve(own, prices);
            byDuration.number(name, label, Units.PRICE, row -> curve[row]);
        }
        Table duration = byDuration.build();
        return cleared.outcomes().size() == 1 ? List.of(duration) : List.of(overTime.build(), duration);
    }

    private static double[] durationCurve(Ledger stage, IntToDoubleFunction prices) {
        int[] order = IntStream.range(0, stage.outcome().axis().count())
                .filter(t -> !Double.isNaN(prices.applyAsDouble(t)) && stage.weight(t) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(t -> -prices.applyAsDouble(t)))
                .mapToInt(Integer::intValue)
                .toArray();
        double total = IntStream.of(order).mapToDouble(stage::weight).sum();
        double[] curve = new double[DURATION_POINTS + 1];
        Arrays.fill(curve, Double.NaN);
        double passed = 0;
        int point = 0;
        for (int interval : order) {
            passed += stage.weight(interval);
            while (point <= DURATION_POINTS && point * total <= passed * DURATION_POINTS * (1 + 1e-9)) {
                curve[point++] = prices.applyAsDouble(interval);
            }
        }
        return curve;
    }
}
