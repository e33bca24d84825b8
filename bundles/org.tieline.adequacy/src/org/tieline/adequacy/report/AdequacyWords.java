package org.tieline.adequacy.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tieline.adequacy.planning.AdequacyResults;
import org.tieline.adequacy.planning.CapacityRequirements;
import org.tieline.adequacy.planning.CreditEstimate;
import org.tieline.adequacy.settings.AdequacyStudy;
import org.tieline.adequacy.setup.CreditQuestion;
import org.tieline.adequacy.system.Reservoir;
import org.tieline.adequacy.system.SamplingStatistics;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;

/** The method of a study and its warnings, in plain words. */
final class AdequacyWords {
    private AdequacyWords() {}

    static List<String> method(AdequacyStudy study, AdequacyResults own) {
        List<String> method = new ArrayList<>(
                List.of("Load is lost when the capacity that can reach it is less than it. Hours, days and events are"
                        + " counted apart, and all figures are expectations per year."));
        if (own.risk().sampled().isPresent()) {
            method.add(
                    "Each sample runs through the period while units and lines fail and are repaired at random. A day"
                            + " is short if any of its intervals is, and an event is an unbroken run of short"
                            + " intervals.");
            method.add(
                    "Each zone serves its own load first. What others can spare goes to the zones that lack power, in"
                            + " proportion to what they lack and within the limits between zones.");
            if (!own.system().reservoirs().isEmpty() || !own.credits().isEmpty()) {
                method.add("Storage, limited energy and demand response are used only against a shortfall, those that"
                        + " would last longest first. Storage charges from any surplus that can reach it."
                        + " No outage is foreseen.");
            }
            if (own.system().reservoirs().size() > 1) {
                method.add("With several such resources and no foresight, a wider limit can slightly raise the risk.");
            }
            if (own.system().reservoirs().stream().anyMatch(it -> it.kind() == Reservoir.Kind.BUDGET)) {
                method.add("A generator with a budget also runs ahead of storage and demand response, and charges"
                        + " storage, as if it had no budget. If a budget then runs out, budgets and storage are"
                        + " planned together, with hindsight of the outages. The sample never counts as better than it"
                        + " would be without budgets.");
            }
        } else {
            method.add("The probability of each amount of capacity being out is found by convolution. A day counts with"
                    + " the probability of its riskiest interval; counting days with any shortfall, as Monte"
                    + " Carlo does, gives somewhat more.");
            method.add(
                    switch (study.getLoadModel()) {
                        case CHRONOLOGICAL -> "Each interval has its own load and renewable output.";
                        case BINNED ->
                            "Net load is normally distributed within each bin of month, hour, weekday or weekend, and"
                                    + " level of load (Lavin 2021, section 3.3).";
                        case WEEKLY_PEAK ->
                            "Only weekday peaks count. Those of each week are normally distributed, in 21 steps (PJM's"
                                    + " method; Lavin 2021, section 3.2).";
                    });
        }
        if (own.need().isPresent()) {
            method.add("The capacity needed is found by adding or removing capacity that never fails, in each zone in"
                    + " proportion to its peak, until "
                    + AdequacyResults.indexOf(study.getTargetIndex()).key() + " is " + Numbers.brief(study.getTarget())
                    + ".");
        }
        if (!own.credits().isEmpty()) {
            method.add("Capacity credits hold the whole system's "
                    + AdequacyResults.indexOf(study.getCreditIndex()).key()
                    + " equal. The load or firm capacity is added evenly in all intervals, where the resources are.");
        }
        return method;
    }

    static List<String> assumptions(AdequacyStudy study) {
        List<String> assumptions = new ArrayList<>(
                List.of("Every generator that is available can give its full output at once. Costs, ramps, minimum"
                        + " output and reserves play no part, and demand that bids is not firm load."));
        if (study.getLoadUncertainty() > 0) {
            assumptions.add("The error of the load forecast is normal, with a standard deviation of "
                    + Numbers.brief(100 * study.getLoadUncertainty())
                    + "% of load. It is the same in all zones and throughout the period.");
        }
        if (study.isCopperPlate()) {
            assumptions.add("All buses count as one, so no limit or failure of the network is seen.");
        }
        return assumptions;
    }

    static List<String> warnings(List<AdequacyResults> all, List<CreditQuestion> questions) {
        List<String> warnings = new ArrayList<>();
        for (AdequacyResults each : all) {
            String where = each == all.get(0)
                    ? ""
                    : "Variant " + Wording.quote(each.input().id()) + ": ";
            warnings(each, questions).forEach(it -> warnings.add(where + it));
        }
        return warnings;
    }

    private static List<String> warnings(AdequacyResults findings, List<CreditQuestion> questions) {
        List<String> warnings = new ArrayList<>();
        findings.risk().sampled().ifPresent(sampled -> {
            if (sampled.shortSamples() == 0) {
                warnings.add("No shortfall was seen in " + Wording.count(sampled.samples(), "sample")
                        + ", which is not zero risk. With 95% confidence, the chance of one in the period is below "
                        + Numbers.brief(SampleExhibits.upperBound(sampled)) + ".");
            } else if (sampled.shortSamples() < SamplingStatistics.LEAST_SHORT_SAMPLES) {
                warnings.add("A shortfall was seen in only " + Wording.count(sampled.shortSamples(), "sample")
                        + ", so the figures and their errors are rough. Raise samples.");
            }
        });
        if (findings.needs().stream().anyMatch(it -> Double.isNaN(it.firmMw()))) {
            warnings.add("No amount of capacity gives as much risk as some targets allow. Lower the target.");
        } else if (findings.needs().stream().anyMatch(CapacityRequirements.Need::fewSamples)) {
            warnings.add("Few samples have a shortfall at the tighter targets, so the capacity for them is rough. Raise"
                    + " samples.");
        }
        for (CreditQuestion question : questions) {
            if (findings.credits().stream().noneMatch(it -> it.id().equals(question.id()))) {
                warnings.add("There is no credit for " + Wording.quote(question.id())
                        + ". Its resources must have a size, and those with limited energy need method=monte-carlo.");
            }
        }
        findings.credits().forEach(it -> warning(it).ifPresent(warnings::add));
        return warnings;
    }

    private static Optional<String> warning(CreditEstimate credit) {
        String name = "The credit of " + Wording.quote(credit.id())
                + (credit.area().isEmpty() ? "" : " in " + Wording.quote(credit.area()));
        CreditEstimate.Amount elcc = credit.elcc();
        if (Double.isNaN(elcc.mw())) {
            return Optional.of(name + " is not defined, as no shortfall was found that capacity there would lessen.");
        }
        if (elcc.highMw() - elcc.lowMw() > credit.ratedMw() / 10) {
            return Optional.of(name + " is known only to lie between " + Numbers.brief(elcc.lowMw()) + " and "
                    + Numbers.brief(elcc.highMw()) + " MW. Narrowing that to 1% of its rating takes some "
                    + Wording.count((long) elcc.samplesForOnePercent(), "sample") + " or more.");
        }
        return Optional.empty();
    }
}
