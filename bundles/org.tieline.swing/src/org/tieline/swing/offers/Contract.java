package org.tieline.swing.offers;

import java.util.Optional;

/**
 * A standardised contract (Heo 2015, equation 2.1). Its power is never negative; its sign says which way it goes.
 *
 * @param sign 1 for up and -1 for down
 * @param exercise when an option may be exercised; empty for a firm contract
 */
public record Contract(
        String id,
        String sellerId,
        Asset asset,
        int sign,
        Optional<Span> exercise,
        Span begin,
        Span end,
        Power power,
        Payment payment) {
    /**
     * The ranges of power and of ramp.
     *
     * @param initialMw just before the period; NaN for the same as in the first minute
     */
    public record Power(double minMw, double maxMw, double rampUpMwPerMin, double rampDownMwPerMin, double initialMw) {
        /** Stands for no limit, since infinity times no minutes has no value. */
        public static final double ANY_RAMP_MW_PER_MIN = 1e9;

        public Power {
            rampUpMwPerMin = Math.min(rampUpMwPerMin, ANY_RAMP_MW_PER_MIN);
            rampDownMwPerMin = Math.min(rampDownMwPerMin, ANY_RAMP_MW_PER_MIN);
        }

        public double swingMw() {
            return maxMw - minMw;
        }
    }

    public boolean isOption() {
        return exercise.isPresent();
    }

    public boolean canExerciseFrom(int time) {
        return exercise.filter(it -> it.last() >= time).isPresent();
    }

    public boolean mayRun(int minute) {
        return begin.first() <= minute && minute < end.last();
    }

    public boolean mustRun(int minute) {
        return !isOption() && begin.last() <= minute && minute < end.first();
    }

    boolean hasFixedTimes() {
        return begin.isPoint() && end.isPoint();
    }

    /** Whether the other can take over its level, with no ramp down and up between them. */
    boolean meets(Contract next) {
        return !isOption()
                && !next.isOption()
                && hasFixedTimes()
                && next.hasFixedTimes()
                && end.last() == next.begin.first()
                && sign == next.sign
                && power.minMw() == next.power.minMw()
                && asset.key().equals(next.asset.key());
    }

    /** Its place in the hierarchy of the paper's figure 2.1. */
    public String form() {
        if (power.swingMw() == 0
                && hasFixedTimes()
                && exercise.map(Span::isPoint).orElse(true)) {
            return isOption() ? "fixed option" : "block energy";
        }
        return isOption() ? "swing option" : "firm swing";
    }

    /** What an option can give within so long of beginning. */
    public double contingencyMw(int minute, double responseMinutes) {
        return sign > 0 && mayRun(minute)
                ? Math.min(power.maxMw(), power.minMw() + power.rampUpMwPerMin() * responseMinutes)
                : 0;
    }
}
