package org.tieline.model.meta;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tieline.model.core.CorePackage;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.market.MarketPackage;
import org.tieline.model.study.StudyPackage;

/**
 * The fields that a study, an exporter or a shortcut honours. {@link IgnoredFields} finds what else a model sets.
 *
 * <p>Fields are named one by one, a class to a line or between semicolons: {@code "load: mw* scale; bid: mw"}. A star
 * takes in the field's series, so that a series which a field gains later is not honoured unawares.
 *
 * @param reasons what to tell the user about fields that are not honoured
 * @param judged the objects that it speaks for
 */
public record HonouredFields(
        Set<EStructuralFeature> features, Map<EStructuralFeature, String> reasons, Predicate<EObject> judged) {
    private static final Map<String, EStructuralFeature> BY_NAME = byName();

    /** Only for what names no field: it copies whatever the metamodel has, or hands it to a study that declares. */
    public static final HonouredFields PASSED_ON = of().judging(it -> false);

    public static HonouredFields of(String... fields) {
        return new HonouredFields(Set.of(), Map.of(), it -> true).and(fields);
    }

    public HonouredFields and(String... fields) {
        Set<EStructuralFeature> more = new HashSet<>(features);
        more.addAll(parse(fields));
        return new HonouredFields(more, reasons, judged);
    }

    /** Honours the fields if the settings let it, and otherwise gives the reason. */
    public HonouredFields andIf(boolean honoured, String reason, String... fields) {
        return honoured ? and(fields) : butNot(reason, fields);
    }

    /** Gives the sentence that follows the warning about these fields. */
    public HonouredFields butNot(String reason, String... fields) {
        Set<EStructuralFeature> fewer = new HashSet<>(features);
        Map<EStructuralFeature, String> more = new HashMap<>(reasons);
        for (EStructuralFeature feature : parse(fields)) {
            fewer.remove(feature);
            more.put(feature, reason);
        }
        return new HonouredFields(fewer, more, judged);
    }

    /** With all that another honours too. Its reasons are dropped, as they name the settings of another study. */
    public HonouredFields or(HonouredFields other) {
        Set<EStructuralFeature> more = new HashSet<>(features);
        more.addAll(other.features);
        return new HonouredFields(more, Map.of(), judged);
    }

    /** Leaves all other objects to another study. */
    public HonouredFields judging(Predicate<EObject> objects) {
        return new HonouredFields(features, reasons, objects);
    }

    public boolean honours(EObject object, EStructuralFeature feature) {
        return features.contains(feature) || !judged.test(object);
    }

    private static List<EStructuralFeature> parse(String... fields) {
        return Stream.of(String.join(";", fields).split("[;\n]"))
                .filter(line -> !line.isBlank())
                .map(line -> line.strip().split(":? +"))
                .flatMap(words -> Stream.of(words)
                        .skip(1)
                        .flatMap(key -> Stream.of(key.replace("*", ""), key.replace("*", "_series")))
                        .map(key -> feature(words[0], key)))
                .toList();
    }

    private static EStructuralFeature feature(String classKey, String key) {
        EStructuralFeature feature = BY_NAME.get(classKey + "." + key);
        if (feature == null) {
            throw new IllegalArgumentException("The class " + classKey + " has no field " + key + " of its own");
        }
        return feature;
    }

    private static Map<String, EStructuralFeature> byName() {
        return Stream.of(CorePackage.eINSTANCE, GridPackage.eINSTANCE, MarketPackage.eINSTANCE, StudyPackage.eINSTANCE)
                .flatMap(it -> it.getEClassifiers().stream())
                .filter(EClass.class::isInstance)
                .flatMap(it -> ((EClass) it).getEStructuralFeatures().stream())
                .collect(Collectors.toMap(
                        it -> Metamodel.key(it.getEContainingClass()) + "." + Metamodel.key(it), it -> it));
    }
}
