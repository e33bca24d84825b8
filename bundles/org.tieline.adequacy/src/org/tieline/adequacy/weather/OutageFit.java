package org.tieline.adequacy.weather;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;

/** One unit's outage rate by temperature: the long-run share of time out, from fitted failures and repairs. */
public final class OutageFit {
    private static final double STEP_C = 5;

    private final Logistic failure;
    private final Logistic repair;
    private final DoubleSummaryStatistics seenC;
    private final double weightMw;

    /**
     * @param out 1 or 0 for each interval
     * @throws InputException if the record is too thin to fit
     */
    public OutageFit(double[] out, double[] temperaturesC, double weightMw, Place place) {
        this.failure = fit(out, 0, temperaturesC, place, "failure");
        this.repair = fit(out, 1, temperaturesC, place, "repair");
        this.seenC = DoubleStream.of(temperaturesC).summaryStatistics();
        this.weightMw = weightMw;
    }

    /** A change is put down to the temperature of the interval in which it first shows, to a tenth of a degree. */
    private static Logistic fit(double[] out, double from, double[] temperaturesC, Place place, String event) {
        Map<Double, Logistic.Count> counts = new TreeMap<>();
        for (int interval = 1; interval < out.length; interval++) {
            if (out[interval - 1] == from) {
                double celsius = Math.round(temperaturesC[interval] * 10) / 10.0;
                counts.merge(
                        celsius,
                        new Logistic.Count(celsius, 1, out[interval] == from ? 0 : 1),
                        (a, b) -> new Logistic.Count(celsius, a.trials() + 1, a.events() + b.events()));
            }
        }
        int events = counts.values().stream().mapToInt(Logistic.Count::events).sum();
        if (events < Logistic.EVENTS_PER_TERM) {
            throw new InputException(
                    place,
                    "It shows " + Wording.count(events, event) + ", and a fit needs " + Logistic.EVENTS_PER_TERM
                            + ". Give a longer record, or leave this unit out.");
        }
        return Logistic.fit(counts.values());
    }

    /** Beyond the temperatures on record the rate is held, since a quadratic would run off. */
    private double rate(double temperatureC) {
        double celsius = Math.max(seenC.getMin(), Math.min(seenC.getMax(), temperatureC));
        return failure.chance(celsius) / (failure.chance(celsius) + repair.chance(celsius));
    }

    /** The mean of several units by capacity, at the ends of their records and every five degrees between. */
    public static Curve curveOf(List<OutageFit> units) {
        double lowestC =
                units.stream().mapToDouble(it -> it.seenC.getMin()).min().orElseThrow();
        double highestC = Aggregate.max(units, it -> it.seenC.getMax());
        double totalMw = Aggregate.sum(units, it -> it.weightMw);
        double[] temperaturesC = IntStream.rangeClosed(
                        (int) Math.floor(lowestC / STEP_C), (int) Math.ceil(highestC / STEP_C))
                .mapToDouble(it -> Math.max(lowestC, Math.min(highestC, it * STEP_C)))
                .distinct()
                .toArray();
        return new Curve(
                temperaturesC,
                DoubleStream.of(temperaturesC)
                        .map(celsius -> Aggregate.sum(units, it -> it.weightMw * it.rate(celsius)) / totalMw)
                        .toArray());
    }
}
