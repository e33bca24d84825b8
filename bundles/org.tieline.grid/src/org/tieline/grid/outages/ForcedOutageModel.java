package org.tieline.grid.outages;

import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.grid.Profile;
import org.tieline.model.Grids;

/**
 * How a unit or line fails. It holds a uniform draw, which is renewed at random times, and is out while the draw is
 * below its outage rate. For a constant rate that is the usual two-state Markov chain. For a rate that changes, the
 * chance of being out is the rate of the moment, as in the exact method.
 *
 * @param stream names its random numbers, so that other units do not affect them
 * @param deratedShare the chance of the derated state, whose draws lie just above those of the outage
 * @param renewalChance the chance of a new draw in each interval
 * @param mostShare the highest chance of being out or derated
 */
public record ForcedOutageModel(
        String stream, Profile outShare, double deratedShare, double renewalChance, double mostShare) {
    public static final ForcedOutageModel NEVER = new ForcedOutageModel("", Profile.constant(0), 0, 1, 0);

    public static final double ASSUMED_MTTR_H = 24;

    /**
     * @param usualShare the outage rate at which the repair time holds
     * @param mostShare no outage rate is higher
     */
    public record Rates(Profile outShare, double deratedShare, double usualShare, double mostShare) {
        /** @throws InputException unless they leave room for each other */
        public Rates checked(Place place) {
            if (mostShare + deratedShare > 1 + Math.ulp(1.0)) {
                throw new InputException(
                        place,
                        "Its outage rate reaches " + Numbers.brief(mostShare)
                                + ", which with derated_rate is more than 1. Lower one of them.");
            }
            return this;
        }
    }

    public static ForcedOutageModel of(String stream, Rates rates, @Nullable Double mttrH, double stepHours) {
        // A new draw ends an outage unless it is an outage again.
        double renewalChance = stepHours / Grids.orElse(mttrH, ASSUMED_MTTR_H) / (1 - rates.usualShare());
        return new ForcedOutageModel(
                stream,
                rates.outShare(),
                rates.deratedShare(),
                Math.min(1, renewalChance),
                Math.min(1, rates.mostShare() + rates.deratedShare()));
    }

    public boolean isPossible() {
        return mostShare > 0;
    }

    /** The same behaviour, with draws of its own. */
    public ForcedOutageModel twin() {
        return new ForcedOutageModel(stream + "\ncopy", outShare, deratedShare, renewalChance, mostShare);
    }
}
