package org.tieline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tieline.testing.workbench.Desktop.await;
import static org.tieline.testing.workbench.Desktop.onUi;
import static org.tieline.testing.workbench.Desktop.ui;
import static org.tieline.ui.tests.Screen.field;
import static org.tieline.ui.tests.User.answer;
import static org.tieline.ui.tests.User.key;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tieline.model.edit.ModelEdits;
import org.tieline.model.edit.Property;
import org.tieline.model.file.ModelFiles;
import org.tieline.model.study.Study;
import org.tieline.testing.workbench.Desktop;
import org.tieline.ui.Ui;
import org.tieline.ui.editor.Editors;
import org.tieline.ui.session.FinishedRun;
import org.tieline.ui.session.Session;

/** Closing, crashes, changes on disk, and files that cannot be read. */
class NothingIsLostTest extends InWorkbench {
    private Path file;

    @BeforeEach
    void copyExample() {
        file = Screen.example("pjm-5-bus", folder);
    }

    private static void rename(Session session, String name) {
        onUi(() -> session.execute(ModelEdits.set(
                List.of(session.model()), Property.of(session.model().eClass(), "name"), name)));
    }

    private String nameOnDisk() {
        return ModelFiles.open(file).model().getName();
    }

    private void changeOnDisk(String from, String to) throws IOException {
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    @Test
    void closingAsksAndSavesWhatIsStillBeingTyped() {
        Screen.open(file);
        Text name = field("name");
        onUi(() -> {
            name.setText("Typed");
            Desktop.display().asyncExec(() -> Ui.window().getActivePage().closeAllEditors(true));
        });
        answer("Save", "Save");
        await("the editor to close", () -> Editors.active().isEmpty());
        assertEquals("Typed", nameOnDisk());
    }

    @Test
    void asksBeforeReplacingAnotherProgramsChange() throws IOException {
        rename(Screen.open(file), "Mine");
        changeOnDisk("PJM five-bus system", "Theirs");
        key("ctrl+s");
        answer("The file has changed", "Cancel");
        answer("The file has changed", "Load the File");
        await(
                "the reload",
                () -> Editors.session()
                        .filter(it -> it.model().getName().equals("Theirs"))
                        .isPresent());
        assertEquals("Theirs", nameOnDisk());
    }

    @Test
    void neverReplacesAFileThatHasBecomeNewer() throws IOException {
        Session session = Screen.open(file);
        changeOnDisk("urn:tieline:study:1", "urn:tieline:study:99");
        String newer = Files.readString(file);
        Desktop.display().asyncExec(() -> Editors.active().orElseThrow().checkDisk());
        answer("The file has changed", "OK");
        Screen.awaitMainWindow();
        key("ctrl+s");
        answer("The file is not replaced", "Cancel");
        assertEquals(newer, Files.readString(file));
        assertTrue(ui(session.document()::isDirty));
    }

    @Test
    void aDamagedFileGetsAMessageAndNoSave() throws IOException {
        String damaged = Files.readString(file).substring(0, 900);
        Files.writeString(file, damaged);
        onUi(() -> Editors.open(file));
        Screen.awaitText("This is not well-formed XML");
        assertFalse(ui(() -> Editors.active().orElseThrow().isDirty()
                || Editors.active().orElseThrow().isSaveAsAllowed()));
        assertEquals(damaged, Files.readString(file));
    }

    @Test
    void recoversWhatAnEndedWorkbenchLeftUnsaved() throws IOException {
        Path store = Platform.getStateLocation(Platform.getBundle(Ui.BUNDLE))
                .toPath()
                .resolve("recovery");
        rename(Screen.open(file), "Unsaved");
        await(
                "the copy",
                () -> Files.exists(store) && Stream.of(store.toFile().list()).anyMatch(it -> it.endsWith(".path")));
        // The same files, as a process that no longer runs would have left them.
        for (File kept : store.toFile().listFiles()) {
            Files.copy(kept.toPath(), store.resolve(kept.getName().replaceFirst("-\\d+_", "-1_")));
        }
        onUi(() -> Ui.window().getActivePage().closeAllEditors(false));

        Desktop.display().asyncExec(Editors::offerRecovery);
        answer("Recover unsaved work?", "Recover");
        assertEquals("Unsaved", Screen.awaitModel(file).model().getName());
        assertEquals("PJM five-bus system", nameOnDisk());
        Screen.awaitMainWindow();
        key("ctrl+s");
        await("the copies to go", () -> store.toFile().list().length == 0);
        assertEquals("Unsaved", nameOnDisk());
    }

    @Test
    void cancelEndsTheJobAndKeepsEarlierResults() {
        Session session = Screen.open(file);
        key("F5");
        Screen.awaitResults();
        FinishedRun earlier = ui(session.runner()::finished).orElseThrow();
        Study study = session.model().getStudies().get(0);
        onUi(() ->
                session.execute(ModelEdits.set(List.of(study), Property.of(study.eClass(), "intervals"), "2000000")));
        key("F5");
        await("progress", () -> session.runner().progress() > 0);
        assertFalse(ui(() -> {
            session.runner().cancel();
            return session.runner().isRunning();
        }));
        await(
                "the solver to stop",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(it -> it.getName().contains("Running peak-hour")));
        assertSame(earlier, ui(session.runner()::finished).orElseThrow());
    }
}
