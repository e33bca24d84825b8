package org.tieline.sirius.design.services;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tieline.model.study.Model;
import org.tieline.study.Progress;

/** Answers as it is told to, and works at once. */
final class ScriptedHost implements Host {
    final List<String> said = new ArrayList<>();
    boolean agrees = true;
    String choiceStart = "";
    Runnable meanwhile = () -> {};
    int refreshes;

    @Override
    public void complain(String message) {
        said.add(message);
    }

    @Override
    public boolean confirm(String question, String action) {
        said.add(question);
        return agrees;
    }

    @Override
    public Optional<String> choose(String title, List<String> choices) {
        return choices.stream()
                .filter(it -> agrees && it.startsWith(choiceStart))
                .findFirst();
    }

    @Override
    public Optional<Path> chooseFile(Path suggested) {
        return Optional.of(suggested).filter(it -> agrees);
    }

    @Override
    public void inBackground(String name, Function<Progress, Runnable> work) {
        Runnable done = work.apply(Progress.NONE);
        meanwhile.run();
        done.run();
    }

    @Override
    public void refresh(Model model) {
        refreshes++;
    }
}
