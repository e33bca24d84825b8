package org.tieline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tieline.testing.workbench.Desktop.await;
import static org.tieline.testing.workbench.Desktop.onUi;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.testing.workbench.Desktop;
import org.tieline.ui.Places;
import org.tieline.ui.Ui;

/** Gives each test an empty workbench and a folder, and fails it if anything has reached the error log. */
abstract class InWorkbench {

    @TempDir
    Path folder;

    private long logLengthBefore;

    @BeforeAll
    static void startWindowManager() throws IOException {
        if (Desktop.startWindowManager()) {

            Screen.awaitText("Draw a grid");

            assertEquals("", logFrom(0), "The workbench starts with a clean log");
        }
    }

    @BeforeEach
    void prepare() {
        logLengthBefore = Platform.getLogFileLocation().toFile().length();

        onUi(() -> Places.setWorkFolder(folder));
        await("the focus", () -> {
            Ui.window().getShell().forceActive();
            return Desktop.display().getActiveShell() == Ui.window().getShell();
        });
        Screen.awaitMainWindow();
    }

    @AfterEach
    void cleanUp(TestInfo test) throws IOException {
        onUi(() -> {
            photograph(test.getTestMethod().orElseThrow().getName());
            Stream.of(Ui.window().getShell().getShells())
                    .filter(it -> !it.isDisposed())
                    .forEach(Shell::close);
        });
        onUi(() -> Ui.window().getActivePage().closeAllEditors(false));
        assertEquals("", logFrom(logLengthBefore), "The error log");
    }

    /** How the screen looked, for whoever has to understand a failure. */
    static void photograph(String name) {
        Desktop.photograph(name + ".jpg");
    }

    private static String logFrom(long offset) throws IOException {
        Path log = Platform.getLogFileLocation().toPath();
        byte[] bytes = Files.exists(log) ? Files.readAllBytes(log) : new byte[0];
        String entries = new String(bytes, (int) offset, bytes.length - (int) offset, StandardCharsets.UTF_8);
        // Severity 2 is a warning and 4 an error. The test harness logs information of its own.
        return Pattern.compile("!ENTRY \\S+ [24] ").matcher(entries).find() ? entries : "";
    }
}
