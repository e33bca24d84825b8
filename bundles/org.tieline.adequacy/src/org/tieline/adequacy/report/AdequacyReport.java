package org.tieline.adequacy.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tieline.adequacy.planning.Findings;
import org.tieline.adequacy.settings.AdequacyStudy;
import org.tieline.adequacy.setup.AdequacySetup;
import org.tieline.base.Wording;
import org.tieline.study.result.Check;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.StudyResult;

/** Puts the result of an adequacy study together. */
public final class AdequacyReport {
    private AdequacyReport() {}

    /** @param all the study's own case first */
    public static StudyResult of(
            AdequacyStudy study, AdequacySetup setup, List<Findings> all, List<Check> methodChecks, long seed) {
        Findings own = all.get(0);
        Exhibits out = new Exhibits();
        new RiskExhibits(own, out).add();
        own.risk().sampled().ifPresent(it -> new SampleExhibits(own, it, out).add());
        new PlanningExhibits(all, out).add(Findings.indexOf(study.getTargetIndex()), setup.curves());
        CreditExhibits.add(all, out);
        out.checks().addAll(methodChecks);
        out.checks().addAll(setup.checks());
        // The long table goes last, so that it does not bury the others in a workbook.
        out.tables().sort(Comparator.comparing(it -> it.name().equals("intervals")));
        String period = Wording.count(own.system().intervalCount(), "interval");
        return new StudyResult(
                "Resource adequacy",
                own.risk().sampled().filter(it -> it.shortSamples() == 0).isPresent()
                        ? "no_shortfall_seen"
                        : "complete",
                own.risk()
                        .sampled()
                        .map(it -> "Monte Carlo, with " + Wording.count(it.samples(), "sample") + " of " + period
                                + " from seed " + seed + ".")
                        .orElse("Exact, by convolution over " + period + "."),
                AdequacyWords.method(study, own),
                Stream.concat(AdequacyWords.assumptions(study).stream(), setup.remarks().assumptions().stream())
                        .toList(),
                Stream.concat(
                                setup.remarks().warnings().stream(),
                                AdequacyWords.warnings(all, setup.questions()).stream())
                        .toList(),
                out.metrics(),
                out.tables(),
                out.charts(),
                out.checks(),
                Optional.empty());
    }
}
