package org.tieline.adequacy.report;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tieline.adequacy.planning.AdequacyResults;
import org.tieline.adequacy.planning.CreditEstimate;
import org.tieline.adequacy.setup.AdequacyCase;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Rows;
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
        Rows<CreditEstimate> credits = new Rows<>(rows.stream().map(Row::credit).toList());
        Column.OfNumber ratedMw = credits.number("rated_mw", "Rating", "MW", CreditEstimate::ratedMw);
        List<Column.OfNumber> elcc = amount("elcc", rows, CreditEstimate::elcc);
        List<Column.OfNumber> efc = amount("efc", rows, CreditEstimate::efc);
        Table table = out.table("credits", "Capacity credits", rows)
                .about("ELCC is the load that the resources can add at equal risk, and EFC the firm capacity that would"
                        + " cut the risk as much; each has its 95% interval. Without them, the spatial screen is their"
                        + " zone's unserved energy over the worst zone's, and the temporal screen the share of its"
                        + " events that their energy outlasts.")
                .text("case", "Case", it -> it.label(all.size() > 1))
                .text("credit", "Credit", it -> it.credit.id())
                .text("zone", "Zone", it -> it.credit.area())
                .text("variant", "Variant", it -> it.input.id())
                .text("kind", "Kind", it -> it.credit.marginal() ? "marginal" : "average")
                .number("tie_scale", "Tie scale", "factor", it -> it.input.tieScale())
                .add(
                        ratedMw,
                        Column.derived(
                                "elcc_percent",
                                "ELCC",
                                "%",
                                elcc.get(0).over(ratedMw).times(100)))
                .add(Stream.concat(elcc.stream(), efc.stream()).toArray(Column[]::new))
                .number(
                        "samples_for_one_percent",
                        "Samples for ±1% of the rating",
                        "count",
                        it -> it.credit.elcc().samplesForOnePercent())
                .number("zone_risk_share", "Spatial screen", "share", it -> it.credit.areaRiskShare())
                .number("events_covered_share", "Temporal screen", "share", it -> it.credit.eventsCoveredShare())
                .build();
        out.bars("Effective load-carrying capability", table, "case", List.of("elcc_percent"), "Share of the rating");
        Stream.concat(elcc.stream(), efc.stream())
                .forEach(it ->
                        out.metric(it.name(), it.label() + " of " + rows.get(0).label(false), it.unit(), it.get(0)));
    }

    private static List<Column.OfNumber> amount(
            String name, List<Row> rows, Function<CreditEstimate, CreditEstimate.Amount> of) {
        Rows<CreditEstimate.Amount> each =
                new Rows<>(rows.stream().map(Row::credit).map(of).toList());
        String label = name.toUpperCase(Locale.ROOT);
        return List.of(
                each.number(name + "_mw", label, "MW", CreditEstimate.Amount::mw),
                each.number(name + "_low_mw", "Lowest " + label, "MW", CreditEstimate.Amount::lowMw),
                each.number(name + "_high_mw", "Highest " + label, "MW", CreditEstimate.Amount::highMw));
    }
}
