package org.tieline.model.edit.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.model.edit.ModelEdits;
import org.tieline.model.edit.Property;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
import org.tieline.model.study.StudyPackage;

/** All objects of one class in one kind of list, such as the lines or the offer steps, with a column per property.
 *
 * @param within the one owner whose list it shows; empty for all
 */
public record ElementTable(EReference containment, EClass type, Optional<EObject> within) {
    private static final List<EClass> TOP_LEVEL = List.of(GridPackage.Literals.GRID, StudyPackage.Literals.MODEL);

    /** The tables of the grid, then those of the model, each followed by those of its nested lists. */
    public static List<ElementTable> all() {
        Set<ElementTable> tables = new LinkedHashSet<>();
        TOP_LEVEL.forEach(it -> collect(it, tables));
        return List.copyOf(tables);
    }

    private static void collect(EClass owner, Set<ElementTable> tables) {
        for (EReference containment : owner.getEAllContainments()) {
            for (EClass type : ModelEdits.classesFor(containment)) {
                if (!TOP_LEVEL.contains(type) && tables.add(new ElementTable(containment, type, Optional.empty()))) {
                    collect(type, tables);
                }
            }
        }
    }

    public static ElementTable of(EObject row) {
        return new ElementTable(row.eContainmentFeature(), row.eClass(), Optional.empty());
    }

    public String title() {
        return Wording.capitalize(
                type == containment.getEReferenceType()
                                && (TOP_LEVEL.contains(containment.getEContainingClass()) || within.isPresent())
                        ? Metamodel.noun(containment)
                        : Wording.plural(Metamodel.noun(type)));
    }

    /** Whether rows belong to other elements, which the first column then names. */
    public boolean isNested() {
        return within.isEmpty() && !TOP_LEVEL.contains(containment.getEContainingClass());
    }

    public List<EObject> owners(Model model) {
        if (within.isPresent()) {
            return List.of(within.get());
        }
        if (!isNested()) {
            return List.of(containment.getEContainingClass().isInstance(model) ? model : model.getGrid());
        }
        List<EObject> owners = new ArrayList<>();
        model.eAllContents().forEachRemaining(it -> {
            if (containment.getEContainingClass().isInstance(it)) {
                owners.add(it);
            }
        });
        return owners;
    }

    public List<EObject> rows(Model model) {
        return owners(model).stream()
                .filter(it -> it.eIsSet(containment))
                .flatMap(it -> ModelEdits.contents(it, containment).stream())
                .filter(it -> it.eClass() == type)
                .toList();
    }

    public List<ElementColumn> columns() {
        List<ElementColumn> columns = new ArrayList<>();
        if (isNested()) {
            columns.add(new ElementColumn.Owner(this));
        }
        Property.of(type).forEach(it -> columns.add(new ElementColumn.Value(it)));
        return columns;
    }

    /**
     * The rows that hold every word of the filter in some cell. A word such as {@code fuel=gas} or {@code max_mw>100}
     * tests one column.
     */
    public List<EObject> filter(List<EObject> rows, String filter) {
        List<ElementColumn> columns = columns();
        Stream<EObject> kept = rows.stream();
        for (String word : filter.strip().toLowerCase(Locale.ROOT).split("\\s+")) {
            String[] sides = word.split("[<=>]", 2);
            Optional<ElementColumn> named = columns.stream()
                    .filter(it -> sides.length == 2 && it.key().equals(sides[0]))
                    .findFirst();
            if (named.isPresent()) {
                char relation = word.charAt(sides[0].length());
                kept = kept.filter(row -> holds(named.get().text(row), relation, sides[1]));
            } else if (!word.isEmpty()) {
                kept = kept.filter(row -> columns.stream()
                        .anyMatch(it -> it.text(row).toLowerCase(Locale.ROOT).contains(word)));
            }
        }
        return kept.toList();
    }

    private static boolean holds(String cell, char relation, String wanted) {
        double difference =
                Numbers.parse(cell).orElse(Double.NaN) - Numbers.parse(wanted).orElse(Double.NaN);
        if (relation == '=') {
            return difference == 0 || cell.equalsIgnoreCase(wanted);
        }
        return relation == '<' ? difference < 0 : difference > 0;
    }
}
