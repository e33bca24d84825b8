package org.tieline.model.validation;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tieline.base.Numbers;
import org.tieline.model.core.CorePackage;
import org.tieline.model.core.Element;
import org.tieline.model.core.Series;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
import org.tieline.series.SeriesTable;

/** Ids are unique within their list, and among all branches, since flows are reported in one table. */
final class IdRules {
    private IdRules() {}

    static void check(Model model, Problems problems) {
        Set<Scoped> seen = new HashSet<>();
        model.eAllContents().forEachRemaining(object -> {
            if (object instanceof Element element && !Metamodel.idOf(element).isBlank()) {
                checkOne(element, seen, problems);
            }
        });
    }

    private static void checkOne(Element element, Set<Scoped> seen, Problems problems) {
        EAttribute feature = CorePackage.Literals.ELEMENT__ID;
        String id = element.getId();
        boolean branch = element instanceof Branch;
        Object kind = branch ? GridPackage.Literals.BRANCH : element.eContainmentFeature();
        if (!seen.add(new Scoped(element.eContainer(), kind, id))) {
            String twin = branch
                    ? "line, transformer or link"
                    : Metamodel.noun(element.eContainmentFeature().getEType());
            problems.error(element, feature, "Another " + twin + " has the same id. Give each its own.");
        } else if (!id.equals(id.strip()) || id.chars().anyMatch(Character::isISOControl)) {
            problems.error(element, feature, "The id has a line break, a tab or a space at one end. Remove it.");
        } else if (element instanceof Series
                && (Numbers.parse(id).isPresent() || id.equalsIgnoreCase(SeriesTable.TIME))) {
            problems.error(
                    element,
                    feature,
                    "Tables could not tell this id from a number or from their time column. Rename it.");
        } else if (id.equals(SeriesTable.TIME)) {
            problems.error(element, feature, "Results could not tell this id from their time column. Rename it.");
        }
    }

    private record Scoped(EObject container, Object kind, String id) {}
}
