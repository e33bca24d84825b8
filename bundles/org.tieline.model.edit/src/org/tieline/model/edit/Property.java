package org.tieline.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.model.core.CorePackage;
import org.tieline.model.core.Element;
import org.tieline.model.core.Series;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.ElementIndex;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.FieldText;
import org.tieline.model.meta.Metamodel;

/** Something of an object that a form or table edits as text: a field, or a list of values or references. */
public final class Property {
    /** Between the entries of a list. */
    public static final String SEPARATOR = "; ";

    private static final Map<EClass, List<Property>> BY_CLASS = new ConcurrentHashMap<>();
    private static final Pattern NOT_XML = Pattern.compile("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF&&[^\\t\\n\\r]]");
    private static final Pattern UNIT_WORDS =
            Pattern.compile("(_(per|t|h|hours|minutes|mw|mw_day|mw_year|mwh|mw2h|mva|kv|pu|deg))+$");
    private static final Map<String, String> NAMES = Map.of(
            "mw",
            "Power",
            "co2",
            "CO₂",
            "mttr",
            "Repair time",
            "cost_per_mw2h",
            "Quadratic cost",
            "cone",
            "CONE",
            "net_cone",
            "Net CONE");

    private final EStructuralFeature feature;
    private final Optional<Field> field;

    private Property(EStructuralFeature feature, Optional<Field> field) {
        this.feature = feature;
        this.field = field;
    }

    /** In the metamodel's order, without positions in the diagram and without contained objects. */
    public static List<Property> of(EClass type) {
        return BY_CLASS.computeIfAbsent(type, key -> {
            List<Property> properties = new ArrayList<>();
            for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
                Optional<Field> field = Field.of(type).stream()
                        .filter(it -> it.feature() == feature)
                        .findFirst();
                boolean contained = feature instanceof EReference reference && reference.isContainment();
                if (!Field.isLayout(feature) && !contained && (field.isPresent() || feature.isMany())) {
                    properties.add(new Property(feature, field));
                }
            }
            return List.copyOf(properties);
        });
    }

    public static Property of(EClass type, String key) {
        return of(type).stream().filter(it -> it.key().equals(key)).findFirst().orElseThrow();
    }

    public EStructuralFeature feature() {
        return feature;
    }

    public String key() {
        return Metamodel.key(feature);
    }

    /** For people, without the unit that the key spells out. */
    public String label() {
        String bare = unit("").isEmpty() ? key() : UNIT_WORDS.matcher(key()).replaceFirst("");
        return NAMES.getOrDefault(key(), NAMES.getOrDefault(bare, Wording.capitalize(bare.replace('_', ' '))));
    }

    public String unit(@Nullable String currency) {
        String unit = EcoreUtil.getAnnotation(feature, "tieline", "unit");
        if (unit == null) {
            return "";
        }
        return currency == null || currency.isBlank() ? unit : unit.replace("¤", currency);
    }

    /** "Rating (MW)". */
    public String heading(@Nullable String currency) {
        return unit(currency).isEmpty() || unit(currency).equalsIgnoreCase(label())
                ? label()
                : label() + " (" + unit(currency) + ")";
    }

    public String help() {
        String range = field.map(it -> it.range().describe()).orElse("");
        return Metamodel.documentation(feature)
                + (range.isEmpty() ? "" : " It must be " + range + ".")
                + (takesSeries() ? " Takes a number or the id of a series." : "")
                + (feature.isMany() ? " Put a semicolon between entries." : "");
    }

    public boolean takesSeries() {
        return field.flatMap(Field::seriesFeature).isPresent();
    }

    public boolean isNumber() {
        return !feature.isMany() && feature.getEType().getName().matches("E(Double|Int).*");
    }

    /** Whether it is always either true or false. */
    public boolean isSwitch() {
        return !feature.isMany() && feature.getEType() == EcorePackage.Literals.EBOOLEAN;
    }

    /** Whether a problem with the feature is a problem with this property. */
    public boolean covers(@Nullable EStructuralFeature other) {
        return other == feature
                || field.flatMap(Field::seriesFeature).filter(it -> it == other).isPresent();
    }

    /** Whether a list of choices can be offered. */
    public boolean hasChoices() {
        return feature instanceof EReference
                || takesSeries()
                || feature.getEType() instanceof EEnum
                || feature.getEType().getName().startsWith("EBoolean");
    }

    public List<String> choices(EObject anchor) {
        if (feature.getEType() instanceof EEnum type) {
            return type.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
        }
        if (feature instanceof EReference || takesSeries()) {
            EClass type = feature instanceof EReference reference
                    ? reference.getEReferenceType()
                    : CorePackage.Literals.SERIES;
            return List.copyOf(new ElementIndex(EcoreUtil.getRootContainer(anchor)).ids(type));
        }
        return hasChoices() ? List.of("true", "false") : List.of();
    }

    public String text(EObject object) {
        if (field.isPresent()) {
            return field.get().text(object);
        }
        return ((List<?>) object.eGet(feature))
                .stream().map(Property::entryText).collect(Collectors.joining(SEPARATOR));
    }

    private static String entryText(@Nullable Object entry) {
        if (entry instanceof Double number) {
            return Numbers.exact(number);
        }
        return entry instanceof Element element ? Metamodel.idOf(element) : String.valueOf(entry);
    }

    public static List<String> entries(String text) {
        return Stream.of(text.split(";"))
                .map(String::strip)
                .filter(it -> !it.isEmpty())
                .toList();
    }

    /**
     * What assigns the text to an object. Empty text gives the default.
     *
     * @throws BadValueException if the text is no value of this property
     */
    public Consumer<EObject> parse(String typed, ElementIndex elements) {
        String text = typed.strip();
        if (NOT_XML.matcher(text).find()) {
            throw new BadValueException(
                    "The text holds a control character, which a model file cannot store. Remove it.");
        }
        if (field.isEmpty()) {
            Stream<Object> parsed = entries(text).stream()
                    .map(it -> feature instanceof EReference reference
                            ? elements.require(reference.getEReferenceType(), it)
                            : FieldText.parse((EDataType) feature.getEType(), it));
            List<Object> values = parsed.toList();
            if (feature.isUnique() && Set.copyOf(values).size() < values.size()) {
                throw new BadValueException("An entry is there twice. Remove one.");
            }
            return object -> object.eSet(feature, values);
        }
        List<Field.Assignment> assignments = field.get().parse(text, elements);
        return object -> {
            // An empty column means the id, so a new id would lead to other values, or to none.
            if (object instanceof Series series
                    && feature == CorePackage.Literals.ELEMENT__ID
                    && series.getColumn() == null
                    && series.getFile() != null) {
                series.setColumn(series.getId());
            }
            assignments.forEach(it -> object.eSet(it.feature(), it.value()));
        };
    }
}
