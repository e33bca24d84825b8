package org.tieline.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tieline.testing.TestFiles;

/** Runs the product, and other programs, as processes. */
final class Commands {
    static final Path TARGET = TestFiles.project("releng/org.tieline.product/target");

    private Commands() {}

    /** Unpacks the archive for Linux, and returns the folder that has its launcher. */
    static Path unpack(Path scratch) throws IOException, InterruptedException {
        Path folder = Files.createDirectory(scratch.resolve("a folder with spaces"));
        finish(
                start(
                        folder,
                        "",
                        "tar",
                        "xzf",
                        TARGET.resolve("products/tieline-linux.gtk.x86_64.tar.gz")
                                .toString()),
                0);
        return folder.resolve("tieline");
    }

    static Process start(Path folder, String javaOptions, String... command) throws IOException {
        return start(folder, Map.of("TIELINE_JAVA_OPTS", javaOptions), List.of(command));
    }

    static Process start(Path folder, Map<String, String> environment, List<String> command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().putAll(environment);
        return builder.start();
    }

    /** Returns what it has printed. */
    static String finish(Process process, int status) throws IOException, InterruptedException {
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(status, process.waitFor(), output);
        return output;
    }
}
