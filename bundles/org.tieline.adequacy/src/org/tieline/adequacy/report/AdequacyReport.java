package org.tieline.adequacy.report;

import java.util.Comparator;
import java.util.List;
import org.tieline.adequacy.planning.AdequacyResults;
import org.tieline.adequacy.settings.AdequacyStudy;
import org.tieline.adequacy.setup.AdequacySetup;
import org.tieline.base.Wording;
import org.tieline.study.result.Check;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Status;
import org.tieline.study.result.StudyResult;

/** Puts the result of an adequacy study together. */
public final class AdequacyReport {
    private AdequacyReport() {}

    /** @param all the study's own case first */
    public static StudyResult of(
            AdequacyStudy study, AdequacySetup setup, List<AdequacyResults> all, List<Check> methodChecks, long seed) {
        AdequacyResults own = all.get(0);
        Exhibits out = new Exhibits();
        new RiskExhibits(own, out).add();
        own.risk().sampled().ifPresent(it -> new SampleExhibits(own, it, out).add());
        new PlanningExhibits(all, out).add(AdequacyResults.indexOf(study.getTargetIndex()), setup.curves());
        CreditExhibits.add(all, out);
        out.checks().addAll(methodChecks);
        out.checks().addAll(setup.checks());
        // The long table goes last, so that it does not bury the others in a workbook.
        out.tables().sort(Comparator.comparing(it -> it.name().equals("intervals")));
        String period = Wording.count(own.system().intervalCount(), "interval");
        return StudyResult.titled("Resource adequacy", out)
                .method(AdequacyWords.method(study, own))
                .assumptions(AdequacyWords.assumptions(study))
                .assumptions(setup.remarks().assumptions())
                .warnings(setup.remarks().warnings())
                .warnings(AdequacyWords.warnings(all, setup.questions()))
                .build(
                        own.risk()
                                        .sampled()
                                        .filter(it -> it.shortSamples() == 0)
                                        .isPresent()
                                ? Status.NO_SHORTFALL_SEEN
                                : Status.COMPLETE,
                        own.risk()
                                .sampled()
                                .map(it -> "Monte Carlo, with " + Wording.count(it.samples(), "sample") + " of "
                                        + period + " from seed " + seed + ".")
                                .orElse("Exact, by convolution over " + period + "."));
    }
}
