package org.tieline.model.edit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.tieline.model.core.Element;
import org.tieline.model.study.Model;

/** What the tests of edits share. */
final class Sample {
    private Sample() {}

    /** Executes the edit, and checks that undo and redo restore the model exactly. */
    static Edit execute(Model model, Edit edit) {
        EditingDomain domain =
                new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), new BasicCommandStack());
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

    static List<String> ids(List<? extends Element> elements) {
        return elements.stream().map(Element::getId).toList();
    }
}
