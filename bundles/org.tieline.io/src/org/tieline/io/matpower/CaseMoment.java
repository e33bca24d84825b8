package org.tieline.io.matpower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tieline.model.ModelData;
import org.tieline.model.SeriesValues;
import org.tieline.model.meta.Field;
import org.tieline.series.TimeAxis;

/** The one interval that a case holds: the first that all of a grid's series cover. */
final class CaseMoment {
    private final ModelData data;
    private final Optional<TimeAxis> axis;

    CaseMoment(ModelData data) {
        this.data = data;
        List<TimeAxis> axes = new ArrayList<>();
        data.model()
                .getGrid()
                .eAllContents()
                .forEachRemaining(object -> Field.of(object.eClass())
                        .forEach(field -> field.series(object)
                                .ifPresent(it -> axes.add(data.values(it).axis()))));
        this.axis = axes.stream()
                .map(TimeAxis::start)
                .max(Comparator.naturalOrder())
                .map(start -> new TimeAxis(
                        start,
                        axes.stream()
                                .map(TimeAxis::step)
                                .min(Comparator.naturalOrder())
                                .orElseThrow(),
                        1));
    }

    /** Empty if the grid has no series. */
    Optional<String> label() {
        return axis.map(it -> it.label(0));
    }

    /** A field that holds a number or a series. */
    double value(EObject object, EAttribute attribute, double otherwise) {
        Field field = Field.of(object.eClass(), attribute);
        return field.series(object)
                .map(it -> SeriesValues.over(it, data.values(it), axis.orElseThrow(), field.unit())[0])
                .orElseGet(() -> object.eGet(attribute) instanceof Double number ? number : otherwise);
    }
}
