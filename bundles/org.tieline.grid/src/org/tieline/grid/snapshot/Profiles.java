package org.tieline.grid.snapshot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.grid.Profile;
import org.tieline.model.ModelData;
import org.tieline.model.core.Series;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.Metamodel;
import org.tieline.series.TimeAxis;
import org.tieline.series.Times;

/** Lays a model's series on a study's axis, each once, however many elements share it. */
public final class Profiles {
    private final ModelData data;
    private final TimeAxis axis;
    private final Map<Series, double[]> aligned = new LinkedHashMap<>();

    public Profiles(ModelData data, TimeAxis axis) {
        this.data = data;
        this.axis = axis;
    }

    public TimeAxis axis() {
        return axis;
    }

    /** A field that holds a number or a series. The series must keep to the field's range, as the number does. */
    public Profile of(EObject object, EAttribute attribute, double otherwise) {
        Field field = Field.of(object.eClass(), attribute);
        Optional<Series> series = field.series(object);
        if (series.isEmpty()) {
            return Profile.constant(object.eGet(attribute) instanceof Double number ? number : otherwise);
        }
        double[] values =
                aligned.computeIfAbsent(series.get(), it -> data.values(it).over(axis));
        for (int interval = 0; interval < values.length; interval++) {
            if (!field.range().contains(values[interval])) {
                throw new InputException(
                        data.values(series.get()).origin(),
                        "It gives " + Metamodel.describe(object) + " " + Numbers.brief(values[interval]) + " as "
                                + field.key() + " at " + axis.label(interval) + ". "
                                + field.range().remedy(values[interval]));
            }
        }
        return interval -> values[interval];
    }

    /** A sentence for each series in use whose step is not the study's. */
    public List<String> resamplingNotes() {
        List<String> notes = new ArrayList<>();
        for (Series series : aligned.keySet()) {
            TimeAxis own = data.values(series).axis();
            if (own.count() > 1 && !own.step().equals(axis.step())) {
                notes.add("The series " + Wording.quote(series.getId()) + " has a step of " + Times.describe(own.step())
                        + " and is "
                        + (own.step().compareTo(axis.step()) < 0
                                ? "averaged over each interval."
                                : "held through each step."));
            }
        }
        return notes;
    }
}
