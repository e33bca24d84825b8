package org.tieline.windrules.analysis;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tieline.model.ModelData;
import org.tieline.model.core.Series;
import org.tieline.model.meta.Field;

/** A series, or else a number that holds throughout. */
record Source(Optional<Series> series, double number, String unit) {
    static final Source ZERO = new Source(Optional.empty(), 0, "");

    static Source of(Series series, String unit) {
        return new Source(Optional.of(series), Double.NaN, unit);
    }

    /** What a field holds, if anything. */
    static Optional<Source> stated(EObject object, EAttribute attribute) {
        Field field = Field.of(object.eClass(), attribute);
        return field.series(object)
                .map(it -> of(it, field.unit()))
                .or(() -> object.eGet(attribute) instanceof Double number
                        ? Optional.of(new Source(Optional.empty(), number, field.unit()))
                        : Optional.empty());
    }

    static Optional<Source> named(ModelData data, String id, String unit) {
        return data.model().getSeries().stream()
                .filter(it -> id.equals(it.getId()))
                .findFirst()
                .map(it -> of(it, unit));
    }
}
