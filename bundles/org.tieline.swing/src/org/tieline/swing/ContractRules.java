package org.tieline.swing;

import java.util.Objects;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Numbers;
import org.tieline.model.Grids;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.Storage;
import org.tieline.model.validation.Problems;
import org.tieline.swing.settings.PerformanceMethod;
import org.tieline.swing.settings.SettingsPackage.Literals;
import org.tieline.swing.settings.SwingContract;
import org.tieline.swing.settings.SwingDirection;

/** Rejects terms of a contract that contradict each other. Capacity over time is checked once there is a period. */
record ContractRules(SwingContract contract, Problems problems) {
    /** @param soldAt the earliest time at which its market is over */
    void check(@Nullable Participant resource, int soldAt) {
        int latestBegin = Objects.requireNonNullElse(contract.getLatestBeginMinute(), contract.getBeginMinute());
        checkTimes(latestBegin);
        checkExercise(latestBegin, soldAt);
        checkPayment();
        if (contract.getMaxMw() != null) {
            checkPower(contract.getMaxMw(), resource);
        }
    }

    private void rejectIf(boolean wrong, EStructuralFeature field, String problemAndRemedy) {
        if (wrong) {
            problems.error(contract, field, problemAndRemedy);
        }
    }

    private void checkTimes(int latestBegin) {
        int end = Objects.requireNonNullElse(contract.getEndMinute(), Integer.MAX_VALUE);
        Integer earliestEnd = contract.getEarliestEndMinute();
        rejectIf(
                latestBegin < contract.getBeginMinute(),
                Literals.SWING_CONTRACT__LATEST_BEGIN_MINUTE,
                "latest_begin_minute is before begin_minute. Swap them.");
        rejectIf(
                latestBegin >= end,
                Literals.SWING_CONTRACT__END_MINUTE,
                "It could end before it has run a minute. Put end_minute after its latest begin.");
        if (earliestEnd != null) {
            rejectIf(
                    earliestEnd > end || earliestEnd <= contract.getBeginMinute(),
                    Literals.SWING_CONTRACT__EARLIEST_END_MINUTE,
                    "earliest_end_minute is outside its time. Put it after begin_minute, and no later than"
                            + " end_minute.");
        }
    }

    private void checkExercise(int latestBegin, int soldAt) {
        Integer from = contract.getExerciseFromMinute();
        if (!contract.isOption()) {
            rejectIf(
                    from != null || contract.getExerciseUntilMinute() != null || contract.getExerciseFee() > 0,
                    Literals.SWING_CONTRACT__OPTION,
                    "It is firm, yet has times or a fee of exercise. Make it an option, or clear them.");
            return;
        }
        int until = Objects.requireNonNullElse(contract.getExerciseUntilMinute(), latestBegin);
        rejectIf(
                from != null && from > until,
                Literals.SWING_CONTRACT__EXERCISE_FROM_MINUTE,
                "exercise_from_minute is after its last time of exercise. Make it earlier.");
        rejectIf(
                until > latestBegin,
                Literals.SWING_CONTRACT__EXERCISE_UNTIL_MINUTE,
                "It could be exercised after its latest begin. Lower exercise_until_minute, or raise"
                        + " latest_begin_minute.");
        rejectIf(
                until < soldAt,
                Literals.SWING_CONTRACT__EXERCISE_UNTIL_MINUTE,
                "It expires before the real-time market that sells it, at minute " + soldAt
                        + ". Let it last longer, or offer it day-ahead.");
    }

    private void checkPower(double maxMw, @Nullable Participant resource) {
        rejectIf(contract.getMinMw() > maxMw, Literals.SWING_CONTRACT__MIN_MW, "min_mw is above max_mw. Swap them.");
        Double initialMw = contract.getInitialMw();
        if (initialMw != null) {
            rejectIf(
                    contract.getBeginMinute() > 0 || initialMw < contract.getMinMw() || initialMw > maxMw,
                    Literals.SWING_CONTRACT__INITIAL_MW,
                    "initial_mw needs a begin at minute 0, and a value from min_mw to max_mw. Change or clear it.");
        }
        Double capacityMw = resource instanceof Generator unit
                ? unit.getMaxMw()
                : resource instanceof Storage store ? store.getPowerMw() : null;
        if (capacityMw != null && contract.getDirection() == SwingDirection.UP) {
            rejectIf(
                    maxMw > capacityMw,
                    Literals.SWING_CONTRACT__MAX_MW,
                    "max_mw is above its resource's capacity of " + Numbers.brief(capacityMw) + " MW. Lower it.");
        }
        if (maxMw > contract.getMinMw()
                && Grids.orElse(contract.getRampUpMwPerMin(), 1) * Grids.orElse(contract.getRampDownMwPerMin(), 1)
                        == 0) {
            problems.warning(
                    contract,
                    null,
                    "With a ramp of 0 it may never leave min_mw, from which it begins and at which it ends. Allow a"
                            + " ramp each way.");
        }
    }

    private void checkPayment() {
        boolean hasIndex = contract.getPriceIndex() != null || contract.getPriceIndexSeries() != null;
        boolean byMileage = contract.getPerformance() == PerformanceMethod.MILEAGE;
        rejectIf(
                hasIndex != (contract.getPerformance() == PerformanceMethod.INDEXED),
                Literals.SWING_CONTRACT__PERFORMANCE,
                "A price_index goes with the performance 'indexed'. Set both or neither.");
        rejectIf(
                !byMileage && contract.getMileagePerMw() != 0,
                Literals.SWING_CONTRACT__MILEAGE_PER_MW,
                "mileage_per_mw would not be paid. Set performance to mileage, or clear it.");
        rejectIf(
                byMileage && contract.getPricePerMwh() != 0,
                Literals.SWING_CONTRACT__PRICE_PER_MWH,
                "price_per_mwh would not be paid under mileage. Set mileage_per_mw in its place.");
    }
}
