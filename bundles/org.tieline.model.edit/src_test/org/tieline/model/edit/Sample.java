package org.tieline.model.edit;

import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.tieline.model.core.Element;
import java.nio.file.Files;
import java.io.IOException;
import java.util.List;
import org.tieline.model.study.Model;
import java.nio.file.Path;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.tieline.testing.TestFiles;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The five-bus day in any EMF editing domain. Its study is left out, since that class is another bundle's. */
final class Sample {
    private Sample() {}

    static Path copyInto(Path folder) throws IOException {
        Path source = TestFiles.project("examples/five-bus-day");
        Files.copy(source.resolve("synthetic-series.csv"), folder.resolve("synthetic-series.csv"));
        return Files.writeString(folder.resolve("day.tieline"), Files.readString(source.resolve("five-bus-day.tieline")).replaceAll("<studies [^>]*/>| xmlns:clearing=\"[^\"]*\"", ""));
    }

    /** Executes the edit, and checks that undo and redo restore the model exactly. */
    static Edit execute(Model model, Edit edit) {
        EditingDomain domain = new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), new BasicCommandStack());
        Model before = EcoreUtil.copy(model);
        domain.getCommandStack().execute(edit);
        Model after = EcoreUtil.copy(model);
        assertFalse(EcoreUtil.equals(before, after), "It changes something");
        domain.getCommandStack().undo();
        assertTrue(EcoreUtil.equals(before, model), "Undo");
        domain.getCommandStack().redo();
        assertTrue(EcoreUtil.equals(after, model), "Redo");
        return edit;
    }

    static List<String> ids(List<? extends Element> elements) { return elements.stream().map(Element::getId).toList(); }
}
