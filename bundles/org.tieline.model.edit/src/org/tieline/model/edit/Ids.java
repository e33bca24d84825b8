package org.tieline.model.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.Wording;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.meta.ElementIndex;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.StudyPackage;

/** Hands out ids that nothing of a type has yet. */
public final class Ids {
    private final ElementIndex elements;
    private final Map<EClass, Set<String>> taken = new HashMap<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    public Ids(EObject anchor) {
        this.elements = new ElementIndex(EcoreUtil.getRootContainer(anchor));
    }

    /** "Bus 1", "Bus 2" and so on. */
    public String next(EClass type) {
        return numbered(
                type, type == GridPackage.Literals.GENERATOR ? "Gen" : Wording.capitalize(Metamodel.noun(type)));
    }

    /** The wanted id if it is free, and otherwise one like it. */
    public String like(EClass type, String wanted) {
        if (wanted.isBlank()) {
            return next(type);
        }
        return takenBy(type).add(wanted) ? wanted : numbered(type, wanted.replaceFirst("(^| )\\d+$", ""));
    }

    private String numbered(EClass type, String stem) {
        String id;
        do {
            id = (stem + " " + lastNumbers.merge(type.getName() + " " + stem, 1, Integer::sum)).strip();
        } while (!takenBy(type).add(id));
        return id;
    }

    /** All branches share one set of ids, as do all studies. */
    private Set<String> takenBy(EClass type) {
        EClass family = Stream.of(GridPackage.Literals.BRANCH, StudyPackage.Literals.STUDY)
                .filter(it -> it.isSuperTypeOf(type))
                .findFirst()
                .orElse(type);
        return taken.computeIfAbsent(family, it -> new HashSet<>(elements.ids(it)));
    }
}
