package org.tieline.swing.offers;

import java.util.function.Function;
import org.tieline.grid.Profile;

/**
 * How the use of a contract is paid for.
 *
 * @param perMwh the price of energy, up or down, as each market expects it and as it turns out
 */
public record Payment(
        Function<SeriesView, Profile> perMwh, double perMwMoved, double exerciseFee, double penaltyPerMwh) {
    public static final double MINUTES_PER_H = 60;

    /** The price of one MW through one minute. */
    public double perMwMinute(SeriesView view, int minute) {
        return perMwh.apply(view).at(minute) / MINUTES_PER_H;
    }
}
