package org.tieline.adequacy.planning;

import java.util.List;
import java.util.Optional;
import org.tieline.adequacy.settings.AdequacyStudy;
import org.tieline.adequacy.settings.RiskIndex;
import org.tieline.adequacy.setup.AdequacyCase;
import org.tieline.adequacy.setup.CreditQuestion;
import org.tieline.adequacy.system.Assessor;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.ReliabilityIndex;
import org.tieline.adequacy.system.Risk;
import org.tieline.adequacy.system.StudyCalendar;

/**
 * All that was found for one case.
 *
 * @param needs over a range of targets; empty if the study has no target
 * @param monthlyFirmMw empty if it was not sought
 */
public record AdequacyResults(
        AdequacyCase input,
        Risk risk,
        List<CapacityRequirements.Need> needs,
        double[] monthlyFirmMw,
        List<CreditEstimate> credits) {
    /** @param monthly whether each month's need is sought too */
    public static AdequacyResults of(
            AdequacyStudy study,
            AdequacyCase input,
            List<CreditQuestion> questions,
            Assessor assessor,
            Risk risk,
            boolean monthly) {
        List<CreditEstimate> credits = questions.stream()
                .flatMap(it -> CapacityCredits.of(it, input, assessor, indexOf(study.getCreditIndex())).stream())
                .toList();
        Double target = study.getTarget();
        if (target == null) {
            return new AdequacyResults(input, risk, List.of(), new double[0], credits);
        }
        StudyCalendar almanac = input.system().almanac();
        double daysPerYear =
                almanac.axis().count() * almanac.axis().stepHours() / StudyCalendar.HOURS / almanac.years();
        CapacityRequirements requirements = new CapacityRequirements(assessor, indexOf(study.getTargetIndex()));
        return new AdequacyResults(
                input,
                risk,
                requirements.curve(target, study.getCapacityCostPerMwDay() * daysPerYear),
                monthly ? requirements.monthlyFirmMw(target) : new double[0],
                credits);
    }

    public static ReliabilityIndex indexOf(RiskIndex choice) {
        return switch (choice) {
            case LOLE_DAYS -> ReliabilityIndex.DAYS;
            case LOLH_HOURS -> ReliabilityIndex.HOURS;
            case EUE_MWH -> ReliabilityIndex.ENERGY;
        };
    }

    public PowerSystem system() {
        return input.system();
    }

    /** For the study's own target. */
    public Optional<CapacityRequirements.Need> need() {
        return needs.isEmpty() ? Optional.empty() : Optional.of(CapacityRequirements.ownOf(needs));
    }
}
