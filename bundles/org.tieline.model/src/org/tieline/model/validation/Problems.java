package org.tieline.model.validation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** Collects what rules find. */
public final class Problems {
    private final List<Problem> found = new ArrayList<>();

    public void error(EObject object, @Nullable EStructuralFeature feature, String message) {
        found.add(new Problem(Problem.Severity.ERROR, object, feature, message));
    }

    public void warning(EObject object, @Nullable EStructuralFeature feature, String message) {
        found.add(new Problem(Problem.Severity.WARNING, object, feature, message));
    }

    List<Problem> toList() {
        return List.copyOf(found);
    }
}
