package org.tieline.clearing.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tieline.base.Numbers;
import org.tieline.study.result.Metric;

/** A shortage or a spill so large that its penalty price shapes the results. */
public final class Alarms {
    /** Of the energy demanded. It is about an hour's demand in a year. */
    private static final double LARGE_SHARE = 1e-4;

    private record Alarm(double mwh, String sentence) {}

    private Alarms() {}

    /** The larger comes first. */
    public static List<String> of(List<Metric> metrics, boolean commits) {
        double unservedMwh = value(metrics, "unserved_mwh");
        double spilledMwh = value(metrics, "spilled_mwh");
        double demandMwh = Math.abs(value(metrics, "demand_mwh") + unservedMwh);
        List<Alarm> alarms = new ArrayList<>();
        if (unservedMwh > LARGE_SHARE * demandMwh) {
            alarms.add(new Alarm(
                    unservedMwh,
                    "The shortage is large: " + amount(unservedMwh, demandMwh)
                            + ". The value of lost load sets prices then, and weighs on every cost and payment. Check"
                            + " capacities, outages and limits."));
        }
        if (spilledMwh > LARGE_SHARE * demandMwh) {
            alarms.add(new Alarm(
                    spilledMwh,
                    "The spill is large: " + amount(spilledMwh, demandMwh)
                            + ". The price floor sets prices then, and weighs on every cost and payment. "
                            + (commits
                                    ? "Check what must run and what cannot be curtailed."
                                    : "Dispatch keeps every generator at its minimum output or more. Run a commitment"
                                            + " study to let them stop.")));
        }
        return alarms.stream()
                .sorted(Comparator.comparingDouble(Alarm::mwh).reversed())
                .map(Alarm::sentence)
                .toList();
    }

    private static String amount(double mwh, double demandMwh) {
        return Numbers.brief(mwh) + " MWh"
                + (demandMwh > 0
                        ? ", or " + Numbers.brief(Math.rint(1e4 * mwh / demandMwh) / 100) + "% of demand"
                        : "");
    }

    private static double value(List<Metric> metrics, String name) {
        return metrics.stream()
                .filter(it -> it.name().equals(name))
                .mapToDouble(Metric::value)
                .sum();
    }
}
