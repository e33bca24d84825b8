package org.tieline.scarcity.report;

import static org.tieline.study.result.Units.MONEY;
import static org.tieline.study.result.Units.MW;
import static org.tieline.study.result.Units.PRICE;
import static org.tieline.study.result.Units.SHARE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.grid.Profile;
import org.tieline.scarcity.comparison.DesignRun;
import org.tieline.scarcity.comparison.Exposure;
import org.tieline.scarcity.settings.ReserveDesign;
import org.tieline.scarcity.setup.ScarcitySetup;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Table;

/** Sets the cleared designs side by side. */
final class DesignTables {
    private final ScarcitySetup setup;
    private final List<DesignRun> runs;
    private final List<List<Exposure>> exposures;
    private final Exhibits exhibits;
    private final TimeAxis axis;
    private final Column names;
    private final Table prices;
    private final Table payments;
    private final Table welfare;

    DesignTables(ScarcitySetup setup, List<DesignRun> runs, List<List<Exposure>> exposures, Exhibits exhibits) {
        this.setup = setup;
        this.runs = runs;
        this.exposures = exposures;
        this.exhibits = exhibits;
        this.axis = runs.get(0).cleared().physical().axis();
        this.names = Column.text("design", "Design", this::name);
        this.prices = priceStatistics();
        this.payments = payments();
        this.welfare = welfare();
    }

    private String name(int run) {
        return runs.get(run).market().design().getLiteral();
    }

    private Column.OfNumber column(String name, String label, String unit, IntToDoubleFunction byRun) {
        double[] values = Tabulate.doubles(runs.size(), byRun);
        return Column.number(name, label, unit, row -> values[row]);
    }

    private DoubleStream overTime(int run, ToDoubleFunction<Exposure> value) {
        return exposures.stream().mapToDouble(each -> value.applyAsDouble(each.get(run)));
    }

    private Column.OfNumber mean(String name, String label, String unit, ToDoubleFunction<Exposure> value) {
        return column(name, label, unit, run -> overTime(run, value).average().orElseThrow());
    }

    void addSummaries() {
        Table designs = exhibits.table("designs", "The designs compared", runs.size())
                .about("Reserve held and the chance of a shortage are means over time, for the requirement "
                        + Wording.quote(setup.requirementIds().get(0))
                        + ". Welfare is less that of the dynamic design.")
                .add(names)
                .add(column("price_mean_per_mwh", "Mean price", PRICE, prices.numbers("mean_per_mwh")::get))
                .add(mean("held_mw", "Reserve held", MW, Exposure::heldMw))
                .add(column("reserve_payment", "Reserve payments", MONEY, payments.numbers("reserve_payment")::get))
                .add(mean("shortage_probability", "Chance of shortage", SHARE, Exposure::chance))
                .add(column("welfare_change", "Welfare against dynamic", MONEY, welfare.numbers("welfare_change")::get))
                .build();
        for (int run = 0; run < runs.size(); run++) {
            for (Column.OfNumber column : designs.numberColumns()) {
                if (!Double.isNaN(column.get(run))) {
                    exhibits.metric(
                            runs.get(run).market().key() + "_" + column.name(),
                            column.label() + ", " + name(run),
                            column.unit(),
                            column.get(run));
                }
            }
        }
        exhibits.tables().addAll(List.of(prices, payments, welfare));
        if (!setup.observations().isEmpty()) {
            new PriceErrors(setup.observations(), runs, exhibits).add();
        }
    }

    private Table priceStatistics() {
        List<DescriptiveStatistics> each = runs.stream()
                .map(run -> new DescriptiveStatistics(IntStream.range(0, axis.count())
                        .mapToDouble(run.pricePerMwh()::at)
                        .filter(it -> !Double.isNaN(it))
                        .toArray()))
                .toList();
        return Table.named("price_statistics", "Energy prices by design", runs.size())
                .about("Of the last stage's load-weighted price. Each interval counts alike.")
                .add(names)
                .add(column("mean_per_mwh", "Mean", PRICE, run -> each.get(run).getMean()))
                .add(column(
                        "sd_per_mwh",
                        "Standard deviation",
                        PRICE,
                        run -> Math.sqrt(each.get(run).getPopulationVariance())))
                .add(column(
                        "median_per_mwh", "Median", PRICE, run -> each.get(run).getPercentile(50)))
                .add(column("min_per_mwh", "Lowest", PRICE, run -> each.get(run).getMin()))
                .add(column(
                        "max_per_mwh", "Highest", PRICE, run -> each.get(run).getMax()))
                .build();
    }

    private Table payments() {
        Column.OfNumber energy =
                column("energy_payment", "Energy", MONEY, run -> runs.get(run).amount("load_payment"));
        Column.OfNumber reserve =
                column("reserve_payment", "Reserve", MONEY, run -> runs.get(run).amount("reserve_payment"));
        Column.OfNumber uplift = column(
                "uplift",
                "Uplift",
                MONEY,
                run -> runs.get(run).amount("make_whole") + runs.get(run).amount("opportunity_payment"));
        return Table.named("payments", "Payments by design", runs.size())
                .about("What loads pay over all stages that settle. Congestion rent is a part of what they pay for"
                        + " energy.")
                .add(names, energy, reserve, uplift)
                .add(Column.derived(
                        "total_payment", "Total", MONEY, energy.plus(reserve).plus(uplift)))
                .add(column(
                        "congestion_rent",
                        "Congestion rent",
                        MONEY,
                        run -> runs.get(run).amount("congestion_rent")))
                .add(column(
                        "unserved_mwh",
                        "Unserved energy",
                        "MWh",
                        run -> runs.get(run).amount("unserved_mwh")))
                .build();
    }

    private Table welfare() {
        double penaltyPerMwh = setup.study().getPenaltyPerMwh();
        Column.OfNumber operating = column(
                "operating_cost", "Operating cost", MONEY, run -> runs.get(run).operatingCost(setup.requirementIds()));
        Column.OfNumber shortfall = column(
                "expected_short_mwh",
                "Expected reserve shortfall",
                "MWh",
                run -> shortMwh(run, Exposure::expectedShortMw));
        Column.OfNumber penalty =
                Column.derived("expected_penalty", "Expected penalty", MONEY, shortfall.times(penaltyPerMwh));
        Column.OfNumber total = Column.derived("expected_cost", "Expected cost", MONEY, operating.plus(penalty));
        return Table.named("welfare", "Expected welfare by design", runs.size())
                .about("Judged by the dynamic outage rates. A change within what the search left unproven may be an"
                        + " accident of the search.")
                .add(names, operating, shortfall, penalty, total)
                .add(column("welfare_change", "Welfare against dynamic", MONEY, run -> againstDynamic(run, total::get)))
                .add(column(
                        "unproven_cost",
                        "Left unproven by the search",
                        MONEY,
                        run -> runs.get(run).cleared().worstGap()
                                * (Math.abs(runs.get(run).amount("total_cost"))
                                        + runs.get(run).amount("reserve_value")
                                        + runs.get(run).amount("bid_value"))))
                .add(column(
                        "max_shortage_probability",
                        "Highest chance of shortage",
                        SHARE,
                        run -> overTime(run, Exposure::chance).max().orElseThrow()))
                .add(mean(
                        "shortage_probability_with_headroom",
                        "Mean chance, with idle headroom",
                        SHARE,
                        Exposure::chanceWithHeadroom))
                .add(column(
                        "welfare_change_with_headroom",
                        "Welfare, with idle headroom",
                        MONEY,
                        run -> againstDynamic(
                                run,
                                it -> operating.get(it) + penaltyPerMwh * shortMwh(it, Exposure::shortWithHeadroomMw))))
                .build();
    }

    private double shortMwh(int run, ToDoubleFunction<Exposure> mw) {
        return overTime(run, mw).sum() * axis.stepHours();
    }

    /** What a run saves beside the dynamic design, which is the last if it has run. */
    private double againstDynamic(int run, IntToDoubleFunction cost) {
        int last = runs.size() - 1;
        return runs.get(last).market().design() == ReserveDesign.DYNAMIC
                ? cost.applyAsDouble(last) - cost.applyAsDouble(run)
                : Double.NaN;
    }

    /** The designs whose welfare the search cannot tell from that of the dynamic one. */
    List<String> tooCloseToTell() {
        Column.OfNumber change = welfare.numbers("welfare_change");
        Column.OfNumber unproven = welfare.numbers("unproven_cost");
        int dynamic = runs.size() - 1;
        return IntStream.range(0, dynamic)
                .filter(run -> Math.abs(change.get(run)) > 0.01
                        && Math.abs(change.get(run)) < Math.max(unproven.get(run), unproven.get(dynamic)))
                .mapToObj(this::name)
                .toList();
    }

    void addOverTime() {
        List<String> series = new ArrayList<>(Tabulate.list(runs.size(), this::name));
        List<Profile> pricesPerMwh =
                new ArrayList<>(runs.stream().map(DesignRun::pricePerMwh).toList());
        setup.observations().stream().filter(it -> it.bus().isEmpty()).forEach(it -> {
            series.add("observed");
            pricesPerMwh.add(t -> it.pricesPerMwh()[t]);
        });
        exhibits.chart(Chart.ofAll(
                exhibits.table("prices_by_design", "Energy price by design", axis)
                        .about("The last stage's load-weighted price.")
                        .wide(series, PRICE, (t, i) -> pricesPerMwh.get(i).at(t)),
                Chart.Kind.LINES,
                "Price"));
        String id = setup.requirementIds().get(0);
        addWithReserves("held_by_design", "Reserve held: " + id, "What is bought on the curve.", MW, Exposure::heldMw)
                .ifPresent(table -> exhibits.chart(Chart.ofAll(table, Chart.Kind.LINES, "Reserve")));
        addWithReserves(
                        "shortage_probability",
                        "Chance of shortage: " + id,
                        "That the reserve bought falls below its minimum within its response time.",
                        SHARE,
                        Exposure::chance)
                .ifPresent(table -> exhibits.chart(Chart.ofAll(table, Chart.Kind.LINES, "Chance")));
        addWithReserves(
                "shortage_probability_with_headroom",
                "Chance of shortage with idle headroom: " + id,
                "The same, if all that running units could give in time counts.",
                SHARE,
                Exposure::chanceWithHeadroom);
        exhibits.bars(
                "Payments by design",
                payments,
                "design",
                List.of("energy_payment", "congestion_rent", "reserve_payment"),
                "Amount");
        if (runs.size() > 1) {
            exhibits.bars(
                    "Welfare against the dynamic design, of designs with reserves",
                    welfare,
                    "design",
                    List.of("welfare_change"),
                    "Change");
        }
    }

    private Optional<Table> addWithReserves(
            String name, String title, String description, String unit, ToDoubleFunction<Exposure> value) {
        List<Integer> shown = IntStream.range(0, runs.size())
                .filter(run -> runs.get(run).market().design() != ReserveDesign.NO_RESERVES)
                .boxed()
                .toList();
        return shown.isEmpty()
                ? Optional.empty()
                : Optional.of(exhibits.table(name, title, axis)
                        .about(description)
                        .wide(
                                shown.stream().map(this::name).toList(),
                                unit,
                                (t, i) -> value.applyAsDouble(exposures.get(t).get(shown.get(i)))));
    }
}
