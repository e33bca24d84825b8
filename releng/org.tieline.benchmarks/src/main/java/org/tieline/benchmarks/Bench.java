package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What every suite works with: the product, the reference data and a scratch folder. */
record Bench(Path launcher, Path data, Path scratch) {
    static final int HEAP_MB = 1024;

    Measurement run(int heapMb, List<String> arguments) throws IOException, InterruptedException {
        return Measurement.of(launcher, arguments, heapMb, scratch.resolve("results"));
    }

    /** The same with a product that may use only so many cores. It needs Linux. */
    Bench on(int cores) throws IOException {
        Path script = Files.writeString(
                scratch.resolve("on-cores"),
                "#!/bin/sh\nexec taskset -c 0-" + (cores - 1) + " '"
                        + launcher.toString().replace("'", "'\\''") + "' \"$@\"\n");
        return new Bench(
                Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------")), data, scratch);
    }

    /** A file of the data as a model in the scratch folder. */
    Path imported(String source, String name) throws IOException, InterruptedException {
        Path model = scratch.resolve(name + ".tieline");
        Files.deleteIfExists(model);
        return convert("import", data.resolve(source), model);
    }

    /** Any input as a folder of tables in the scratch folder. */
    Path exported(Path input, String name) throws IOException, InterruptedException {
        return convert("export", input, scratch.resolve(name));
    }

    Path convert(String command, Path input, Path model, String... more) throws IOException, InterruptedException {
        new ProcessBuilder(Stream.concat(
                                Stream.of(launcher.toString(), command, input.toString(), "--out", model.toString()),
                                Stream.of(more))
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        return model;
    }

    /** The files of a folder of the data that end so, smallest first. */
    List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(data.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted(Comparator.comparingLong(file -> file.toFile().length()))
                    .toList();
        }
    }

    /** Whether to measure a row. {@code BENCHMARK_ROWS} may name some, with commas between. */
    static boolean wants(String row) {
        return List.of(System.getenv().getOrDefault("BENCHMARK_ROWS", row).split(","))
                .contains(row);
    }

    /** Prints the head of a Markdown table. */
    static void heading(String... columns) {
        row("| " + String.join(" | ", columns) + " |");
        row("|---" + "|--:".repeat(columns.length - 1) + "|");
    }

    static void row(String format, Object... values) {
        System.out.println(values.length == 0 ? format : String.format(Locale.ROOT, format, values));
    }
}
