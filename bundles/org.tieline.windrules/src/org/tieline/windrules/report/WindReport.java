package org.tieline.windrules.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.series.Times;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Status;
import org.tieline.study.result.StudyResult;
import org.tieline.study.result.Table;
import org.tieline.windrules.analysis.Fleet;
import org.tieline.windrules.analysis.PowerSpectrum;
import org.tieline.windrules.analysis.WindRulesResults;
import org.tieline.windrules.analysis.WindTrialResult;
import org.tieline.windrules.market.Plant;
import org.tieline.windrules.market.Prices;
import org.tieline.windrules.market.RuleTerms;
import org.tieline.windrules.response.Strategy;
import org.tieline.windrules.settings.PlantResponse;
import org.tieline.windrules.settings.RampReference;

/** Puts the findings together as a result. */
public final class WindReport {
    /** Two days of quarter hours: more would hide the ramps. */
    private static final int CHARTED_INTERVALS = 192;

    private WindReport() {}

    public static StudyResult of(WindRulesResults findings) {
        Fleet fleet = findings.fleet();
        Exhibits exhibits = new Exhibits();
        SweepExhibits comparisons = new SweepExhibits(findings, exhibits);
        PlantExhibits plants = new PlantExhibits(findings, exhibits);
        SpectrumExhibits spectra = new SpectrumExhibits(findings, exhibits);
        Audit audit = new Audit(fleet, findings.chosen());
        comparisons.sweep();
        exhibits.checks().addAll(0, audit.checks(plants.accounts()));
        spectra.fluctuations();
        plants.forecastErrors();
        comparisons.responses();
        spectra.spectra();
        if (findings.chosen().outcome().strategy().hasBattery()) {
            new BatteryExhibits(findings, exhibits).add();
        }
        overTime(findings, audit, exhibits);
        return StudyResult.titled("Market rules for wind plants", exhibits)
                .method(method(findings))
                .assumptions(assumptions(findings))
                .warnings(warnings(findings))
                .build(Status.COMPLETE, "No solver is needed: each interval's output follows from its prices.");
    }

    /** For sums of money that were added in another order. */
    static double tolerance(double amount) {
        return 0.01 + 1e-9 * Math.abs(amount);
    }

    private static void overTime(WindRulesResults findings, Audit audit, Exhibits exhibits) {
        Fleet fleet = findings.fleet();
        Prices prices = fleet.prices();
        double[] availableMw = fleet.availableMw();
        exhibits.metric(
                "negative_price_intervals",
                "Intervals with a negative price",
                "count",
                DoubleStream.of(prices.energyPerMwh()).filter(it -> it < 0).count());
        Table table = exhibits.table("fleet", "The fleet over time", prices.count())
                .about("Totals over all plants.")
                .add(Column.time(fleet.axis()::time))
                .number("price", "Price", "¤/MWh", t -> prices.energyPerMwh()[t])
                .number("available_mw", "Available wind", "MW", t -> availableMw[t])
                .number(
                        "base_mw",
                        "Without the rule",
                        "MW",
                        t -> findings.base().totalMw()[t])
                .number("output_mw", "Output", "MW", t -> findings.chosen().totalMw()[t])
                .total("penalties", "Penalties", "¤", audit::fleetPenalty)
                .build();
        exhibits.chart(Chart.of(
                        "The fleet at the start of the period",
                        Chart.Kind.LINES,
                        table,
                        "time",
                        List.of("available_mw", "base_mw", "output_mw"),
                        "Power")
                .top(CHARTED_INTERVALS));
        List<double[]> outputsMw = findings.chosen().outputsMw();
        exhibits.table("dispatch", "Output of the plants", fleet.axis())
                .about("What each plant delivers, with the flow of any battery.")
                .wide(
                        fleet.plants().stream().map(Plant::id).toList(),
                        "MW",
                        (t, p) -> outputsMw.get(p)[t]);
    }

    private static List<String> method(WindRulesResults findings) {
        WindTrialResult outcome = findings.chosen().outcome();
        PowerSpectrum spectrum = findings.chosen().spectrum();
        boolean mustRun = outcome.strategy().response() == PlantResponse.MUST_RUN;
        return List.of(
                "After Hittinger, Apt and Whitacre (2014), The effect of variability-mitigating market rules on the"
                        + " operation of wind power plants. Net revenue is the price and the subsidy on each MWh"
                        + " delivered, less what the rule takes.",
                rule(outcome.terms(), Times.describe(findings.fleet().axis().step())),
                response(outcome.strategy()),
                "Decreases compare the fleet's total with the same plants under no rule, "
                        + (mustRun ? "delivering all their wind." : "with economic curtailment alone."),
                "The spectrum is the mean periodogram of " + Wording.count(spectrum.segments(), "segment") + " of "
                        + Wording.count(spectrum.length(), "interval")
                        + (findings.fleet().tapered() ? ", under a Hann window" : "")
                        + ". A fluctuation is its mean over the 29 points nearest to a period, as far as they lie"
                        + " within 10% of its frequency.");
    }

    private static String rule(RuleTerms terms, String step) {
        String head = "The rule is " + terms.rule() + ", with " + terms.parameters() + ". ";
        String price =
                " A violation costs its MW × hours × the multiplier × the price of regulation down if output is too"
                        + " high, or up if it is too low.";
        return switch (terms.rule()) {
            case NONE -> "There is no rule.";
            case FEE -> head + "It is paid on each MWh delivered.";
            case TARIFF -> head + "A month is 730 hours, and part of one pays its share.";
            case RAMP_UP, RAMP_BOTH ->
                head + "The limit is a share of capacity for each " + step + " since the "
                        + (terms.reference() == RampReference.PREVIOUS
                                ? "previous interval"
                                : "last interval without a violation")
                        + ". The first interval has none." + price;
            case FORECAST -> head + "The deadband is a share of the " + terms.basis() + "." + price;
        };
    }

    private static String response(Strategy strategy) {
        String economic =
                "In each interval a plant delivers what earns most in that interval, and the most if several outputs"
                        + " do.";
        return switch (strategy.response()) {
            case MUST_RUN -> "Each plant delivers all that is available.";
            case ECONOMIC -> economic;
            case RESERVE -> economic + " It holds back reserve_share of its capacity, except to avoid a shortfall.";
            case UNDER_FORECAST ->
                economic + " It lowers its forecast by the one share that, in hindsight, earns most over the period.";
            case BATTERY_THRESHOLDS ->
                economic
                        + " Its battery charges below one price and discharges above another. The two are the best"
                        + " that a search finds in hindsight, and are not proven optimal.";
            case BATTERY_FORESIGHT ->
                economic
                        + " Its battery plans foresight_hours ahead in every interval, and keeps the first step. Under"
                        + " a ramp rule the plan does not see how the battery moves later limits, so it is not"
                        + " optimal.";
        };
    }

    private static List<String> assumptions(WindRulesResults findings) {
        List<String> assumptions = new ArrayList<>(List.of(
                "The plants are the generators that have an availability series: "
                        + Wording.list(findings.fleet().plants().stream()
                                .map(Plant::id)
                                .toList())
                        + ". They take one price, which their output does not move. The network, loads and"
                        + " running costs play no part.",
                "The subsidy that leaves plants whole is the loss over the energy delivered. It is paid"
                        + " afterwards, and changes no output."));
        if (findings.chosen().outcome().strategy().hasBattery()) {
            assumptions.add(
                    "A battery starts empty, charges only from its plant's wind, and buys its heating at the energy"
                            + " price. Net revenue is before its capital and upkeep, and its yearly gain is that of"
                            + " the period scaled to 8,760 hours. A sweep runs without it.");
        }
        assumptions.addAll(findings.setup().notes());
        return assumptions;
    }

    private static List<String> warnings(WindRulesResults findings) {
        List<String> warnings = new ArrayList<>(findings.setup().warnings());
        if (Double.isNaN(findings.base().outcome().variability())) {
            warnings.add("Variability at " + Numbers.brief(findings.fleet().variabilityMinutes())
                    + " minutes has no value, as a period must span from two intervals to one segment. Change"
                    + " variability_minutes or spectrum_segments, or lengthen the study.");
        }
        return warnings;
    }
}
