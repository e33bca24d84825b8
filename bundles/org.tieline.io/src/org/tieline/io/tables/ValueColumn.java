package org.tieline.io.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.model.file.SeriesFiles;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.Metamodel;

/**
 * A column of values: a {@link Field}, or a feature with many values, which share a cell as {@code a|b|c}.
 *
 * @param field null for a feature with many values
 */
record ValueColumn(EStructuralFeature feature, @Nullable Field field) {
    /** Stands for text that is empty, where an empty cell would take the default. */
    static final String EMPTY_TEXT = "\"\"";

    private static final Set<String> NUMBER_TYPES = Set.of("EDouble", "EDoubleObject", "EInt", "EIntegerObject");
    private static final Map<EClass, Map<String, ValueColumn>> BY_CLASS = new ConcurrentHashMap<>();
    /** The last words of a name that only repeat its unit. */
    private static final Pattern UNIT_WORDS =
            Pattern.compile("( (per|mw|mwh|mw2h|h|hours|minutes|t|pu|deg|kv|mva))+( min)?$");

    /** By key, in the metamodel's order. Where a series is kept is no part of a table, which holds its values. */
    static Map<String, ValueColumn> of(EClass type) {
        return BY_CLASS.computeIfAbsent(type, key -> {
            Map<String, ValueColumn> columns = new LinkedHashMap<>();
            Field.of(type).stream()
                    .filter(it -> !SeriesFiles.locates(it.feature()))
                    .forEach(it -> columns.put(it.key(), new ValueColumn(it.feature(), it)));
            type.getEAllStructuralFeatures().stream()
                    .filter(it -> it.isMany() && !type.getEAllContainments().contains(it))
                    .forEach(it -> columns.putIfAbsent(Metamodel.key(it), new ValueColumn(it, null)));
            return columns;
        });
    }

    boolean isNumber() {
        return !feature.isMany()
                && feature instanceof EAttribute
                && NUMBER_TYPES.contains(feature.getEType().getName());
    }

    /** False for an object of a class that lacks the feature. */
    boolean isDefault(EObject object) {
        Field single = field;
        return feature.getEContainingClass().isInstance(object)
                && !(single == null ? object.eIsSet(feature) : single.isSet(object));
    }

    String unit() {
        String unit = EcoreUtil.getAnnotation(feature, "tieline", "unit");
        return unit == null ? "" : unit;
    }

    String label() {
        String noun = Metamodel.noun(feature);
        String brief = unit().isEmpty() ? noun : UNIT_WORDS.matcher(noun).replaceFirst("");
        return Wording.capitalize(
                brief.replace("co2", "CO2").replace("mttr", "MTTR").replaceFirst("^mw$", "power"));
    }

    /** A number, a truth value or text; null if empty. */
    @Nullable
    Object value(EObject object, References references) {
        Field single = field;
        if (single == null) {
            List<?> values = (List<?>) object.eGet(feature);
            return values.isEmpty()
                    ? null
                    : values.stream().map(it -> item(object, it, references)).collect(Collectors.joining("|"));
        }
        Object value = feature instanceof EReference && object.eGet(feature) instanceof EObject target
                ? text(object, target, references)
                : single.value(object);
        if (value == null || value instanceof Number || value instanceof Boolean) {
            return value;
        }
        return quoteIfEmpty(value.toString());
    }

    /** Text that consists of quotes alone gets two more, so that removing two is always right. */
    private static String quoteIfEmpty(String text) {
        return text.chars().allMatch(c -> c == '"') && text.length() != 1 ? text + EMPTY_TEXT : text;
    }

    static String unquoteIfEmpty(String text) {
        return text.length() >= 2 && text.chars().allMatch(c -> c == '"') ? text.substring(2) : text;
    }

    private String text(EObject owner, EObject target, References references) {
        return references.text(owner, (EClass) feature.getEType(), target);
    }

    private String item(EObject owner, @Nullable Object value, References references) {
        if (value instanceof Double number) {
            return Numbers.exact(number);
        }
        String text = value instanceof EObject target ? text(owner, target, references) : String.valueOf(value);
        return quoteIfEmpty(text).replace("\\", "\\\\").replace("|", "\\|").replaceAll("^ | \\z", "\\\\$0");
    }

    /** The values that share a cell. A backslash keeps the next character, be it a bar or a space at either end. */
    static List<String> items(String cell) {
        List<String> items = new ArrayList<>();
        StringBuilder item = new StringBuilder();
        int kept = 0;
        int at = 0;
        while (at <= cell.length()) {
            char c = at < cell.length() ? cell.charAt(at) : '|';
            at++;
            if (c == '|') {
                if (kept > 0) {
                    items.add(unquoteIfEmpty(item.substring(0, kept)));
                }
                item.setLength(0);
                kept = 0;
            } else if (c == '\\' && at < cell.length()) {
                kept = item.append(cell.charAt(at++)).length();
            } else if (c != ' ') {
                kept = item.append(c).length();
            } else if (kept > 0) {
                item.append(c);
            }
        }
        return items;
    }
}
