package org.tieline.series.table;

import java.io.File;
import java.io.IOException;
import org.apache.poi.util.TempFile;
import org.apache.poi.util.TempFileCreationStrategy;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tieline.base.TemporaryFolder;

/** What must happen before the first class of Apache POI loads. */
public final class Poi {
    private Poi() {}

    /** POI logs through Log4j, which prints an error of its own when it finds no provider. */
    public static void prepare() {
        System.getProperties().putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        System.getProperties().putIfAbsent("log4j2.simplelogLevel", "OFF");
        // It measures a font for each sheet, which a server may not have.
        System.getProperties().putIfAbsent("org.apache.poi.ss.ignoreMissingFontSystem", "true");
        TempFile.setTempFileCreationStrategy(new PrivateFiles());
    }

    /** POI's own choice is one folder for all users of a machine, which only the first of them can write into. */
    @NonNullByDefault({})
    private static final class PrivateFiles implements TempFileCreationStrategy {
        @Override
        public File createTempFile(String prefix, String suffix) throws IOException {
            return TemporaryFolder.newFile(".poi").toFile();
        }

        @Override
        public File createTempDirectory(String prefix) throws IOException {
            return TemporaryFolder.newFolder().toFile();
        }
    }
}
