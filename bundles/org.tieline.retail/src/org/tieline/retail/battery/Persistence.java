package org.tieline.retail.battery;

import java.time.LocalTime;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tieline.retail.billing.LocalCalendar;
import org.tieline.retail.billing.Span;

/** The forecast of Lavin's appendix C.1: a day is as the last of its type, working day or day off. */
public final class Persistence {
    private Persistence() {}

    /** The first day of its type takes the day before. What no earlier day tells is taken as known. */
    public static double[] forecast(double[] loadKw, LocalCalendar calendar, BitSet daysOff) {
        double[] forecast = new double[loadKw.length];
        // By clock time, so that the hour which a change of the clocks skips comes from the day before that.
        List<Map<LocalTime, Double>> byType = List.of(new HashMap<>(), new HashMap<>());
        Map<LocalTime, Double> ofAnyType = new HashMap<>();
        for (Span day : calendar.daysOf(calendar.all())) {
            Map<LocalTime, Double> alike = byType.get(daysOff.get(day.first()) ? 1 : 0);
            day.intervals().forEach(it -> {
                LocalTime time = calendar.time(it).toLocalTime();
                forecast[it] = alike.getOrDefault(time, ofAnyType.getOrDefault(time, loadKw[it]));
            });
            day.intervals().forEach(it -> {
                alike.put(calendar.time(it).toLocalTime(), loadKw[it]);
                ofAnyType.put(calendar.time(it).toLocalTime(), loadKw[it]);
            });
        }
        return forecast;
    }
}
