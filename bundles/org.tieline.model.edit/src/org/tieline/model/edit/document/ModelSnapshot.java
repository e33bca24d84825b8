package org.tieline.model.edit.document;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.model.study.Model;
import org.tieline.model.validation.Problem;

/** A copy of a model as it was at one moment, for work on another thread. */
public final class ModelSnapshot {
    private final EcoreUtil.Copier copier = new EcoreUtil.Copier();
    private final Model model;
    private final Path file;

    public ModelSnapshot(Model original, Path file) {
        this.model = (Model) copier.copy(original);
        this.file = file;
        copier.copyReferences();
    }

    public Model model() {
        return model;
    }

    public Path file() {
        return file;
    }

    /** The problems of the copy, restated for the objects of the model that is being edited. */
    public List<Problem> inOriginal(List<Problem> problems) {
        Map<EObject, EObject> originals = new HashMap<>();
        if (!problems.isEmpty()) {
            copier.forEach((original, copy) -> originals.put(copy, original));
        }
        return problems.stream()
                .map(it -> new Problem(
                        it.severity(), originals.getOrDefault(it.object(), it.object()), it.feature(), it.message()))
                .toList();
    }
}
