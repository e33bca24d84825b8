package org.tieline.windrules.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.base.Numbers;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Rows;
import org.tieline.study.result.Table;
import org.tieline.study.result.TableBuilder;
import org.tieline.windrules.analysis.Fleet;
import org.tieline.windrules.analysis.WindRulesResults;
import org.tieline.windrules.analysis.WindTrialResult;
import org.tieline.windrules.market.RuleTerms;
import org.tieline.windrules.response.PlantOperation;
import org.tieline.windrules.settings.PlantResponse;

/** Sets outcomes side by side: the responses, the settings of a sweep, its efficient front and its summary. */
final class SweepExhibits {
    private static final String FRONT = "efficient front";

    private final WindRulesResults findings;
    private final WindTrialResult base;
    private final Exhibits exhibits;

    SweepExhibits(WindRulesResults findings, Exhibits exhibits) {
        this.findings = findings;
        this.base = findings.base().outcome();
        this.exhibits = exhibits;
    }

    static String variabilityLabel(Fleet fleet) {
        return "Decrease in " + Numbers.brief(fleet.variabilityMinutes()) + "-minute variability";
    }

    private String axisLabel() {
        return "Decrease at " + Numbers.brief(findings.fleet().variabilityMinutes()) + " min";
    }

    void responses() {
        List<WindTrialResult> rows = findings.responses();
        List<Column> columns = new ArrayList<>(List.of(Column.text(
                "response",
                "Response",
                row -> rows.get(row).strategy().response().getLiteral())));
        columns.addAll(decreases(rows));
        columns.addAll(amounts(rows));
        exhibits.table("responses", "Responses to the rule", rows.size())
                .about("The fleet under the study's rule. Decreases are from the case without a rule.")
                .build(columns);
    }

    void sweep() {
        List<WindTrialResult> rows = findings.sweep();
        if (rows.isEmpty()) {
            return;
        }
        Map<String, List<WindTrialResult>> families = rows.stream()
                .collect(Collectors.groupingBy(SweepExhibits::family, LinkedHashMap::new, Collectors.toList()));
        List<WindTrialResult> front = front(rows);
        List<WindTrialResult> picks = families.values().stream()
                .map(this::pick)
                .sorted(Comparator.comparingDouble(WindTrialResult::variability))
                .toList();
        exhibits.table(
                "summary",
                "Summary of the rules",
                "For each rule, the setting with the least variability among those that take no more than"
                        + " acceptable_loss, or else its cheapest.",
                picks.size(),
                described(picks));
        Table frontTable = exhibits.table(
                "front",
                "Efficient front",
                "The settings that no other, nor having no rule, beats in both net revenue and variability.",
                front.size(),
                described(front));
        Rows<WindTrialResult> each = new Rows<>(rows);
        List<Column> columns = described(rows);
        columns.add(each.number(
                "level", "Fee, tariff, limit or deadband", "", it -> it.terms().level()));
        columns.add(each.number(
                "multiplier",
                "Penalty multiplier",
                "factor",
                it -> it.terms().hasBand() ? it.terms().multiplier() : Double.NaN));
        columns.addAll(amounts(rows));
        exhibits.table("sweep", "Sweep", rows.size())
                .about("The fleet at every setting. Decreases are from the case without a rule.")
                .build(columns);
        exhibits.metric("sweep_settings", "Settings swept", "count", rows.size());
        if (!front.isEmpty()) {
            tradeOff(families, front);
            exhibits.lines(
                    "The efficient front",
                    frontTable,
                    "revenue_decrease_pct",
                    List.of("variability_decrease_pct"),
                    axisLabel());
        }
    }

    private static String family(WindTrialResult outcome) {
        return outcome.terms().rule()
                + (outcome.strategy().response() == PlantResponse.UNDER_FORECAST ? " with under-forecasting" : "");
    }

    /** In order of falling revenue. Empty if variability has no value. */
    private List<WindTrialResult> front(List<WindTrialResult> rows) {
        List<WindTrialResult> front = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (WindTrialResult outcome : Stream.concat(Stream.of(base), rows.stream())
                .sorted(Comparator.comparingDouble(WindTrialResult::netRevenue)
                        .reversed()
                        .thenComparingDouble(WindTrialResult::variability))
                .toList()) {
            if (outcome.variability() < least) {
                least = outcome.variability();
                front.add(outcome);
            }
        }
        return front;
    }

    private WindTrialResult pick(List<WindTrialResult> family) {
        double acceptablePct = 100 * findings.setup().study().getAcceptableLoss();
        Comparator<WindTrialResult> cheapest =
                Comparator.comparingDouble(WindTrialResult::netRevenue).reversed();
        return family.stream()
                .filter(it -> it.revenueDecreasePct(base) <= acceptablePct)
                .min(Comparator.comparingDouble(WindTrialResult::variability).thenComparing(cheapest))
                .orElseGet(() -> Collections.min(family, cheapest));
    }

    /** A line for each limit or deadband, from the case without a rule through rising multipliers. */
    private void tradeOff(Map<String, List<WindTrialResult>> families, List<WindTrialResult> front) {
        List<Point> points = new ArrayList<>();
        families.forEach((name, family) -> {
            for (int i = 0; i < family.size(); i++) {
                RuleTerms terms = family.get(i).terms();
                if (i == 0
                        || terms.hasBand()
                                && terms.level() != family.get(i - 1).terms().level()) {
                    // A row of no curve breaks the line.
                    points.add(new Point("", base));
                    points.add(new Point(name, base));
                }
                points.add(new Point(name, family.get(i)));
            }
        });
        front.forEach(it -> points.add(new Point(FRONT, it)));
        List<String> curves =
                Stream.concat(Stream.of(FRONT), families.keySet().stream()).toList();
        Rows<Point> each = new Rows<>(points);
        TableBuilder<Integer> columns = exhibits.table("trade_off", "Lines of the trade-off chart", points.size())
                .about("The decrease in variability. Each line starts without a rule and follows one limit or deadband"
                        + " through rising multipliers.")
                .add(each.text(
                        "parameters", "Parameters", it -> it.outcome().terms().parameters()))
                .add(each.number(
                        "revenue_decrease_pct",
                        "Decrease in net revenue",
                        "%",
                        it -> it.outcome().revenueDecreasePct(base)));
        for (String curve : curves) {
            columns.add(each.number(
                    curve,
                    curve,
                    "%",
                    it -> it.curve().equals(curve) ? it.outcome().variabilityDecreasePct(base) : Double.NaN));
        }
        Table table = columns.build();
        exhibits.lines("Revenue against variability", table, "revenue_decrease_pct", curves, axisLabel());
    }

    private List<Column> described(List<WindTrialResult> rows) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("rule", "Rule", row -> family(rows.get(row))),
                Column.text(
                        "parameters", "Parameters", row -> rows.get(row).terms().parameters())));
        columns.addAll(decreases(rows));
        return columns;
    }

    private List<Column> decreases(List<WindTrialResult> rows) {
        Rows<WindTrialResult> each = new Rows<>(rows);
        List<Column> columns = new ArrayList<>(List.of(
                each.number(
                        "variability_decrease_pct",
                        variabilityLabel(findings.fleet()),
                        "%",
                        it -> it.variabilityDecreasePct(base)),
                each.number("revenue_decrease_pct", "Decrease in net revenue", "%", it -> it.revenueDecreasePct(base)),
                each.number(
                        "feebate_decrease_pct", "Decrease under a feebate", "%", it -> it.feebateDecreasePct(base))));
        if (findings.fleet().hasForecast()) {
            columns.add(each.number(
                    "forecast_error", "Forecast error", "share", it -> it.mean(PlantOperation::forecastError)));
        }
        return columns;
    }

    private static List<Column> amounts(List<WindTrialResult> rows) {
        Rows<WindTrialResult> each = new Rows<>(rows);
        List<Column> columns = new ArrayList<>(List.of(
                each.number("net_revenue", "Net revenue", "¤", WindTrialResult::netRevenue),
                each.number("penalties", "Penalties", "¤", WindTrialResult::penalties),
                each.number("curtailed_mwh", "Curtailed", "MWh", it -> it.sum(PlantOperation::curtailedMwh)),
                each.number(
                        "under_forecast",
                        "Forecast lowered by",
                        "share",
                        it -> it.mean(PlantOperation::underForecast))));
        for (int i = 0; i < Fleet.PERIODS_MINUTES.size(); i++) {
            int index = i;
            int minutes = Fleet.PERIODS_MINUTES.get(i);
            columns.add(each.number(
                    "fluctuation_" + minutes + "_min",
                    "Fluctuation at " + minutes + " minutes",
                    SpectrumExhibits.DENSITY,
                    it -> it.fluctuations()[index]));
        }
        return columns;
    }

    private record Point(String curve, WindTrialResult outcome) {}
}
