package org.tieline.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.base.InputException;
import org.tieline.diagram.Position;
import org.tieline.model.ModelDigest;
import org.tieline.model.edit.document.Inspection;
import org.tieline.model.edit.document.ModelDocument;
import org.tieline.model.edit.document.RecoveryStore;
import org.tieline.model.edit.document.SeriesCache;
import org.tieline.model.file.ModelFiles;
import org.tieline.testing.TestFiles;

class DocumentTest {
    @TempDir
    Path folder;

    private Path file;
    private ModelDocument document;

    @BeforeEach
    void open() throws IOException {
        file = TestFiles.exampleWithoutStudies("five-bus-day", folder);
        document = ModelDocument.open(file);
    }

    private void addBus() {
        document.history().execute(GridEdits.addBus(document.model().getGrid(), Position.ORIGIN));
    }

    private Inspection inspect(SeriesCache cache) {
        return Inspection.of(document.snapshot(), cache);
    }

    @Test
    void isDirtyOnlyAwayFromWhatWasSaved() {
        addBus();
        assertTrue(document.isDirty());
        document.save();
        assertFalse(document.isDirty() || document.hasChangedOnDisk());
        document.history().undo();
        assertTrue(document.isDirty());
        assertEquals(6, ModelFiles.open(file).model().getGrid().getBuses().size());
    }

    @Test
    void savedElsewhereItStillFindsItsSeries() {
        String digest = ModelDigest.of(ModelFiles.read(file));
        Path other = folder.resolve("deeper/still/copy.tieline");
        document.saveAs(other);
        assertEquals(digest, ModelDigest.of(ModelFiles.read(other)));
    }

    @Test
    void aFailedSaveElsewhereChangesNothing() {
        assertThrows(InputException.class, () -> document.saveAs(file.resolve("inside-a-file.tieline")));
        assertEquals(file, document.file());
        assertEquals("synthetic-series.csv", document.model().getSeries().get(0).getFile());
    }

    @Test
    void aChangedOrMissingSeriesFileIsNoticed() throws IOException {
        SeriesCache cache = new SeriesCache();
        String digest = inspect(cache).digest();
        Path series = folder.resolve("synthetic-series.csv");
        Files.writeString(series, Files.readString(series).stripTrailing() + "1\n");
        assertNotEquals(digest, inspect(cache).digest());
        Files.delete(series);
        assertSame(
                document.model().getSeries().get(0),
                inspect(cache).problems().get(0).object());
    }

    @Test
    void recoveredWorkDoesNotSilentlyReplaceALaterFile() throws IOException {
        Path copy = Files.copy(file, folder.resolve("copy.tieline"));
        Files.setLastModifiedTime(copy, java.nio.file.attribute.FileTime.fromMillis(0));
        assertTrue(ModelDocument.recover(file, copy).hasChangedOnDisk());
    }

    @Test
    void onlyTheCopiesOfEndedProcessesAreOffered() throws Exception {
        // Any program of the JDK that waits for input.
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jdb").toString())
                .start();
        RecoveryStore mine = new RecoveryStore(folder.resolve("recovery"), ProcessHandle.current());
        addBus();
        new RecoveryStore(folder.resolve("recovery"), other.toHandle()).keep(document.snapshot());
        mine.keep(document.snapshot());
        assertEquals(List.of(), mine.abandoned());

        other.destroyForcibly().waitFor();
        RecoveryStore.Copy copy = mine.abandoned().get(0);
        ModelDocument recovered = ModelDocument.recover(copy.file(), copy.content());
        assertTrue(recovered.isDirty() && EcoreUtil.equals(document.model(), recovered.model()));
        assertEquals(file, recovered.file());
        copy.discard();
        assertEquals(List.of(), mine.abandoned());
    }
}
