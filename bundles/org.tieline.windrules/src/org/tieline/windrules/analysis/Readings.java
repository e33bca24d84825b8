package org.tieline.windrules.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.model.ModelData;
import org.tieline.model.SeriesValues;
import org.tieline.model.core.Series;
import org.tieline.model.meta.Metamodel;
import org.tieline.series.TimeAxis;

/** Lays series on the study's axis, and keeps what the report has to say about them. */
final class Readings {
    /** An idle plant draws a little power. A value further below 0 than this share of capacity is no such reading. */
    private static final double MOST_IDLE_DRAW = 0.1;

    private final ModelData data;
    private final TimeAxis axis;
    private final List<String> warnings;
    private final Map<String, Set<String>> idsByTreatment = new LinkedHashMap<>();

    Readings(ModelData data, TimeAxis axis, List<String> warnings) {
        this.data = data;
        this.axis = axis;
        this.warnings = warnings;
    }

    double[] of(Source source) {
        if (source.series().isEmpty()) {
            double[] values = new double[axis.count()];
            Arrays.fill(values, source.number());
            return values;
        }
        Series series = source.series().get();
        double[] values = SeriesValues.over(series, data.values(series), axis, source.unit());
        String id = Metamodel.idOf(series);
        for (String treatment : SeriesValues.treatment(series, data.values(series), axis)) {
            boolean first = idsByTreatment
                    .computeIfAbsent(treatment, key -> new LinkedHashSet<>())
                    .add(id);
            // A filled gap makes or hides ramps, so it is also a warning.
            if (first && treatment.contains(Wording.quote(series.getFill().getLiteral()))) {
                warnings.add("The series " + Wording.quote(id) + " " + treatment);
            }
        }
        return values;
    }

    /**
     * Brings power between 0 and a capacity, in place.
     *
     * @param what the subject of a sentence, such as "The availability of 'W1'"
     */
    double[] bounded(double[] mw, double capacityMw, String what, Place place) {
        int negatives = 0;
        int excesses = 0;
        double negativeMw = 0;
        double excessMw = 0;
        for (int t = 0; t < mw.length; t++) {
            if (mw[t] < -MOST_IDLE_DRAW * capacityMw) {
                throw new InputException(
                        place,
                        what + " is " + Numbers.brief(mw[t]) + " MW at " + axis.label(t)
                                + ", too far below 0 for an idle plant's own use. Correct it, or empty the cell and"
                                + " choose a fill rule.");
            } else if (mw[t] < 0) {
                negatives++;
                negativeMw -= mw[t];
                mw[t] = 0;
            } else if (mw[t] > capacityMw) {
                excesses++;
                excessMw += mw[t] - capacityMw;
                mw[t] = capacityMw;
            }
        }
        warn(what + " is negative", negatives, negativeMw, "0");
        warn(what + " is above max_mw", excesses, excessMw, "max_mw");
        return mw;
    }

    private void warn(String fault, int count, double sumMw, String replacement) {
        if (count > 0) {
            warnings.add(fault + " in " + Wording.count(count, "interval") + ", by "
                    + Numbers.brief(sumMw * axis.stepHours()) + " MWh in all. It is taken as " + replacement
                    + " there.");
        }
    }

    /** How series were resampled, filled or repaired. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        idsByTreatment.forEach((treatment, ids) -> notes.add(
                (ids.size() == 1 ? "The series " : "Each of the series ") + Wording.list(ids) + " " + treatment));
        return notes;
    }
}
