package org.tieline.model.edit;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.Wording;
import org.tieline.model.Removal;
import org.tieline.model.meta.Metamodel;

/** The undoable edit that deletes objects, as a {@link Removal}. */
public final class Deletion {
    private final EObject root;
    private final Removal removal;

    public Deletion(List<? extends EObject> objects) {
        root = EcoreUtil.getRootContainer(objects.get(0));
        removal = new Removal(objects);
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
        return removal.lost().stream()
                .map(it -> Wording.capitalize(Metamodel.describe(it.user())) + " uses "
                        + Metamodel.describe(it.target()) + ".")
                .toList();
    }

    public Edit edit() {
        return Edit.changing("Delete", root, removal::apply);
    }
}
