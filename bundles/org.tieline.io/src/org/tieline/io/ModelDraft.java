package org.tieline.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.tieline.base.Place;
import org.tieline.model.ModelData;
import org.tieline.model.Origin;
import org.tieline.model.core.CoreFactory;
import org.tieline.model.core.Element;
import org.tieline.model.core.Series;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.study.StudyFactory;
import org.tieline.series.TimeSeries;
import org.tieline.study.Studies;

/** A model that an importer is building, with the record of where each part came from. */
public final class ModelDraft {
    private final Path input;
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

    /** For a series that is already in the model. */
    public void setValues(Series element, TimeSeries values) {
        series.put(element.getId(), values);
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
