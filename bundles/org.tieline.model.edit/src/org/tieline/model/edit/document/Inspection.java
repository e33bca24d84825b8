package org.tieline.model.edit.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tieline.base.InputException;
import org.tieline.model.ModelData;
import org.tieline.model.ModelDigest;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
import org.tieline.model.validation.ModelValidator;
import org.tieline.model.validation.Problem;

/**
 * What is wrong with a snapshot, and what it says.
 *
 * @param problems about the objects of the model that is being edited
 * @param data the snapshot with its series; empty if they cannot be read
 * @param digest equal for two snapshots that give the same results; empty without data
 */
public record Inspection(List<Problem> problems, Optional<ModelData> data, String digest) {
    public static final Inspection NONE = new Inspection(List.of(), Optional.empty(), "");

    public static Inspection of(ModelSnapshot snapshot, SeriesCache series) {
        Model model = snapshot.model();
        List<Problem> problems = new ArrayList<>(ModelValidator.validate(model));
        try {
            ModelData data = series.dataOf(snapshot);
            return new Inspection(snapshot.inOriginal(problems), Optional.of(data), ModelDigest.of(data));
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            EObject at = model.getSeries().stream()
                    .filter(it -> message.contains(Metamodel.describe(it)))
                    .findFirst()
                    .or(() -> model.getSeries().stream()
                            .filter(it -> message.contains(String.valueOf(it.getFile())))
                            .findFirst())
                    .map(EObject.class::cast)
                    .orElse(model);
            problems.add(
                    0,
                    new Problem(
                            Problem.Severity.ERROR,
                            at,
                            null,
                            message.replace(snapshot.file() + ", " + Metamodel.describe(at) + ": ", "")));
            return new Inspection(snapshot.inOriginal(problems), Optional.empty(), "");
        }
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }
}
