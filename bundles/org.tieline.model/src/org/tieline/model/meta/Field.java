package org.tieline.model.meta;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.model.core.Element;
import org.tieline.model.core.Series;

/**
 * One value of an element as users meet it: a table column, a form field or a {@code --set} key. An attribute
 * {@code mw} with a reference {@code mwSeries} beside it makes one field, which holds a number or a series.
 */
public final class Field {
    private static final String ANNOTATION = "tieline";
    private static final String SERIES_SUFFIX = "Series";
    private static final Map<EClass, List<Field>> BY_CLASS = new ConcurrentHashMap<>();

    private final EStructuralFeature feature;
    private final @Nullable EReference seriesFeature;
    private final String key;
    private final ValueRange range;

    private Field(EStructuralFeature feature, @Nullable EReference seriesFeature) {
        this.feature = feature;
        this.seriesFeature = seriesFeature;
        this.key = Metamodel.key(feature);
        this.range = new ValueRange(
                bound("min", Double.NEGATIVE_INFINITY),
                bound("above", Double.NEGATIVE_INFINITY),
                bound("max", Double.POSITIVE_INFINITY));
    }

    /** The fields of a class, in the metamodel's order. Lists and contained objects are not fields. */
    public static List<Field> of(EClass type) {
        return BY_CLASS.computeIfAbsent(type, Field::collect);
    }

    private static List<Field> collect(EClass type) {
        List<Field> fields = new ArrayList<>();
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            boolean contained = feature instanceof EReference reference && reference.isContainment();
            if (!feature.isMany() && !contained && fields.stream().noneMatch(it -> it.seriesFeature == feature)) {
                fields.add(
                        new Field(feature, (EReference) type.getEStructuralFeature(feature.getName() + SERIES_SUFFIX)));
            }
        }
        return List.copyOf(fields);
    }

    public static Field of(EClass type, EStructuralFeature feature) {
        return of(type).stream()
                .filter(field -> field.feature == feature)
                .findFirst()
                .orElseThrow();
    }

    public static Optional<Field> named(EClass type, String key) {
        return of(type).stream().filter(field -> field.key.equals(key)).findFirst();
    }

    public EStructuralFeature feature() {
        return feature;
    }

    public Optional<EReference> seriesFeature() {
        return Optional.ofNullable(seriesFeature);
    }

    public String key() {
        return key;
    }

    /** The unit, with ¤ for the model's currency; empty for text. */
    public String unit() {
        return annotation("unit");
    }

    public String documentation() {
        return Metamodel.documentation(feature);
    }

    public ValueRange range() {
        return range;
    }

    /** Whether it only says where diagrams draw the element, and so changes no result. */
    public boolean isLayout() {
        return isLayout(feature);
    }

    public static boolean isLayout(EStructuralFeature feature) {
        return EcoreUtil.getAnnotation(feature, ANNOTATION, "layout") != null;
    }

    /** Whether it only names, labels or places an element, so that a study need not say that it passes it over. */
    public static boolean isDescriptive(EStructuralFeature feature) {
        return isLayout(feature) || EcoreUtil.getAnnotation(feature, ANNOTATION, "descriptive") != null;
    }

    /** Whether a reference is to a series that is read whole, whatever the period of the study. */
    public static boolean isHistory(EStructuralFeature feature) {
        return EcoreUtil.getAnnotation(feature, ANNOTATION, "history") != null;
    }

    /** Whether it refers to an element whose fields count as settings of the study too. */
    public boolean holdsSettings() {
        return !annotation("settings").isEmpty();
    }

    public Optional<Series> series(EObject object) {
        return seriesFeature().map(reference -> (Series) object.eGet(reference));
    }

    /** A number, a truth value, text, or the id of the series or element referred to. Null if empty. */
    public @Nullable Object value(EObject object) {
        Object series = seriesFeature == null ? null : object.eGet(seriesFeature);
        Object value = series == null ? object.eGet(feature) : series;
        return value instanceof Element element ? Metamodel.idOf(element) : value;
    }

    /** The value as {@link #parse} reads it. */
    public String text(EObject object) {
        Object value = value(object);
        if (value == null) {
            return "";
        }
        return value instanceof Double number ? Numbers.exact(number) : value.toString();
    }

    /** Whether the object has anything but the default here. */
    public boolean isSet(EObject object) {
        return object.eIsSet(feature) || series(object).isPresent();
    }

    /**
     * What the text would assign, without changing anything. Empty text gives the default.
     *
     * @throws BadValueException if the text is no value of this field
     */
    public List<Assignment> parse(String text, ElementIndex elements) {
        EReference series = seriesFeature;
        if (series == null) {
            return List.of(new Assignment(feature, FieldText.parse(feature, text, elements)));
        }
        if (text.isEmpty() || Numbers.parse(text).isPresent()) {
            return List.of(
                    new Assignment(feature, FieldText.parse(feature, text, elements)), new Assignment(series, null));
        }
        EObject named = elements.find(series.getEReferenceType(), text)
                .orElseThrow(() -> new BadValueException(Wording.quote(text) + " is neither a number nor a series. "
                        + (elements.ids(series.getEReferenceType()).isEmpty()
                                ? "Write a number as 1234.5, or add the series."
                                : Wording.suggest(text, elements.ids(series.getEReferenceType())))));
        return List.of(new Assignment(feature, feature.getDefaultValue()), new Assignment(series, named));
    }

    /** Parses and assigns, and reports a fault as standing at the place. */
    public void set(EObject object, String text, ElementIndex elements, Supplier<Place> place) {
        try {
            parse(text, elements).forEach(it -> object.eSet(it.feature(), it.value()));
        } catch (BadValueException e) {
            throw new InputException(place.get(), String.valueOf(e.getMessage()));
        }
    }

    private String annotation(String name) {
        String text = EcoreUtil.getAnnotation(feature, ANNOTATION, name);
        return text == null ? "" : text;
    }

    private double bound(String name, double otherwise) {
        return Numbers.parse(annotation(name)).orElse(otherwise);
    }

    /** A value for one feature. */
    public record Assignment(
            EStructuralFeature feature, @Nullable Object value) {}
}
