package org.tieline.scenarios.plan;

import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.model.ModelData;
import org.tieline.model.Origin;
import org.tieline.model.core.Element;
import org.tieline.model.core.Series;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.ElementIndex;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.FieldText;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.scenarios.settings.Action;
import org.tieline.scenarios.settings.Change;
import org.tieline.series.TimeSeries;
import org.tieline.study.Setting;

/** A private copy of a model, while the changes of a scenario are made to it. */
final class Variation {
    private final ModelData source;
    private final Model model;
    private final EcoreUtil.Copier twins = new EcoreUtil.Copier();
    private final Map<String, TimeSeries> values;
    private final SeriesChanges series;
    private final Study study;
    private final Set<EObject> absent = new LinkedHashSet<>();
    private final Set<EObject> removed = new LinkedHashSet<>();

    /** @param optional the elements that only some scenarios have */
    Variation(ModelData source, Study original, Collection<Element> optional) {
        this.source = source;
        this.model = (Model) twins.copy(source.model());
        twins.copyReferences();
        this.values = new LinkedHashMap<>(source.series());
        this.series = new SeriesChanges(model, values);
        this.study = (Study) twin(original);
        optional.forEach(it -> absent.add(twin(it)));
    }

    private EObject twin(EObject original) {
        return Objects.requireNonNull(twins.get(original));
    }

    /** @throws InputException at the change that cannot be made */
    void apply(List<Factors.Level> levels) {
        // A switch of design comes first, so that the other changes reach the design that is used.
        for (boolean switches : List.of(true, false)) {
            for (Factors.Level level : levels) {
                for (Change change : level.changes()) {
                    if (switches == (change.getAction() == Action.SWITCH)) {
                        ScenarioPlan.at(source, change, () -> apply(change, level.value()));
                    }
                }
            }
        }
    }

    private void apply(Change change, Optional<String> swept) {
        List<EObject> chosen = Choice.of(change).stream().map(this::twin).toList();
        ChangeRules.check(change, chosen, swept.isPresent());
        String text =
                swept.orElse(Objects.requireNonNullElse(change.getValue(), "").strip());
        switch (change.getAction()) {
            case SET -> settings(change, chosen).forEach(it -> set(it, change, text));
            case SCALE -> scale(change, chosen, (Double) FieldText.parse(EcorePackage.Literals.EDOUBLE, text));
            case ADD -> chosen.forEach(this::add);
            case REMOVE -> removed.addAll(chosen);
            case SWAP ->
                chosen.forEach(
                        it -> series.put((Series) it, source.values(change.getNewSeries()), change.getNewSeries()));
            default -> set(setting(study, "market_design"), twin(change.getNewDesign()));
        }
    }

    private List<Setting> settings(Change change, List<EObject> chosen) {
        return (chosen.isEmpty() ? List.<EObject>of(study) : chosen)
                .stream()
                        .flatMap(owner ->
                                Factors.entries(change.getField()).stream().map(key -> setting(owner, key)))
                        .toList();
    }

    private static Setting setting(EObject owner, String key) {
        List<Setting> all = Setting.of(owner);
        return all.stream()
                .filter(it -> it.field().key().equals(key))
                .findFirst()
                .orElseThrow(() -> new BadValueException(Wording.capitalize(Metamodel.describe(owner))
                        + " has no field " + Wording.quote(key) + ". "
                        + Wording.suggest(
                                key, all.stream().map(it -> it.field().key()).toList())));
    }

    private void set(Setting setting, Change change, String text) {
        Optional<Element> target = Optional.<Element>ofNullable(change.getNewSeries())
                .or(() -> Optional.ofNullable(change.getNewElement()));
        if (target.isPresent()) {
            set(setting, twin(target.get()));
        } else {
            setting.field()
                    .parse(text, new ElementIndex(model))
                    .forEach(it -> setting.owner().eSet(it.feature(), it.value()));
        }
    }

    private static void set(Setting setting, EObject target) {
        EStructuralFeature feature = setting.field()
                .seriesFeature()
                .<EStructuralFeature>map(it -> it)
                .orElse(setting.field().feature());
        if (!(feature instanceof EReference reference
                && reference.getEReferenceType().isInstance(target))) {
            throw new BadValueException("The field " + setting.field().key() + " cannot hold "
                    + Metamodel.describe(target) + ". Choose what it takes.");
        }
        setting.owner().eUnset(setting.field().feature());
        setting.owner().eSet(feature, target);
    }

    private void scale(Change change, List<EObject> chosen, double factor) {
        if (Factors.entries(change.getField()).isEmpty()) {
            chosen.forEach(it -> series.scale((Series) it, factor));
            return;
        }
        ChangeRules.checkScaling(settings(change, chosen));
        // Several may share a series, and others that use it must stay as they are.
        Map<Series, Series> copies = new HashMap<>();
        boolean any = false;
        for (Setting setting : settings(change, chosen)) {
            Field field = setting.field();
            Object value = setting.owner().eGet(field.feature());
            if (field.series(setting.owner()).isPresent()) {
                set(
                        setting,
                        copies.computeIfAbsent(
                                field.series(setting.owner()).orElseThrow(), it -> series.scaledCopy(it, factor)));
            } else if (value instanceof Double number) {
                setting.owner().eSet(field.feature(), number * factor);
            } else if (!field.feature().getEType().getName().startsWith("EDouble")) {
                throw new BadValueException(
                        "The field " + field.key() + " holds no amount that could be scaled. Set it instead.");
            }
            any |= field.value(setting.owner()) != null;
        }
        if (!any) {
            throw new BadValueException(
                    "Its fields are empty in all that it chooses, so there is nothing to scale. Set them instead.");
        }
    }

    private void add(EObject element) {
        absent.remove(element);
        Field.named(element.eClass(), "in_service").ifPresent(it -> element.eSet(it.feature(), true));
    }

    /**
     * The changed model, with nothing that its study cannot read, so that editing the rest changes no digest.
     *
     * @param spare series that are only there for scenarios
     * @throws InputException if something that stays needs what has been removed
     */
    ModelData finish(Collection<Series> spare) {
        Map<EObject, Place> places = new IdentityHashMap<>();
        source.origin().places().forEach((object, place) -> places.put(twins.get(object), place));
        Origin origin = new Origin(source.origin().input(), List.of(), places, List.of());
        Pruning.keepWhatIsNeeded(model, study, spare.stream().map(this::twin).toList());
        removed.addAll(absent);
        removed.removeIf(it -> !EcoreUtil.isAncestor(model, it));
        Pruning.remove(removed, new ModelData(model, values, origin));
        series.dropIdleForecasts();
        values.keySet().retainAll(model.getSeries().stream().map(Series::getId).collect(Collectors.toSet()));
        model.getStudies().move(0, study);
        return new ModelData(model, values, origin);
    }
}
