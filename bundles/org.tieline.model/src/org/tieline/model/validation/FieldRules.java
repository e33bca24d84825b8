package org.tieline.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tieline.base.Numbers;
import org.tieline.model.meta.Field;

/** What the metamodel itself states: required values, ranges and storable text. */
final class FieldRules {
    private FieldRules() {}

    static void check(EObject object, Problems problems) {
        for (Field field : Field.of(object.eClass())) {
            EStructuralFeature feature = field.feature();
            Object value = object.eGet(feature);
            if (feature.isRequired()
                    && field.series(object).isEmpty()
                    && (value == null || value instanceof String text && text.isBlank())) {
                problems.error(object, feature, field.key() + " is missing. Give it a value.");
            } else if (value instanceof Number number && !field.range().contains(number.doubleValue())) {
                double wrong = number.doubleValue();
                problems.error(
                        object,
                        feature,
                        field.key() + " is " + Numbers.brief(wrong) + ". "
                                + field.range().remedy(wrong));
            } else if (value instanceof String text && !text.codePoints().allMatch(FieldRules::isStorable)) {
                problems.error(object, feature, field.key() + " holds a control character. Remove it.");
            }
        }
    }

    /** The characters of XML 1.0, which both model files and workbooks are made of. */
    private static boolean isStorable(int codePoint) {
        if (codePoint < ' ') {
            return codePoint == '\t' || codePoint == '\n' || codePoint == '\r';
        }
        return codePoint != 0xFFFE && codePoint != 0xFFFF && Character.getType(codePoint) != Character.SURROGATE;
    }
}
