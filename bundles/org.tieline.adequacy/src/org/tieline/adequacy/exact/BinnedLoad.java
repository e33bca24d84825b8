package org.tieline.adequacy.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tieline.adequacy.system.LoadUncertaintySteps;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.StudyCalendar;

/** Net load in bins of month, hour, kind of day and level of load, as in Lavin (2021), section 3.3. */
final class BinnedLoad {
    private static final double[] LEVEL_EDGES = {0, 0.8, 0.9, 1};
    private static final LoadUncertaintySteps STEPS = LoadUncertaintySteps.of(121, 6);

    private BinnedLoad() {}

    static NetLoad of(PowerSystem system, double[] netMw) {
        StudyCalendar almanac = system.almanac();
        int[] slices = new int[netMw.length];
        Map<Integer, List<Integer>> bySlice = new TreeMap<>();
        for (int interval = 0; interval < netMw.length; interval++) {
            slices[interval] = 2 * (almanac.month(interval) * StudyCalendar.HOURS + almanac.hour(interval))
                    + (almanac.isWeekday(almanac.day(interval)) ? 0 : 1);
            bySlice.computeIfAbsent(slices[interval], it -> new ArrayList<>()).add(interval);
        }
        NetLoad load = new NetLoad(new double[netMw.length], new double[netMw.length], STEPS, slices);
        for (List<Integer> slice : bySlice.values()) {
            slice.sort(Comparator.comparingDouble(system::loadMw));
            for (int level = 1; level < LEVEL_EDGES.length; level++) {
                List<Integer> bin = slice.subList((int) Math.round(LEVEL_EDGES[level - 1] * slice.size()), (int)
                        Math.round(LEVEL_EDGES[level] * slice.size()));
                if (!bin.isEmpty()) {
                    load.fit(bin, bin, system, netMw);
                }
            }
        }
        return load;
    }
}
