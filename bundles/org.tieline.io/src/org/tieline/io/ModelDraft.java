package org.tieline.io;

import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.model.ModelData;
import org.tieline.model.Origin;
import org.tieline.model.core.CoreFactory;
import org.tieline.model.core.Element;
import org.tieline.model.core.Quantity;
import org.tieline.model.core.Series;
import org.tieline.model.grid.Equipment;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Limit;
import org.tieline.model.grid.LimitTerm;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.study.StudyFactory;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;
import org.tieline.study.Studies;

/** A model that an importer is building, with the record of where each part came from. */
public final class ModelDraft {
    /** Stands for no bound within a series, which has no infinite values. */
    private static final double UNBOUNDED = 1e7;

    private final Path input;
    private final Map<DoubleBuffer, Series> seriesByValues = new HashMap<>();
    private final Set<String> limitIds = new HashSet<>();
    private final Model model = StudyFactory.eINSTANCE.createModel();
    private final Map<String, TimeSeries> series = new LinkedHashMap<>();
    private final Map<EObject, Place> places = new IdentityHashMap<>();
    private final Set<Path> files = new LinkedHashSet<>();
    private final List<String> notes = new ArrayList<>();

    public ModelDraft(Path input) {
        this.input = input;
        model.setGrid(GridFactory.eINSTANCE.createGrid());
    }

    public Model model() {
        return model;
    }

    public Grid grid() {
        return model.getGrid();
    }

    /** Adds an element to one of the model's lists. */
    public <@NonNull T extends Element> T add(List<? super T> list, T element, String id, Place place) {
        element.setId(id);
        list.add(element);
        locate(element, place);
        return element;
    }

    public void locate(EObject object, Place place) {
        places.put(object, place);
    }

    public Series addSeries(String id, TimeSeries values) {
        Series added = add(
                model.getSeries(),
                CoreFactory.eINSTANCE.createSeries(),
                id,
                Place.of(values.origin().file()));
        setValues(added, values);
        return added;
    }

    /**
     * Gives a field a number if all values are the same, and otherwise a series. Equal series are shared.
     *
     * @param values one for each interval, or one for all
     */
    public void set(Element element, EAttribute field, double[] values, TimeAxis axis) {
        if (DoubleStream.of(values).allMatch(it -> it == values[0])) {
            element.eSet(field, values[0] + 0.0);
            return;
        }
        element.eSet(
                Field.of(element.eClass(), field).seriesFeature().orElseThrow(),
                seriesByValues.computeIfAbsent(DoubleBuffer.wrap(values), it -> {
                    String id = element.getId() + " " + Metamodel.key(field);
                    while (series.containsKey(id)) {
                        id += "+";
                    }
                    return addSeries(
                            id, new TimeSeries(axis, values, Place.of(input).in("series " + Wording.quote(id))));
                }));
    }

    /** Adds a limit without bounds on the sum of some elements. */
    public Limit addLimit(String id, Place place, List<? extends Equipment> elements) {
        String free = id;
        while (!limitIds.add(free)) {
            free += "+";
        }
        Limit limit = add(grid().getLimits(), GridFactory.eINSTANCE.createLimit(), free, place);
        elements.forEach(it -> addTerm(limit, it, 1));
        return limit;
    }

    public static void addTerm(Limit limit, Equipment element, double factor) {
        LimitTerm term = GridFactory.eINSTANCE.createLimitTerm();
        term.setElement(element);
        term.setFactor(factor);
        limit.getLimitTerms().add(term);
    }

    /** Sets the bounds of a limit. They are infinite in intervals that have none. */
    public void bound(Limit limit, double[] least, double[] most, TimeAxis axis) {
        Map.of(GridPackage.Literals.LIMIT__MIN, least, GridPackage.Literals.LIMIT__MAX, most).entrySet().stream()
                .sorted(Comparator.comparing(it -> it.getKey().getFeatureID()))
                .filter(it -> DoubleStream.of(it.getValue()).anyMatch(Double::isFinite))
                .forEach(it -> set(
                        limit,
                        it.getKey(),
                        DoubleStream.of(it.getValue())
                                .map(bound -> Double.isFinite(bound) ? bound : Math.copySign(UNBOUNDED, bound))
                                .toArray(),
                        axis));
    }

    /** Sets a field of a study, whose class this bundle does not know. */
    public static void set(Study study, String key, Object value) {
        study.eSet(Field.named(study.eClass(), key).orElseThrow().feature(), value);
    }

    /** For a series that is already in the model. */
    public void setValues(Series element, TimeSeries values) {
        series.put(element.getId(), values);
        if (values.isEnergy()) {
            element.setQuantity(Quantity.ENERGY);
        }
    }

    /** Adds a study with its defaults, if that kind is installed. */
    public Optional<Study> addStudy(String kindName) {
        return Studies.kinds().stream()
                .filter(kind -> kind.name().equals(kindName))
                .findFirst()
                .map(kind -> add(
                        model.getStudies(), (Study) EcoreUtil.create(kind.settingsClass()), kindName, Place.of(input)));
    }

    /** Records a file as read. */
    public void addFile(Path file) {
        files.add(file);
    }

    /** Says, in a whole sentence, what was dropped or assumed. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    public ModelData finish() {
        return new ModelData(model, series, new Origin(input, List.copyOf(files), places, notes));
    }
}
