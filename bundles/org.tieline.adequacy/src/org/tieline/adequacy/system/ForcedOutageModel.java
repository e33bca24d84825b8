package org.tieline.adequacy.system;

import org.tieline.grid.Profile;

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

    public boolean isPossible() {
        return mostShare > 0;
    }

    /** The same behaviour, with draws of its own. */
    public ForcedOutageModel twin() {
        return new ForcedOutageModel(stream + "\ncopy", outShare, deratedShare, renewalChance, mostShare);
    }
}
