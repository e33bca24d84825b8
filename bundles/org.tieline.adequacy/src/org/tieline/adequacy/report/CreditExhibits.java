package org.tieline.adequacy.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.tieline.adequacy.planning.AdequacyResults;
import org.tieline.adequacy.planning.CreditEstimate;
import org.tieline.adequacy.setup.AdequacyCase;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Table;

/** The capacity credits of all cases. */
final class CreditExhibits {
    private CreditExhibits() {}

    private record Row(AdequacyCase input, CreditEstimate credit) {
        String label(boolean withVariant) {
            return credit.id()
                    + (credit.area().isEmpty() ? "" : " in " + credit.area())
                    + (withVariant ? ", " + input.id() : "");
        }
    }

    static void add(List<AdequacyResults> all, Exhibits out) {
        List<Row> rows = all.stream()
                .flatMap(each -> each.credits().stream().map(it -> new Row(each.input(), it)))
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        IntFunction<CreditEstimate> credit = row -> rows.get(row).credit();
        Column.OfNumber ratedMw = Column.number(
                "rated_mw", "Rating", "MW", row -> credit.apply(row).ratedMw());
        List<Column.OfNumber> elcc = amount("elcc", row -> credit.apply(row).elcc());
        List<Column.OfNumber> efc = amount("efc", row -> credit.apply(row).efc());
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("case", "Case", row -> rows.get(row).label(all.size() > 1)),
                Column.text("credit", "Credit", row -> credit.apply(row).id()),
                Column.text("zone", "Zone", row -> credit.apply(row).area()),
                Column.text("variant", "Variant", row -> rows.get(row).input().id()),
                Column.text("kind", "Kind", row -> credit.apply(row).marginal() ? "marginal" : "average"),
                Column.number(
                        "tie_scale",
                        "Tie scale",
                        "factor",
                        row -> rows.get(row).input().tieScale()),
                ratedMw,
                Column.derived(
                        "elcc_percent",
                        "ELCC",
                        "%",
                        elcc.get(0).cell().over(ratedMw.cell()).times(new Formula.Constant(100)))));
        columns.addAll(elcc);
        columns.addAll(efc);
        columns.addAll(List.of(
                Column.number(
                        "samples_for_one_percent",
                        "Samples for ±1% of the rating",
                        "count",
                        row -> credit.apply(row).elcc().samplesForOnePercent()),
                Column.number(
                        "zone_risk_share",
                        "Spatial screen",
                        "share",
                        row -> credit.apply(row).areaRiskShare()),
                Column.number(
                        "events_covered_share",
                        "Temporal screen",
                        "share",
                        row -> credit.apply(row).eventsCoveredShare())));
        Table table = out.table(
                "credits",
                "Capacity credits",
                "ELCC is the load that the resources can add at equal risk, and EFC the firm capacity that would cut"
                        + " the risk as much; each has its 95% interval. Without them, the spatial screen is their"
                        + " zone's unserved energy over the worst zone's, and the temporal screen the share of its"
                        + " events that their energy outlasts.",
                rows.size(),
                columns);
        out.chart(
                "Effective load-carrying capability",
                Chart.Kind.BARS,
                table,
                "case",
                List.of("elcc_percent"),
                "Share of the rating");
        Stream.concat(elcc.stream(), efc.stream())
                .forEach(it ->
                        out.metric(it.name(), it.label() + " of " + rows.get(0).label(false), it.unit(), it.get(0)));
    }

    private static List<Column.OfNumber> amount(String name, IntFunction<CreditEstimate.Amount> amounts) {
        String label = name.toUpperCase(Locale.ROOT);
        return List.of(
                Column.number(
                        name + "_mw", label, "MW", row -> amounts.apply(row).mw()),
                Column.number(
                        name + "_low_mw",
                        "Lowest " + label,
                        "MW",
                        row -> amounts.apply(row).lowMw()),
                Column.number(
                        name + "_high_mw",
                        "Highest " + label,
                        "MW",
                        row -> amounts.apply(row).highMw()));
    }
}
