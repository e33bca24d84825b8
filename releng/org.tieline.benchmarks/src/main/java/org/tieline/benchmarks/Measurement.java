package org.tieline.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One run of the product, or of a peer, in a process of its own.
 *
 * @param peakMb the most resident memory; NaN on a system that has no {@code /proc}
 * @param summary its {@code summary.json}; empty unless it ended with status 0
 */
record Measurement(double wallSeconds, double peakMb, JsonObject summary) {
    private static final long POLL_MS = 20;

    static Measurement of(Path launcher, List<String> arguments, int heapMb, Path scratch)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(launcher.toString(), "run", "--out", scratch.toString()));
        command.addAll(arguments);
        return of(command, Map.of("TIELINE_JAVA_OPTS", "-Xmx" + heapMb + "m -XX:+ExitOnOutOfMemoryError"), scratch);
    }

    /** Of any command. What it prints goes to {@code last.log} beside the folder of its results. */
    static Measurement of(List<String> command, Map<String, String> environment, Path scratch)
            throws IOException, InterruptedException {
        return of(command, environment, scratch, Double.POSITIVE_INFINITY);
    }

    /** The same, but ended after so long. */
    static Measurement of(List<String> command, Map<String, String> environment, Path scratch, double mostSeconds)
            throws IOException, InterruptedException {
        Files.deleteIfExists(scratch.resolve("summary.json"));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(scratch.resolveSibling("last.log").toFile());
        builder.environment().putAll(environment);
        long startNs = System.nanoTime();
        Process process = builder.start();
        double peakMb = Double.NaN;
        while (!process.waitFor(POLL_MS, TimeUnit.MILLISECONDS)) {
            peakMb = highWaterMb(process).orElse(peakMb);
            if ((System.nanoTime() - startNs) / 1e9 > mostSeconds) {
                process.destroy();
            }
        }
        double wallSeconds = (System.nanoTime() - startNs) / 1e9;
        JsonObject summary = process.exitValue() == 0 && Files.exists(scratch.resolve("summary.json"))
                ? JsonParser.parseString(Files.readString(scratch.resolve("summary.json")))
                        .getAsJsonObject()
                : new JsonObject();
        return new Measurement(wallSeconds, peakMb, summary);
    }

    private static OptionalDouble highWaterMb(Process process) {
        try (Stream<String> lines = Files.lines(Path.of("/proc", Long.toString(process.pid()), "status"))) {
            return lines.filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .findFirst();
        } catch (IOException | UncheckedIOException endedOrNotLinux) {
            return OptionalDouble.empty();
        }
    }

    boolean succeeded() {
        return !summary.isEmpty();
    }

    double seconds(String phase) {
        return summary.getAsJsonObject("seconds").get(phase).getAsDouble();
    }

    double metric(String name) {
        return summary.getAsJsonObject("metrics").get(name).getAsDouble();
    }
}
