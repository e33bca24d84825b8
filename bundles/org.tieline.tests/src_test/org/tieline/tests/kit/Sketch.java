package org.tieline.tests.kit;

import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.Place;
import org.tieline.io.ModelDraft;
import org.tieline.model.ModelData;
import org.tieline.model.core.Element;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketFactory;
import org.tieline.model.meta.ElementIndex;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.Metamodel;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;

/**
 * Builds a model from lines such as {@code generators id=G bus=A max_mw=100}: the name of a list, then fields. A line
 * goes to the latest object that has such a list. Buses, zones and the market design appear when first needed.
 */
public final class Sketch {
    private static final ZonedDateTime START = ZonedDateTime.parse("2030-01-01T00:00Z");

    private final ModelDraft draft = new ModelDraft(Path.of("sketch"));
    private final Deque<EObject> latest = new ArrayDeque<>();

    public Sketch() {
        MarketDesign design = MarketFactory.eINSTANCE.createMarketDesign();
        draft.add(draft.model().getMarketDesigns(), design, "design", Place.of("sketch"));
        latest.addAll(List.of(design, draft.grid(), draft.model()));
    }

    public static Sketch of(String lines) {
        return new Sketch().add(lines);
    }

    /** Adds a study, to which the lines that follow may add parts. */
    public Sketch study(String kind) {
        latest.push(draft.addStudy(kind).orElseThrow());
        return this;
    }

    public Sketch hourly(String id, double... values) {
        return series(id, 60, values);
    }

    public Sketch series(String id, int minutes, double... values) {
        draft.addSeries(
                id,
                new TimeSeries(
                        new TimeAxis(START, Duration.ofMinutes(minutes), values.length),
                        values,
                        Place.of("sketch").in(id)));
        return this;
    }

    /** Adds a series that changes smoothly within its steps. */
    public Sketch interpolated(String id, int minutes, double... values) {
        series(id, minutes, values);
        draft.model().getSeries().get(draft.model().getSeries().size() - 1).setInterpolate(true);
        return this;
    }

    public Sketch add(String lines) {
        lines.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .forEach(line -> addLine(List.of(line.split("\\s+"))));
        return this;
    }

    private void addLine(List<String> words) {
        for (EObject owner : latest) {
            for (EReference list : owner.eClass().getEAllContainments()) {
                if (Metamodel.key(list).equals(words.get(0))) {
                    EObject added =
                            list.isMany() ? EcoreUtil.create(list.getEReferenceType()) : (EObject) owner.eGet(list);
                    words.stream()
                            .skip(1)
                            .map(word -> word.split("=", 2))
                            .forEach(pair -> set(added, pair[0], pair[1]));
                    if (list.isMany()) {
                        Metamodel.addTo(owner, list, added);
                        latest.push(added);
                    }
                    return;
                }
            }
        }
        throw new IllegalArgumentException("No list " + words.get(0));
    }

    private void set(EObject object, String key, String text) {
        EStructuralFeature feature = object.eClass().getEAllStructuralFeatures().stream()
                .filter(it -> Metamodel.key(it).equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No field " + key));
        if (feature instanceof EReference reference) {
            List<Element> targets = Stream.of(text.split(","))
                    .map(id -> find(reference.getEReferenceType(), id))
                    .toList();
            object.eSet(feature, feature.isMany() ? targets : targets.get(0));
        } else {
            Field.of(object.eClass(), feature)
                    .set(object, text, new ElementIndex(draft.model()), () -> Place.of("sketch"));
        }
    }

    private Element find(EClass type, String id) {
        ElementIndex index = new ElementIndex(draft.model());
        if (index.find(type, id).isPresent()) {
            return index.require(type, id);
        }
        return type == GridPackage.Literals.BUS
                ? draft.add(draft.grid().getBuses(), GridFactory.eINSTANCE.createBus(), id, Place.of("sketch"))
                : type == GridPackage.Literals.ZONE
                        ? draft.add(draft.grid().getZones(), GridFactory.eINSTANCE.createZone(), id, Place.of("sketch"))
                        : index.require(type, id);
    }

    public ModelData data() {
        return draft.finish();
    }

    public Solved dispatch(String... settings) {
        return run("dispatch", settings);
    }

    public Solved run(String kind, String... settings) {
        return Solved.of(data(), kind, RunOptions.defaults(), settings);
    }

    public Solved runWith(String solver, String kind, String... settings) {
        return Solved.of(data(), kind, new RunOptions(1, 1, solver, Progress.NONE), settings);
    }
}
