package org.tieline.adequacy.system;

import org.tieline.grid.outages.ForcedOutageModel;

/** Something that can serve load. */
public sealed interface Resource permits Plant, Reservoir {
    /** Unique among all resources. */
    String key();

    int area();

    double ratedMw();

    ForcedOutageModel failure();

    /** A copy of another size, place and name. */
    Resource copy(String otherKey, int otherArea, double factor, ForcedOutageModel otherFailure);
}
