package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The yardstick for Monte Carlo: one draw for each unit in each hour, on one thread. */
record PlainSampler(double[] sizesMw, double[] failureChances, double[] repairChances, double[] loadsMw) {
    private static final Pattern UNIT = Pattern.compile("maxMw=\"(.*?)\".*forcedOutageRate=\"(.*?)\" mttrH=\"(.*?)\"");
    private static final double PEAK_MW = 2850;

    static PlainSampler ofRts(Path model) throws IOException {
        List<MatchResult> units =
                UNIT.matcher(Files.readString(model)).results().toList();
        return new PlainSampler(
                units.stream().mapToDouble(it -> number(it, 1)).toArray(),
                units.stream()
                        .mapToDouble(it -> number(it, 2) / (1 - number(it, 2)) / number(it, 3))
                        .toArray(),
                units.stream().mapToDouble(it -> 1 / number(it, 3)).toArray(),
                Csv.read(model.resolveSibling("load-factors.csv"))
                        .numbers("load_pu"::equals)
                        .map(it -> it * PEAK_MW)
                        .toArray());
    }

    private static double number(MatchResult unit, int group) {
        return Double.parseDouble(unit.group(group));
    }

    double shortHoursPerYear(int samples) {
        SplittableRandom random = new SplittableRandom(1);
        boolean[] up = new boolean[sizesMw.length];
        long shortHours = 0;
        for (int sample = 0; sample < samples; sample++) {
            for (int unit = 0; unit < up.length; unit++) {
                up[unit] = random.nextDouble() * (failureChances[unit] + repairChances[unit]) < repairChances[unit];
            }
            for (double loadMw : loadsMw) {
                shortHours += nextHourMw(up, random) < loadMw ? 1 : 0;
            }
        }
        return (double) shortHours / samples;
    }

    private double nextHourMw(boolean[] up, SplittableRandom random) {
        double capacityMw = 0;
        for (int unit = 0; unit < up.length; unit++) {
            if (random.nextDouble() < (up[unit] ? failureChances[unit] : repairChances[unit])) {
                up[unit] = !up[unit];
            }
            if (up[unit]) {
                capacityMw += sizesMw[unit];
            }
        }
        return capacityMw;
    }
}
