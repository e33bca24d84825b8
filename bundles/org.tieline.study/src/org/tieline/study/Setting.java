package org.tieline.study;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.tieline.model.core.CorePackage;
import org.tieline.model.meta.Field;

/** One setting of a study: a field of the study itself, or of the market design that it uses. */
public record Setting(EObject owner, Field field) {
    /** The study's settings, with those of the market design or the study that it refers to. */
    public static List<Setting> of(EObject study) {
        List<Setting> settings = new ArrayList<>();
        collect(study, settings);
        return settings;
    }

    private static void collect(EObject owner, List<Setting> settings) {
        for (Field field : fieldsOf(owner.eClass())) {
            settings.add(new Setting(owner, field));
            // A model that is not yet valid may refer in a circle.
            if (field.holdsSettings()
                    && owner.eGet(field.feature()) instanceof EObject rules
                    && settings.stream().noneMatch(it -> it.owner() == rules)) {
                collect(rules, settings);
            }
        }
    }

    /** The fields of a class that are settings: all but ids, names and diagram positions. */
    public static List<Field> fieldsOf(EClass type) {
        return Field.of(type).stream()
                .filter(field ->
                        field.feature().getEContainingClass() != CorePackage.Literals.ELEMENT && !field.isLayout())
                .toList();
    }
}
