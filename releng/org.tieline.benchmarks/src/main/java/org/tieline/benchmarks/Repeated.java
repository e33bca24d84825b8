package org.tieline.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;

/** An example whose series repeat, on a clock that never changes. */
final class Repeated {
    private static final int TIME_LENGTH = "2030-01-01T00:00".length();

    private Repeated() {}

    /** Writes the model and its series into the scratch folder, and returns the model. */
    static Path of(Bench bench, String example, int times) throws IOException {
        Path source = Path.of("examples", example);
        Path folder = Files.createDirectories(bench.scratch().resolve("repeated"));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(source, "*.csv")) {
            for (Path file : files) {
                repeat(Files.readAllLines(file), times, folder.resolve(file.getFileName()));
            }
        }
        return Files.writeString(
                folder.resolve("model.tieline"),
                Files.readString(source.resolve(example + ".tieline")).replaceAll("timeZone=\"[^\"]*\"", ""));
    }

    private static void repeat(List<String> lines, int times, Path file) throws IOException {
        LocalDateTime time = timeOf(lines.get(1));
        Duration step = Duration.between(time, timeOf(lines.get(2)));
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(lines.get(0));
            for (int round = 0; round < times; round++) {
                for (String line : lines.subList(1, lines.size())) {
                    out.write("\n" + time + line.substring(line.indexOf(',')));
                    time = time.plus(step);
                }
            }
        }
    }

    private static LocalDateTime timeOf(String line) {
        return LocalDateTime.parse(line.substring(0, TIME_LENGTH));
    }
}
