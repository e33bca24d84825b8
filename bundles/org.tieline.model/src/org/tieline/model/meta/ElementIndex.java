package org.tieline.model.meta;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.tieline.base.Wording;
import org.tieline.model.core.Element;

/** Finds elements by type and id. Each type is indexed when first asked for, so make a new index after edits. */
public final class ElementIndex {
    private final EObject root;
    private final Map<EClass, Map<String, List<Element>>> byType = new HashMap<>();

    public ElementIndex(EObject root) {
        this.root = root;
    }

    /** The first element of the type that has the id. */
    public Optional<Element> find(EClass type, String id) {
        return withId(type, id).stream().findFirst();
    }

    /** @throws BadValueException naming the nearest id, if there is no such element, or if several kinds have the id */
    public Element require(EClass type, String id) {
        List<String> kinds = withId(type, id).stream()
                .map(it -> Metamodel.noun(it.eClass()))
                .distinct()
                .toList();
        if (kinds.size() > 1) {
            throw new BadValueException("Elements of several kinds have the id " + Wording.quote(id) + ": "
                    + String.join(", ", kinds) + ". Rename one.");
        }
        return find(type, id)
                .orElseThrow(() -> new BadValueException("There is no " + Metamodel.noun(type) + " " + Wording.quote(id)
                        + ". " + (ids(type).isEmpty() ? "Add it." : Wording.suggest(id, ids(type)))));
    }

    /** More than one only in a model that is not valid. */
    public List<Element> withId(EClass type, String id) {
        return index(type).getOrDefault(id, List.of());
    }

    public Set<String> ids(EClass type) {
        return Collections.unmodifiableSet(index(type).keySet());
    }

    private static void put(EClass type, EObject object, Map<String, List<Element>> byId) {
        if (object instanceof Element element && type.isInstance(element)) {
            byId.computeIfAbsent(Metamodel.idOf(element), id -> new ArrayList<>(1))
                    .add(element);
        }
    }

    private Map<String, List<Element>> index(EClass type) {
        return byType.computeIfAbsent(type, key -> {
            Map<String, List<Element>> byId = new LinkedHashMap<>();
            root.eAllContents().forEachRemaining(object -> put(type, object, byId));
            return byId;
        });
    }
}
