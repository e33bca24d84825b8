package org.tieline.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Wording;
import org.tieline.model.meta.Metamodel;

/**
 * Something wrong with one object of a model.
 *
 * @param feature the value at fault, if it is one alone
 * @param message what is wrong and what to change, without the object's name
 */
public record Problem(
        Severity severity, EObject object, @Nullable EStructuralFeature feature, String message) {
    /** An error stops a study. A warning is reported with its results. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The message, led by the object's name. */
    public String describe() {
        return Wording.capitalize(Metamodel.describe(object)) + ": " + message;
    }
}
