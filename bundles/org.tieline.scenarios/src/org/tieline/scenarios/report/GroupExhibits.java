package org.tieline.scenarios.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.scenarios.runs.Measure;
import org.tieline.scenarios.runs.ScenarioComparison;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Table;

/** Scenarios down, and fuels, parties, zones or owners across. */
record GroupExhibits(ScenarioComparison comparison, Exhibits out) {
    /** More bars than these cannot be told apart. */
    static final int MOST_CHARTED = 40;

    private static final int MOST_SERIES = 12;

    void add() {
        gains("gains", "Who gains and who loses", Measure.Group.PARTY, "position")
                .ifPresent(table -> chart(table, Chart.Kind.STACKED_BARS, "Gain"));
        addBalance();
        gains("gains_by_owner", "Gains by owner", Measure.Group.OWNER, "position");
        gains("gains_of_consumers", "Gains of consumers by zone", Measure.Group.ZONE, "consumers");
        gains("gains_of_generators", "Gains of generators by zone", Measure.Group.ZONE, "generators");
        table(
                        "zone_prices",
                        "Change in price by zone",
                        "The mean over a zone's buses and all intervals, against the base.",
                        Measure.Group.ZONE,
                        "price_per_mwh",
                        "%",
                        comparison::percent)
                .ifPresent(table -> chart(table, Chart.Kind.BARS, "Change from the base"));
        for (Measure measure : comparison.measures().stream()
                .filter(it -> it.group() == Measure.Group.FUEL)
                .collect(Collectors.toMap(Measure::name, it -> it, (first, other) -> first, LinkedHashMap::new))
                .values()) {
            table(
                            "fuel_" + measure.name(),
                            measure.label() + " by fuel",
                            ScenarioWords.scope(comparison.plan()),
                            Measure.Group.FUEL,
                            measure.name(),
                            measure.unit(),
                            comparison::mean)
                    .filter(table -> List.of("energy_mwh", "co2_t", "profit").contains(measure.name()))
                    .ifPresent(table -> chart(table, Chart.Kind.STACKED_BARS, measure.label()));
        }
        table(
                "bus_prices",
                "Change in price by bus",
                "The mean over all intervals, less the base's.",
                Measure.Group.BUS,
                "mean",
                "¤/MWh",
                comparison::change);
    }

    private Optional<Table> gains(String name, String title, Measure.Group group, String measure) {
        return table(
                name,
                title,
                "Against the base. Consumers gain what they pay less, with the value of bids and of load not lost."
                        + " Generators and storage gain profit, the network rents, and the government tax. Harm from"
                        + " CO2 and capital costs are not counted.",
                group,
                measure,
                "¤",
                comparison::change);
    }

    private List<Integer> members(Measure.Group group, String name) {
        List<Measure> all = comparison.measures();
        return IntStream.range(0, all.size())
                .filter(at -> all.get(at).group() == group && all.get(at).name().equals(name))
                .boxed()
                .toList();
    }

    private Optional<Table> table(
            String name,
            String title,
            String description,
            Measure.Group group,
            String measure,
            String unit,
            Table.Cells cells) {
        List<Column> columns = new ArrayList<>(List.of(Column.text("scenario", "Scenario", comparison.plan()::name)));
        for (int at : members(group, measure)) {
            String of = comparison.measures().get(at).of();
            columns.add(Column.number(of.equals("scenario") ? "scenario_" : of, of, unit, row -> cells.get(row, at)));
        }
        return columns.size() == 1
                ? Optional.empty()
                : Optional.of(out.table(name, title, description, comparison.count(), columns));
    }

    private void chart(Table table, Chart.Kind kind, String label) {
        List<Column.OfNumber> all = table.numberColumns();
        List<Column.OfNumber> used = all.stream()
                .filter(column -> IntStream.range(0, table.rowCount()).anyMatch(row -> Math.abs(column.get(row)) > 0))
                .toList();
        // Colours go by position, so a fuel keeps its own from chart to chart only if the empty ones stay.
        List<String> series = (all.size() <= MOST_SERIES ? all : used)
                .stream().map(Column::name).toList();
        if (!used.isEmpty() && series.size() <= MOST_SERIES) {
            out.chart(Chart.of(table.title(), kind, table, "scenario", series, label)
                    .top(MOST_CHARTED));
        }
    }

    private void addBalance() {
        List<Integer> parties = members(Measure.Group.PARTY, "position");
        comparison
                .find(Measure.Group.STUDY, "", "surplus")
                .ifPresent(surplus -> out.checkWorst(
                        "positions_add_up",
                        "Payments cancel among the parties: in each scenario their positions add up to the"
                                + " value of bids less real costs.",
                        "share",
                        IntStream.range(0, comparison.count())
                                .filter(it -> !Double.isNaN(comparison.mean(it, surplus)))
                                .mapToDouble(it -> Math.abs(Aggregate.sum(parties, at -> comparison.mean(it, at))
                                                - comparison.mean(it, surplus))
                                        / (1 + Aggregate.sum(parties, at -> Math.abs(comparison.mean(it, at)))))
                                .max()
                                .orElse(0),
                        1e-9));
    }
}
