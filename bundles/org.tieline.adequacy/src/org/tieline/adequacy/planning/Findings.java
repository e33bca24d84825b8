package org.tieline.adequacy.planning;

import java.util.List;
import java.util.Optional;
import org.tieline.adequacy.settings.AdequacyStudy;
import org.tieline.adequacy.settings.RiskIndex;
import org.tieline.adequacy.setup.Case;
import org.tieline.adequacy.setup.CreditQuestion;
import org.tieline.adequacy.system.Almanac;
import org.tieline.adequacy.system.Assessor;
import org.tieline.adequacy.system.Index;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.Risk;

/**
 * All that was found for one case.
 *
 * @param needs over a range of targets; empty if the study has no target
 * @param monthlyFirmMw empty if it was not sought
 */
public record Findings(
        Case input, Risk risk, List<Requirements.Need> needs, double[] monthlyFirmMw, List<Credit> credits) {
    /** @param monthly whether each month's need is sought too */
    public static Findings of(
            AdequacyStudy study,
            Case input,
            List<CreditQuestion> questions,
            Assessor assessor,
            Risk risk,
            boolean monthly) {
        List<Credit> credits = questions.stream()
                .flatMap(it -> Credits.of(it, input, assessor, indexOf(study.getCreditIndex())).stream())
                .toList();
        Double target = study.getTarget();
        if (target == null) {
            return new Findings(input, risk, List.of(), new double[0], credits);
        }
        Almanac almanac = input.system().almanac();
        double daysPerYear = almanac.axis().count() * almanac.axis().stepHours() / Almanac.HOURS / almanac.years();
        Requirements requirements = new Requirements(assessor, indexOf(study.getTargetIndex()));
        return new Findings(
                input,
                risk,
                requirements.curve(target, study.getCapacityCostPerMwDay() * daysPerYear),
                monthly ? requirements.monthlyFirmMw(target) : new double[0],
                credits);
    }

    public static Index indexOf(RiskIndex choice) {
        return switch (choice) {
            case LOLE_DAYS -> Index.DAYS;
            case LOLH_HOURS -> Index.HOURS;
            case EUE_MWH -> Index.ENERGY;
        };
    }

    public PowerSystem system() {
        return input.system();
    }

    /** For the study's own target. */
    public Optional<Requirements.Need> need() {
        return needs.isEmpty() ? Optional.empty() : Optional.of(Requirements.ownOf(needs));
    }
}
