package org.tieline.grid;

import java.util.List;
import org.tieline.series.TimeAxis;

/** A grid over a study's intervals. It is immutable and free of EMF, so any thread may read it. */
public record Snapshot(TimeAxis axis, Network network, List<Unit> units, List<Demand> demands, List<Store> stores) {}
