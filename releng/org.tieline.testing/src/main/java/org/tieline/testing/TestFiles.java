package org.tieline.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Finds the files that tests read. */
public final class TestFiles {
    private TestFiles() {}

    /** A path below the project's root. */
    public static Path project(String relativePath) {
        return Path.of(System.getProperty("tieline.root")).resolve(relativePath).normalize();
    }

    /** Copies an example for a bundle that does not depend on those of its studies. Returns the model's file. */
    public static Path exampleWithoutStudies(String name, Path folder) throws IOException {
        try (Stream<Path> files = Files.list(project("examples/" + name))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Path model = folder.resolve(name + ".tieline");
        return Files.writeString(
                model, Files.readString(model).replaceAll("<studies [^>]*/>| xmlns:clearing=\"[^\"]*\"", ""));
    }

    /** A path in the reference data, which may not be redistributed and so lies beside the project. */
    public static Path sharedData(String relativePath) {
        Path data = project("../shared/data");
        require(Files.isDirectory(data), "The reference data is not at " + data);
        return data.resolve(relativePath);
    }

    /** Skips the calling test when something that it needs is missing, or fails it where CI=true. */
    public static void require(boolean present, String whatIsMissing) {
        if (present) {
            return;
        }
        if ("true".equals(System.getenv("CI"))) {
            fail(whatIsMissing);
        }
        abort(whatIsMissing);
    }
}
