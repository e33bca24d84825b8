package org.tieline.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A MATPOWER case with a synthetic series for each load: a daily and a seasonal shape, and 3% noise of its own. */
final class SyntheticYear {
    private static final double NOISE = 0.03;
    private static final Pattern LOAD = Pattern.compile("<loads id=\"([^\"]*)\"(.*) mw=\"([^\"]*)\"");

    private SyntheticYear() {}

    /** Writes the model and its series into the scratch folder, and returns the model. */
    static Path of(Bench bench, String source, int hours) throws IOException, InterruptedException {
        String name = Path.of(source).getFileName().toString().replace(".m", "-" + hours);
        Path model = bench.imported(source, name);
        Map<String, Double> loadsMw = new LinkedHashMap<>();
        String text = LOAD.matcher(Files.readString(model)).replaceAll(load -> {
            loadsMw.put(load.group(1), Double.valueOf(load.group(3)));
            return "<loads id='$1'$2 mwSeries='$1'";
        });
        String series = loadsMw.keySet().stream()
                .map(id -> "<series id='" + id + "' file='" + name + ".csv'/>")
                .collect(Collectors.joining());
        Random random = new Random(1);
        try (BufferedWriter out = Files.newBufferedWriter(model.resolveSibling(name + ".csv"))) {
            out.write("time," + String.join(",", loadsMw.keySet()));
            for (int hour = 0; hour < hours; hour++) {
                out.write("\n" + time(hour));
                for (double mw : loadsMw.values()) {
                    out.write("," + Math.round(1000 * mw * shape(hour) * (1 + NOISE * random.nextGaussian())) / 1000.0);
                }
            }
        }
        return Files.writeString(model, text.replace("</grid>", "</grid>" + series));
    }

    static Instant time(int hour) {
        return Instant.parse("2030-01-01T00:00:00Z").plusSeconds(3600L * hour);
    }

    /** Load as a share of the case's own. */
    static double shape(int hour) {
        return 0.8 - 0.15 * Math.cos(2 * Math.PI * hour / 24) + 0.07 * Math.cos(4 * Math.PI * hour / 8760);
    }
}
