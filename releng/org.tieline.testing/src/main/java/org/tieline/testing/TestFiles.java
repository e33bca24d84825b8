package org.tieline.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the files that tests read. */
public final class TestFiles {
    private TestFiles() {}

    /** A path below the project's root. */
    public static Path project(String relativePath) {
        return Path.of(System.getProperty("tieline.root")).resolve(relativePath).normalize();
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
