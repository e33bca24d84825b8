package org.tieline.sirius.design.services;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tieline.model.study.Model;
import org.tieline.study.Progress;

/** What services need of the workbench. */
public interface Host {
    /** Returns at once, since the caller may be within a transaction. */
    void complain(String message);

    boolean confirm(String question, String action);

    Optional<String> choose(String title, List<String> choices);

    Optional<Path> chooseFile(Path suggested);

    /** Works on another thread, then runs what the work returns on the UI thread. A failure is explained. */
    void inBackground(String name, Function<Progress, Runnable> work);

    /** Draws the model's diagrams anew, after a change that Sirius cannot see. */
    void refresh(Model model);

    /** Asks only if there is a choice. */
    default Optional<String> pick(String title, List<String> choices) {
        return choices.size() > 1 ? choose(title, choices) : choices.stream().findFirst();
    }
}
