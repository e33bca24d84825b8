package org.tieline.adequacy.system;

import java.util.List;
import org.tieline.grid.outages.ForcedOutageModel;

/** All that joins two areas. It carries what its available paths can together, up to its own limits. */
public record Corridor(int from, int to, double forwardLimitMw, double reverseLimitMw, List<Corridor.Path> paths) {
    /** A branch, with its directions as those of the corridor. */
    public record Path(double forwardMw, double reverseMw, ForcedOutageModel failure) {}
}
