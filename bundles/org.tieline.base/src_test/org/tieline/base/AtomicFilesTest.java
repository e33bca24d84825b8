package org.tieline.base;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    @TempDir
    private Path folder;

    @Test
    void aFailedWriteLeavesTheFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("model"), "before");

        InputException fault = assertThrows(
                InputException.class,
                () -> AtomicFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));

        assertTrue(fault.getMessage().startsWith(file + ": Cannot be written: No space left"), fault.getMessage());
        assertEquals("before", Files.readString(file));
        assertArrayEquals(new String[] {"model"}, folder.toFile().list());
    }

    @Test
    void threadsWriteIntoOneFolderAtOnce() {
        IntStream.range(0, 400)
                .parallel()
                .forEach(number -> AtomicFiles.write(folder.resolve("f" + number), out -> out.write('1')));

        assertEquals(400, folder.toFile().list().length);
    }

    @Test
    void createsFoldersAndReplacesContent() throws IOException {
        Path file = folder.resolve("a/b/model");

        AtomicFiles.write(file, out -> out.write('1'));
        AtomicFiles.write(file, out -> out.write('2'));

        assertEquals("2", Files.readString(file));
    }
}
