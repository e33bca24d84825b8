package org.tieline.sirius.design.services;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tieline.model.edit.ModelEdits;

/** Reads and writes the objects of Sirius and GMF by the names of their features, and so without their classes. */
public final class Views {
    private Views() {}

    public static List<EObject> all(EObject view, String feature) {
        return view.eClass().getEStructuralFeature(feature) instanceof EReference reference
                ? ModelEdits.contents(view, reference)
                : List.of();
    }

    static Optional<EObject> one(EObject view, String feature) {
        return all(view, feature).stream().findFirst();
    }

    public static String nameOf(EObject view) {
        return String.valueOf(get(view, "name"));
    }

    static Object get(EObject view, String feature) {
        return view.eGet(view.eClass().getEStructuralFeature(feature));
    }

    static void set(EObject view, String feature, Object value) {
        view.eSet(view.eClass().getEStructuralFeature(feature), value);
    }

    /** What a view shows of the model. */
    static EObject targetOf(EObject view) {
        return one(view, "target").orElseThrow();
    }

    static boolean shows(EObject diagram, String layer) {
        return all(diagram, "activatedLayers").stream()
                .anyMatch(it -> nameOf(it).equals(layer));
    }
}
