package org.tieline.scarcity.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.tieline.adequacy.setup.Remarks;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.clearing.market.Reserves;
import org.tieline.scarcity.comparison.DesignRun;
import org.tieline.scarcity.comparison.Exposure;
import org.tieline.scarcity.settings.ScarcityStudy;
import org.tieline.scarcity.setup.DesignMarket;
import org.tieline.scarcity.setup.ScarcitySetup;
import org.tieline.study.RunOptions;
import org.tieline.study.result.Check;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Status;
import org.tieline.study.result.StudyResult;
import org.tieline.study.result.Units;

/** Puts the result of a scarcity study together. */
public final class ScarcityReport {
    private static final double CHANCE_TOLERANCE = 1e-9;
    private static final double PRICE_TOLERANCE_PER_MWH = 1e-3;

    private final ScarcitySetup setup;
    private final List<DesignRun> runs;
    private final List<CurveLine> lines;
    private final Exhibits exhibits = new Exhibits();
    private final Remarks remarks;

    private ScarcityReport(ScarcitySetup setup, List<DesignMarket> markets, List<DesignRun> runs) {
        this.setup = setup;
        this.runs = runs;
        this.lines = CurveLine.all(setup.requirementIds(), markets, runs);
        this.remarks = setup.remarks();
    }

    /** @param runs none if only the curves were asked for */
    public static StudyResult of(
            ScarcitySetup setup, List<DesignMarket> markets, List<DesignRun> runs, RunOptions options) {
        ScarcityReport report = new ScarcityReport(setup, markets, runs);
        Optional<DesignTables> designs = runs.isEmpty()
                ? Optional.empty()
                : Optional.of(new DesignTables(setup, runs, Exposure.of(setup, runs, options), report.exhibits));
        designs.ifPresent(DesignTables::addSummaries);
        CurveTables curves = new CurveTables(setup, report.lines, report.exhibits);
        curves.addSummary();
        report.addPlots();
        designs.ifPresent(DesignTables::addOverTime);
        curves.addOverTime();
        curves.addOutlook();
        curves.addStepMeans();
        curves.addEveryStep();
        designs.ifPresent(it -> report.remarks.warnOf(
                it.tooCloseToTell(),
                "The welfare of %s differs from that of the dynamic design by less than the search left"
                        + " unproven. Lower gap to tell them apart."));
        return report.result();
    }

    private void addPlots() {
        CurvePlots plots = new CurvePlots(setup, exhibits);
        List<CurveLine> first = lines.stream()
                .filter(it -> it.id().equals(setup.requirementIds().get(0)))
                .toList();
        first.stream()
                .filter(it -> it.market().design() == setup.study().getDesign())
                .forEach(plots::addByHour);
        plots.addByTemperature();
        for (CurveLine line : first) {
            exhibits.metric(
                    line.market().key() + "_curve_length_mw",
                    "Mean length of the curve, " + line.design(),
                    Units.MW,
                    line.mean(t -> line.beyond(t).lengthMw()));
        }
        addChecks(plots.peakInterval());
    }

    private void addChecks(int peak) {
        exhibits.checkWorst(
                "curves_never_rise",
                "No step of any curve is dearer than the one before it.",
                Units.PRICE,
                Aggregate.worst(lines, CurveLine::worstRisePerMwh),
                0);
        exhibits.checkWorst(
                "outages_match_convolution",
                "In the first interval and at the highest net load, the chances of outages equal those of"
                        + " convolving unit by unit.",
                Units.SHARE,
                Math.max(setup.forecast().transformError(0), setup.forecast().transformError(peak)),
                CHANCE_TOLERANCE);
        if (lines.stream().anyMatch(CurveLine::isPricedAsCleared)) {
            exhibits.checkWorst(
                    "reserve_prices_on_curves",
                    "Each requirement's price is that of its marginal step, or lies between those of the two"
                            + " steps at whose edge it clears.",
                    Units.PRICE,
                    lines.stream()
                            .filter(CurveLine::isPricedAsCleared)
                            .mapToDouble(CurveLine::worstPriceMissPerMwh)
                            .reduce(0, Math::max),
                    PRICE_TOLERANCE_PER_MWH);
        }
    }

    private StudyResult result() {
        ScarcityStudy study = setup.study();
        List<String> method = new ArrayList<>(ScarcityWords.method(study));
        Optional<StudyResult> shown = runs.stream()
                .filter(it -> it.market().design() == study.getDesign())
                .map(DesignRun::result)
                .findFirst();
        remarks.assumptions().addAll(setup.bare().setup().notes());
        remarks.warnings().addAll(setup.bare().setup().warnings());
        runs.forEach(this::addFindings);
        shown.ifPresent(market -> {
            method.addAll(market.method());
            remarks.assumptions().addAll(market.assumptions());
            exhibits.metrics().addAll(market.metrics());
            exhibits.tables().addAll(market.tables());
            market.charts()
                    .forEach(it -> exhibits.chart(
                            it.titled(it.title() + ", " + study.getDesign().getLiteral())));
            exhibits.checks().addAll(market.checks());
        });
        return StudyResult.titled("Scarcity pricing", exhibits)
                .method(method)
                .assumptions(ScarcityWords.assumptions(study))
                .assumptions(remarks.assumptions())
                .warnings(remarks.warnings())
                .overlay(shown.flatMap(StudyResult::overlay))
                .build(
                        runs.isEmpty()
                                ? Status.COMPLETE
                                : runs.stream()
                                        .map(it -> it.result().status())
                                        .filter(it -> it != Status.OPTIMAL)
                                        .findFirst()
                                        .orElse(Status.OPTIMAL),
                        shown.map(StudyResult::solverStatus).orElse("No market was cleared, so no solver was used."));
    }

    private void addFindings(DesignRun run) {
        String design = run.market().design().getLiteral();
        List<String> shared = run.market().setup().warnings();
        run.result()
                .warnings()
                .forEach(it -> remarks.warnings().add(shared.contains(it) ? it : "Design " + design + ": " + it));
        if (run.amount("unserved_mwh") > 0
                && stackedPenaltyPerMwh(run) >= run.cleared().market().rules().valueOfLostLoadPerMwh()) {
            remarks.warnings()
                    .add("Design " + design
                            + ": The penalties of the nested requirements add up to the value of lost load or"
                            + " more, so the market sheds load to keep reserve. Raise"
                            + " value_of_lost_load_per_mwh, or lower the penalty.");
        }
        if (run.market().design() != setup.study().getDesign()) {
            for (Check check : run.result().checks()) {
                exhibits.check(
                        run.market().key() + "_" + check.name(),
                        "Design " + design + ": " + check.description(),
                        check.unit(),
                        Formula.of(check.found().value()),
                        Formula.of(check.expected().value()),
                        check.tolerance());
            }
        }
    }

    private static double stackedPenaltyPerMwh(DesignRun run) {
        Reserves reserves = run.cleared().market().reserves();
        return DoubleStream.of(reserves.offerPrices(
                        Tabulate.doubles(reserves.requirements(), Reserves.Requirement::shortagePerMwh)))
                .reduce(0, Math::max);
    }
}
