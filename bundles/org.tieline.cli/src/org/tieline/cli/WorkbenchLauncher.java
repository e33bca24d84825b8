package org.tieline.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Place;

/** Starts the workbench in a Java of its own, since it runs in OSGi and the command line does not. */
final class WorkbenchLauncher {
    private static final String OS_NAME = System.getProperty("os.name");
    private static final Place PLACE = Place.of("tieline");

    private WorkbenchLauncher() {}

    /** Waits for the workbench to close, and returns the exit status. */
    static int open(Optional<Path> file) {
        if (!hasDisplay()) {
            throw new InputException(
                    PLACE,
                    "The workbench needs a display, and there is none. Start it on a desktop, or use a command such as"
                            + " 'tieline run'; 'tieline --help' lists them.");
        }
        Path home =
                Path.of(System.getProperty("tieline.home", "")).toAbsolutePath().normalize();
        try {
            Process workbench =
                    new ProcessBuilder(command(home, file)).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(workbench::destroy));
            return workbench.waitFor() == 0 ? Main.DONE : Main.PRODUCT_FAULT;
        } catch (IOException e) {
            throw InputException.cannotRead(home.resolve("plugins"), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Main.PRODUCT_FAULT;
        }
    }

    private static boolean hasDisplay() {
        return OS_NAME.startsWith("Windows")
                || OS_NAME.startsWith("Mac")
                || Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .anyMatch(it -> !System.getenv().getOrDefault(it, "").isEmpty());
    }

    private static List<String> command(Path home, Optional<Path> file) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        // The user's options for Java hold here too, but not those that suit short runs: pauses would show.
        java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(it -> !it.matches(
                        "-XX:(\\+UseSerialGC|(SharedArchiveFile|InitialRAM|Tier4|MaxInline|InlineSmall).*)"))
                .forEach(command::add);
        if (plugin(home, "org.eclipse.sirius").isPresent()) {
            // Sirius's diagram editor opens only if it can have AWT's clipboard.
            command.remove("-Djava.awt.headless=true");
        }
        if (OS_NAME.startsWith("Mac")) {
            command.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=Tieline"));
        }
        file.ifPresent(it -> command.add("-Dtieline.open=" + it.toAbsolutePath()));
        // Nothing is written into the installation, which may be read-only. Each one has its own caches.
        Path state = Path.of(System.getProperty(
                        "tieline.state",
                        Path.of(System.getProperty("user.home"), ".tieline").toString()))
                .toAbsolutePath();
        Path configuration = state.resolve("configuration")
                .resolve(Integer.toHexString(home.toString().hashCode()));
        command.addAll(List.of(
                "-Dosgi.sharedConfiguration.area="
                        + home.resolve("configuration").toUri(),
                "-Dosgi.sharedConfiguration.area.readOnly=true",
                "-Dosgi.configuration.cascaded=true",
                "-jar",
                launcherJar(home).toString(),
                "-nosplash",
                "-configuration",
                configuration.toString(),
                "-data",
                state.resolve("workspace").toString(),
                // Views and editors that an earlier version left open may no longer exist.
                "-clearPersistedState"));
        return command;
    }

    private static Path launcherJar(Path home) throws IOException {
        return plugin(home, "org.eclipse.equinox.launcher")
                .orElseThrow(() -> new InputException(
                        Place.of(home),
                        "The workbench is not installed here. Start Tieline with its script, or install it again."));
    }

    private static Optional<Path> plugin(Path home, String name) throws IOException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(home.resolve("plugins"), name + "_*.jar")) {
            for (Path jar : jars) {
                return Optional.of(jar);
            }
        }
        return Optional.empty();
    }
}
