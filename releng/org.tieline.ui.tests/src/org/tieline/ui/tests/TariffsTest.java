package org.tieline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tieline.testing.workbench.Desktop.await;
import static org.tieline.testing.workbench.Desktop.onUi;
import static org.tieline.testing.workbench.Desktop.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.tieline.model.meta.Field;
import org.tieline.testing.workbench.Desktop;
import org.tieline.ui.session.Session;
import org.tieline.ui.wizards.PartsWizard;

/** A tariff comes into a model from a file, and is edited there. */
class TariffsTest extends InWorkbench {
    private static EObject lastOf(EObject owner) {
        return owner.eContents().get(owner.eContents().size() - 1);
    }

    private static String text(EObject object, String key) {
        return ui(() -> Field.named(object.eClass(), key).orElseThrow().text(object));
    }

    @Test
    void aTariffIsAddedEditedAndUndone() throws IOException {
        Session session = Screen.open(Screen.example("critical-peak-pricing", folder));
        Path source = Files.writeString(
                folder.resolve("rate.json"),
                "{\"flatdemandstructure\": [[{\"rate\": 9}]], \"flatdemandmonths\": " + Collections.nCopies(12, 0)
                        + "}");
        Desktop.display().asyncExec(() -> PartsWizard.open(session));
        Shell wizard = Screen.shell("Add from a File");
        onUi(() -> Screen.within(wizard, Text.class).findFirst().orElseThrow().setText(source.toString()));
        User.answer("Add from a File", "Finish");
        EObject study = ui(() -> session.model().getStudies().get(0));
        await("the tariff", () -> study.eContents().size() == 7);
        Screen.awaitMainWindow();

        EObject charge = ui(() -> lastOf(lastOf(study)));
        assertEquals("9", text(charge, "rate"));
        onUi(() -> session.reveal(charge));
        User.enter(Screen.field("rate"), "12.5");
        await("the new rate", () -> text(charge, "rate").equals("12.5"));
        onUi(() -> photograph("tariff"));

        onUi(() -> session.document().history().undo());
        onUi(() -> session.document().history().undo());
        assertEquals(6, ui(() -> study.eContents().size()));
    }
}
