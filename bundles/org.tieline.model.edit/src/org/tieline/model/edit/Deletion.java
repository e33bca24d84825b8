package org.tieline.model.edit;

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
import org.tieline.base.Wording;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.meta.Metamodel;

/**
 * What deleting some objects comes to: they go with all that cannot do without them, and other references are cleared.
 */
public final class Deletion {
    private final EObject root;
    private final Set<EObject> doomed = new LinkedHashSet<>();
    private final List<Use> cleared = new ArrayList<>();

    public Deletion(List<? extends EObject> objects) {
        root = EcoreUtil.getRootContainer(objects.get(0));
        Map<EObject, List<Use>> uses = new HashMap<>();
        root.eAllContents().forEachRemaining(user -> {
            for (EReference reference : user.eClass().getEAllReferences()) {
                if (!reference.isContainment() && user.eIsSet(reference)) {
                    ModelEdits.contents(user, reference)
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

    /** Whether the object is a part that a model can do without. */
    public static boolean canDelete(EObject object) {
        return object.eContainer() != null
                && (object.eContainmentFeature().isMany()
                        || !object.eContainmentFeature().isRequired());
    }

    /**
     * Values that would fall back to their defaults, such as the demand of a load whose series goes. That changes
     * results where nobody looks, so editors ask first.
     */
    public List<String> lostValues() {
        return cleared.stream()
                .filter(it -> it.reference() != GridPackage.Literals.GRID__REFERENCE_BUS)
                .map(it -> Wording.capitalize(Metamodel.describe(it.user())) + " uses "
                        + Metamodel.describe(it.target()) + ".")
                .toList();
    }

    public Edit edit() {
        return Edit.changing("Delete", root, () -> {
            cleared.forEach(it -> EcoreUtil.remove(it.user(), it.reference(), it.target()));
            Set<List<Object>> emptied = new HashSet<>();
            for (EObject object : doomed) {
                EObject owner = object.eContainer();
                if (owner != null
                        && !doomed.contains(owner)
                        && emptied.add(List.of(owner, object.eContainmentFeature()))) {
                    if (owner.eGet(object.eContainmentFeature()) instanceof List<?> list) {
                        list.removeAll(doomed);
                    } else {
                        EcoreUtil.remove(object);
                    }
                }
            }
        });
    }

    private record Use(EObject user, EReference reference, EObject target) {}
}
