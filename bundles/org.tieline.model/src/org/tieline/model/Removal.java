package org.tieline.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.meta.Metamodel;

/**
 * What removing some objects comes to: they go with all that cannot do without them, and other references are cleared.
 */
public final class Removal {
    private final Set<EObject> doomed = new LinkedHashSet<>();
    private final List<Use> cleared = new ArrayList<>();

    /** A reference from one object to another. */
    public record Use(EObject user, EReference reference, EObject target) {}

    public Removal(List<? extends EObject> objects) {
        EObject root = EcoreUtil.getRootContainer(objects.get(0));
        Map<EObject, List<Use>> uses = new HashMap<>();
        root.eAllContents().forEachRemaining(user -> {
            for (EReference reference : user.eClass().getEAllReferences()) {
                if (!reference.isContainment() && user.eIsSet(reference)) {
                    (reference.isMany() ? Metamodel.listOf(user, reference) : List.of((EObject) user.eGet(reference)))
                            .forEach(target -> uses.computeIfAbsent(target, it -> new ArrayList<>())
                                    .add(new Use(user, reference, target)));
                }
            }
        });
        Deque<EObject> waiting = new ArrayDeque<>(objects);
        while (!waiting.isEmpty()) {
            EObject object = waiting.removeFirst();
            if (doomed.add(object)) {
                waiting.addAll(object.eContents());
                for (Use use : uses.getOrDefault(object, List.of())) {
                    if (use.reference().isRequired() && !use.reference().isMany()) {
                        waiting.add(use.user());
                    } else {
                        cleared.add(use);
                    }
                }
            }
        }
        cleared.removeIf(it -> doomed.contains(it.user()));
    }

    /** The references that stay behind with nothing to lead to. No result depends on the reference bus. */
    public List<Use> lost() {
        return cleared.stream()
                .filter(it -> it.reference() != GridPackage.Literals.GRID__REFERENCE_BUS)
                .toList();
    }

    public void apply() {
        cleared.forEach(it -> EcoreUtil.remove(it.user(), it.reference(), it.target()));
        Set<List<Object>> emptied = new HashSet<>();
        for (EObject object : doomed) {
            EObject owner = object.eContainer();
            if (owner != null && !doomed.contains(owner) && emptied.add(List.of(owner, object.eContainmentFeature()))) {
                if (owner.eGet(object.eContainmentFeature()) instanceof List<?> list) {
                    list.removeAll(doomed);
                } else {
                    EcoreUtil.remove(object);
                }
            }
        }
    }
}
