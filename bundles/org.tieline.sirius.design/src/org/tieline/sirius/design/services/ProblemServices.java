package org.tieline.sirius.design.services;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tieline.model.validation.Problem;

/** The model's validation, for the rules and the marks of diagrams. A severity is {@code ERROR} or {@code WARNING}. */
public final class ProblemServices {
    public boolean isFreeOf(EObject object, String severity) {
        return !hasProblem(object, severity);
    }

    public boolean hasProblem(EObject object, String severity) {
        return problems(object, severity).findAny().isPresent();
    }

    public String problemText(EObject object, String severity) {
        return problems(object, severity).map(Problem::describe).collect(Collectors.joining("\n"));
    }

    private static Stream<Problem> problems(EObject object, String severity) {
        return ModelState.of(object).problemsOf(object).stream()
                .filter(it -> it.severity() == Problem.Severity.valueOf(severity));
    }
}
