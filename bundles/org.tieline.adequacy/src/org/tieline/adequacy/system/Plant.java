package org.tieline.adequacy.system;

import org.tieline.grid.Profile;
import org.tieline.grid.outages.ForcedOutageModel;

/**
 * A generator whose energy is not limited.
 *
 * @param availableMw after maintenance, and before failures
 */
public record Plant(
        String key,
        int area,
        boolean renewable,
        double ratedMw,
        Profile availableMw,
        double derateMw,
        ForcedOutageModel failure)
        implements Resource {

    public double derateMwAt(int interval) {
        return Math.min(derateMw, availableMw.at(interval));
    }

    /** What is lost under a draw. See {@link ForcedOutageModel}. */
    public double lostMw(int interval, double draw) {
        double outShare = failure.outShare().at(interval);
        if (draw < outShare) {
            return availableMw.at(interval);
        }
        return draw < outShare + failure.deratedShare() ? derateMwAt(interval) : 0;
    }

    @Override
    public Plant copy(String otherKey, int otherArea, double factor, ForcedOutageModel otherFailure) {
        return new Plant(
                otherKey,
                otherArea,
                renewable,
                factor * ratedMw,
                interval -> factor * availableMw.at(interval),
                factor * derateMw,
                otherFailure);
    }
}
