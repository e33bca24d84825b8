package org.tieline.model;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.model.core.Series;
import org.tieline.model.grid.Grid;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
import org.tieline.model.validation.ModelValidator;
import org.tieline.model.validation.Problem;
import org.tieline.series.TimeSeries;

/**
 * A model with the values of its series and the record of where it came from: all that a study needs.
 *
 * @param series the values by series id
 */
public record ModelData(Model model, Map<String, TimeSeries> series, Origin origin) {
    public ModelData {
        series = Collections.unmodifiableMap(new LinkedHashMap<>(series));
    }

    public TimeSeries values(Series element) {
        TimeSeries values = series.get(element.getId());
        if (values == null) {
            throw new InputException(placeOf(element), "It has no values. Set its file.");
        }
        return values;
    }

    /** The file, the line and the name of an object. */
    public Place placeOf(EObject object) {
        return origin.places().getOrDefault(object, Place.of(origin.input())).in(Metamodel.describe(object));
    }

    /** The model's name, or else its file's. */
    /** To be thrown. The text says what is wrong with the object, and then what to change. */
    public InputException error(EObject object, String problemAndRemedy) {
        return new InputException(placeOf(object), problemAndRemedy);
    }

    public Grid grid() {
        return model.getGrid();
    }

    public String title() {
        String name = model.getName();
        return name == null || name.isBlank() ? origin.baseName() : name;
    }

    /** A copy that can be changed, or read on another thread, without touching this one. Series are shared. */
    public ModelData copy() {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Model copy = (Model) copier.copy(model);
        copier.copyReferences();
        Map<EObject, Place> places = new IdentityHashMap<>();
        origin.places().forEach((object, place) -> places.put(copier.get(object), place));
        return new ModelData(copy, series, new Origin(origin.input(), origin.files(), places, origin.notes()));
    }

    /**
     * Validates the model.
     *
     * @return the warnings
     * @throws InputException with the first error
     */
    public List<Problem> requireValid() {
        List<Problem> problems = ModelValidator.validate(model);
        List<Problem> errors = problems.stream().filter(Problem::isError).toList();
        if (errors.isEmpty()) {
            return problems;
        }
        String more = errors.size() == 1
                ? ""
                : " (" + Wording.count(errors.size(), "error") + " in all; 'tieline validate' lists them.)";
        throw new InputException(placeOf(errors.get(0).object()), errors.get(0).message() + more);
    }
}
