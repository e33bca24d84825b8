package org.tieline.model.meta;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;

/** Reads the value of a feature from what a user typed. */
public final class FieldText {
    private FieldText() {}

    static @Nullable Object parse(EStructuralFeature feature, String text, ElementIndex elements) {
        if (text.isEmpty()) {
            return feature.getDefaultValue();
        }
        if (feature instanceof EReference reference) {
            return elements.require(reference.getEReferenceType(), text);
        }
        return parse((EDataType) feature.getEType(), text);
    }

    /** @throws BadValueException if the text is no value of the type */
    public static Object parse(EDataType type, String text) {
        if (type instanceof EEnum choices) {
            return choice(choices, text);
        }
        return switch (type.getName()) {
            case "EDouble", "EDoubleObject" -> Double.valueOf(number(text));
            case "EInt", "EIntegerObject" -> Integer.valueOf(wholeNumber(text));
            case "EBoolean", "EBooleanObject" -> Boolean.valueOf(truth(text));
            case "EString" -> text;
            default -> throw new IllegalArgumentException("No field may have the type " + type.getName());
        };
    }

    private static double number(String text) {
        return Numbers.parse(text.strip())
                .orElseThrow(
                        () -> new BadValueException(Wording.quote(text) + " is not a number. Write it as 1234.5."));
    }

    private static int wholeNumber(String text) {
        double value = number(text);
        if (value != (int) value) {
            throw new BadValueException(Wording.quote(text) + " is not a whole number below 2 billion. Round it.");
        }
        return (int) value;
    }

    private static boolean truth(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1" -> true;
            case "false", "no", "0" -> false;
            default -> throw new BadValueException(Wording.quote(text) + " is not a truth value. Write true or false.");
        };
    }

    private static Object choice(EEnum choices, String text) {
        List<String> literals =
                choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
        return choices.getELiterals().stream()
                .filter(literal -> literal.getLiteral().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new BadValueException(
                        Wording.quote(text) + " is not one of the choices. " + Wording.suggest(text, literals)))
                .getInstance();
    }
}
