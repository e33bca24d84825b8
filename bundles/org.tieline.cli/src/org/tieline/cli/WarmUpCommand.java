package org.tieline.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.tieline.base.AtomicFiles;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import picocli.CommandLine.Command;

/** {@code tieline warm-up}. */
@Command(
        name = "warm-up",
        description = "Prepares this installation to start sooner. Run it again after moving it, or changing Java.")
final class WarmUpCommand extends BaseCommand {
    private final Path home =
            Path.of(System.getProperty("tieline.home", "")).toAbsolutePath().normalize();

    /** The launcher looks here. */
    private final Path quick = home.resolve("quick");

    @Override
    public Integer call() throws InterruptedException {
        try {
            Files.createDirectories(quick);
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
                Path jar = Path.of(entry);
                if (jar.getFileName().toString().startsWith("org.eclipse.") && !jar.startsWith(quick)) {
                    copyUnsigned(jar);
                }
            }
            archiveClasses();
        } catch (IOException e) {
            throw InputException.cannotWrite(quick, e);
        }
        out().println("Wrote " + quick + ". It may be deleted at any time.");
        return Main.DONE;
    }

    /** Java shares no class of a signed jar, and would check the signatures of Eclipse's at every start. */
    private void copyUnsigned(Path jar) {
        AtomicFiles.write(quick.resolve(jar.getFileName()), stream -> {
            try (ZipInputStream in = new ZipInputStream(Files.newInputStream(jar));
                    ZipOutputStream copy = new ZipOutputStream(stream)) {
                for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                    if (!entry.getName().matches("META-INF/[^/]*\\.(SF|RSA|MF)")) {
                        copy.putNextEntry(new ZipEntry(entry.getName()));
                        in.transferTo(copy);
                    }
                }
            }
        });
    }

    /** Runs an example, and keeps the classes that it has loaded in Java's archive for class-data sharing. */
    private void archiveClasses() throws IOException, InterruptedException {
        Path draft = quick.resolve("draft.jsa");
        Path results = quick.resolve("trial");
        ProcessBuilder builder = new ProcessBuilder(
                        home.resolve("tieline").toString(),
                        "run",
                        home.resolve("examples/five-bus-day/five-bus-day.tieline")
                                .toString(),
                        "--out",
                        results.toString())
                .redirectErrorStream(true)
                .redirectOutput(quick.resolve("log.txt").toFile());
        Files.deleteIfExists(quick.resolve("classes.jsa"));
        builder.environment().put("TIELINE_ARCHIVE", draft.toString());
        if (builder.start().waitFor() != 0 || !Files.exists(draft)) {
            throw new InputException(
                    Place.of(quick.resolve("log.txt")),
                    "This Java has made no archive of classes. Tieline works without one.");
        }
        Files.move(draft, quick.resolve("classes.jsa"), StandardCopyOption.ATOMIC_MOVE);
    }
}
