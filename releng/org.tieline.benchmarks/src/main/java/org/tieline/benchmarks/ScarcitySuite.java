package org.tieline.benchmarks;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;

/** A year of hourly reserve demand curves for 1,500 units, beside a fresh convolution for each hour. */
final class ScarcitySuite {
    /** Convolution is timed on every so many hours. It is a prime, so that all hours of the day come up. */
    private static final int HOURS_APART = 97;

    private static final double CUT_OFF = 1e-5;

    private ScarcitySuite() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        ScarcityFleet fleet = ScarcityFleet.make();
        String model = fleet.write(bench.scratch().resolve("scarcity")).toString();
        double seconds = bench.run(Bench.HEAP_MB, List.of(model, "--formats", "csv", "--threads", "1"))
                .seconds("solve");
        double[] lengthsMw = Csv.read(bench.scratch().resolve("results/tables/curve_lengths.csv"))
                .numbers("dynamic"::equals)
                .toArray();
        Bench.heading("Method", "Seconds for the year", "Times Tieline", "Largest difference in length (MW)");
        Bench.row("| Tieline, one thread | %.1f | 1 | |", seconds);
        for (double negligible : new double[] {1e-15, 1e-40}) {
            lengthMw(fleet, 0, 0.5, negligible);
            double worstMw = 0;
            int count = 0;
            long startNs = System.nanoTime();
            for (int hour = 0; hour < ScarcityFleet.HOURS; hour += HOURS_APART) {
                worstMw = Math.max(worstMw, Math.abs(lengthMw(fleet, hour, 1.0 / 6, negligible) - lengthsMw[hour]));
                lengthMw(fleet, hour, 0.5, negligible);
                count++;
            }
            double plainSeconds = (System.nanoTime() - startNs) / 1e9 * ScarcityFleet.HOURS / count;
            Bench.row(
                    "| Fresh convolution, dropping chances below %.0e | %.0f | %.0f | %.0f |",
                    negligible, plainSeconds, plainSeconds / seconds, worstMw);
        }
    }

    /** The usual recursion, in place and in steps of 1 MW. */
    private static int lengthMw(ScarcityFleet fleet, int hour, double responseH, double negligible) {
        double[] chances = new double[fleet.loadMw()[hour] + 2000];
        chances[0] = 1;
        int top = 0;
        int onlineMw = 0;
        for (ScarcityFleet.Unit unit : fleet.units().stream()
                .sorted(Comparator.comparingDouble(it -> it.costPerMwh() + (it.gas() ? fleet.gasPerMwh()[hour] : 0)))
                .toList()) {
            if (onlineMw >= fleet.loadMw()[hour]) {
                break;
            }
            onlineMw += unit.mw();
            double rate = ScarcityFleet.rate(fleet.celsius()[hour][unit.zone()]);
            add(chances, top, unit.mw(), 1 - Math.exp(-responseH * rate / (1 - rate) / ScarcityFleet.REPAIR_H));
            top += unit.mw();
            while (chances[top] < negligible) {
                chances[top--] = 0;
            }
        }
        double beyond = 0;
        while (top > 0 && beyond + chances[top] <= CUT_OFF) {
            beyond += chances[top--];
        }
        return top;
    }

    private static void add(double[] chances, int top, int mw, double fails) {
        for (int out = top + mw; out >= mw; out--) {
            chances[out] = chances[out] * (1 - fails) + chances[out - mw] * fails;
        }
        for (int out = 0; out < mw; out++) {
            chances[out] *= 1 - fails;
        }
    }
}
