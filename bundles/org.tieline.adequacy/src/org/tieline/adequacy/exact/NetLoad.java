package org.tieline.adequacy.exact;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.tieline.adequacy.settings.LoadModel;
import org.tieline.adequacy.system.LoadUncertaintySteps;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;

/**
 * Load less the output of plants that never fail, as a normal distribution for each interval.
 *
 * @param meanMw NaN for an interval that the model leaves out
 * @param slices intervals of one slice share their risk evenly
 */
record NetLoad(double[] meanMw, double[] deviationMw, LoadUncertaintySteps steps, int[] slices) {
    static NetLoad of(LoadModel model, PowerSystem system, double[] netMw) {
        return switch (model) {
            case CHRONOLOGICAL -> chronological(system, netMw);
            case BINNED -> BinnedLoad.of(system, netMw);
            case WEEKLY_PEAK -> WeeklyPeaks.of(system, netMw);
        };
    }

    private static NetLoad chronological(PowerSystem system, double[] netMw) {
        double[] deviationMw =
                Tabulate.doubles(netMw.length, interval -> system.loadUncertainty() * system.loadMw(interval));
        return new NetLoad(
                netMw,
                deviationMw,
                LoadUncertaintySteps.ofForecast(system.loadUncertainty()),
                IntStream.range(0, netMw.length).toArray());
    }

    /** Gives some intervals the distribution of the net load in others, widened by the forecast error. */
    void fit(List<Integer> intervals, List<Integer> observed, PowerSystem system, double[] netMw) {
        double[] valuesMw = Tabulate.doubles(observed, it -> netMw[it]);
        double forecastErrorMw = system.loadUncertainty() * Aggregate.mean(observed, system::loadMw);
        double mean = StatUtils.mean(valuesMw);
        double deviation = Math.sqrt(StatUtils.variance(valuesMw) + forecastErrorMw * forecastErrorMw);
        for (int interval : intervals) {
            meanMw[interval] = mean;
            deviationMw[interval] = deviation;
        }
    }
}
