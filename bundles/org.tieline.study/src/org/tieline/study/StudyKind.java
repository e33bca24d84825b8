package org.tieline.study;

import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.grid.flow.SingularNetworkException;
import org.tieline.model.ModelData;
import org.tieline.model.meta.HonouredFields;
import org.tieline.model.study.Study;
import org.tieline.optimization.SolverException;
import org.tieline.study.result.StudyResult;

/** A service that runs one kind of study. Front ends know studies only through it. */
public abstract class StudyKind {
    private final String name;
    private final EClass settingsClass;

    protected StudyKind(String name, EClass settingsClass) {
        this.name = name;
        this.settingsClass = settingsClass;
    }

    /** The name on the command line, such as {@code dispatch}. */
    public String name() {
        return name;
    }

    /** The subclass of {@code Study} that holds its settings. Its documentation describes the study. */
    public EClass settingsClass() {
        return settingsClass;
    }

    /**
     * Takes the files that the study's settings name into the model, which is a private copy, before it is validated.
     *
     * @return the model with those files in its origin, so that they enter the provenance
     */
    public ModelData withNamedFiles(Study study, ModelData data) {
        return data;
    }

    /** The fields of the grid and the market design that it uses with these settings. It warns of all others. */
    public abstract HonouredFields honoured(Study study);

    /** Reads the input and throws an {@code InputException} if it is bad. What it returns does the solving. */
    protected abstract Function<RunOptions, StudyResult> prepare(Study study, ModelData data);

    /** Throws the {@code InputException} that a run would, without solving anything. */
    public void check(Study study, ModelData data) {
        explained(data, () -> prepare(study, data));
    }

    /**
     * Runs on a model that has passed validation, and leaves it unchanged.
     *
     * @throws NoSolutionException if the question has no answer
     * @throws CancellationException once the user has cancelled
     */
    public final StudyResult run(Study study, ModelData data, RunOptions options) {
        return explained(data, () -> prepare(study, data).apply(options));
    }

    private static <T> T explained(ModelData data, Supplier<T> work) {
        try {
            return work.get();
        } catch (SingularNetworkException e) {
            throw new InputException(Place.of(data.origin().input()), String.valueOf(e.getMessage()));
        } catch (SolverException e) {
            throw NoSolutionException.solverFailed(
                    e.getMessage() + ". Try the other solver, or a longer time limit if the study has one.");
        }
    }
}
