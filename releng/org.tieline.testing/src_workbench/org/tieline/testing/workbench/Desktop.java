package org.tieline.testing.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** A running workbench on its own X server, as the thread of the tests works it. */
public final class Desktop {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("tieline.patience", 60));

    private static Process windowManager;

    private Desktop() {}

    public static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }

    public static <T> T ui(Supplier<T> question) {
        return display().syncCall(question::get);
    }

    public static void onUi(Runnable work) {
        ui(() -> {
            work.run();
            return null;
        });
    }

    /** The condition is tested on the UI thread. */
    public static void await(String what, BooleanSupplier condition) {
        Instant end = Instant.now().plus(PATIENCE);
        while (!ui(condition::getAsBoolean)) {
            assertTrue(Instant.now().isBefore(end), "Waited in vain for " + what);
            LockSupport.parkNanos(15_000_000);
        }
    }

    /** Real mouse and key events, sent through the X server. */
    public static void xdotool(Object... arguments) {
        try {
            Process process = new ProcessBuilder(Stream.concat(
                                    Stream.of("xdotool"), Stream.of(arguments).map(String::valueOf))
                            .toList())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, process.waitFor(), output);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Without a window manager, dialogs get no keyboard focus. Returns false if it was running already. */
    public static boolean startWindowManager() throws IOException {
        if (windowManager != null) {
            return false;
        }
        windowManager = new ProcessBuilder("openbox", "--sm-disable")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(windowManager::destroy));

        await("the window manager", Desktop::isManaged);
        return true;
    }

    private static boolean isManaged() {
        try {
            return new ProcessBuilder("xdotool", "get_num_desktops").start().waitFor() == 0;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Saves the screen beside the log, as PNG or JPEG by the ending. Call it on the UI thread. */
    public static void photograph(String file) {
        Image image =
                new Image(display(), display().getBounds().width, display().getBounds().height);
        GC gc = new GC(display());
        gc.copyArea(image, 0, 0);
        gc.dispose();
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image.getImageData()};
        loader.save(
                Platform.getLogFileLocation().toPath().resolveSibling(file).toString(),
                file.endsWith(".png") ? SWT.IMAGE_PNG : SWT.IMAGE_JPEG);
        image.dispose();
    }
}
