package org.tieline.adequacy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.io.ModelFormats;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Sampling;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** The IEEE reliability test systems, against the reports of Preston's RTS3 program. */
class AdequacyReferenceTest {
    private static final double SINGLE_PRECISION = Math.ulp(1f);

    private static Solved example(String study, int threads, String... settings) {
        return Solved.of(
                ModelFormats.read(TestFiles.project("examples/ieee-rts-79/ieee-rts-79.tieline")),
                study,
                new RunOptions(threads, 1, "highs", Progress.NONE),
                settings);
    }

    @Test
    void theExactMethodGivesThePublishedIndices() {
        Solved solved = example("sampled", 1, "method=exact");
        assertEquals(9.3942, solved.metric("lolh_hours"), 0.00005);
        assertEquals(1.3689, solved.metric("lole_days"), 0.00005);
        assertEquals(1176, solved.metric("eue_mwh"), 0.5);
    }

    @Test
    void monteCarloAgreesOnHoursAndEnergy() {
        Solved solved = example("sampled", 2);
        Sampling.agrees(solved, "lolh_hours", 9.39418);
        Sampling.agrees(solved, "eue_mwh", 1176.3);
    }

    @Test
    void stopsAtAPrecision() {
        Solved solved = example("sampled", 2, "precision=0.05");
        assertTrue(solved.metric("samples") < 5000);
        assertTrue(solved.metric("eue_mwh_se") < 0.05 * solved.metric("eue_mwh"));
        solved.hasMetric("samples", example("sampled", 1, "precision=0.05").metric("samples"));
        example("sampled", 2, "precision=0.001", "samples=500").warns("ran out");
    }

    /**
     * The reports print six decimals of single-precision numbers, and whole MWh. That precision also decides on which
     * side of a whole MW some loads fall, so each figure must lie between those for a hair less and a hair more load.
     */
    @ParameterizedTest
    @CsvSource({
        "ieee-rts-79,G1979.TXT,OP79.txt",
        "ieee-rts-79,G1979a.TXT,OP79a.txt",
        "ieee-rts-79,G1979b.TXT,OP79b.txt",
        "ieee-rts-79,G1979c.TXT,OP79c.txt",
        "ieee-rts-79,G1979d.TXT,OP79d.txt",
        "ieee-rts-79,G1979e.TXT,OP79e.txt",
        "ieee-rts-79,G1979f.TXT,OP79f.txt",
        "ieee-rts-79,G1979h.TXT,OP79h.txt",
        "ieee-rts-79,G1979i.TXT,OP79i.txt",
        "ieee-rts-79,G1979j.TXT,OP79j.txt",
        "rts-gmlc/results/rts3,G2020.txt,RTSOP.txt",
        "rts-gmlc/results/rts3,G2020A.txt,RTSOPA.txt"
    })
    void matchesTheReport(String folder, String units, String report) throws IOException {
        Path data = TestFiles.sharedData(folder);
        List<String> lines = Files.readAllLines(data.resolve(units), StandardCharsets.ISO_8859_1);
        String uncertainty = "load_uncertainty=" + number(lines.get(2), 1) / 100;
        Sketch sketch = sketch(data, lines);
        Solved low = sketch.run("adequacy", uncertainty, "load_scale=" + (1 - SINGLE_PRECISION));
        Solved high = sketch.run("adequacy", uncertainty, "load_scale=" + (1 + SINGLE_PRECISION));
        String text = Files.readString(data.resolve(report), StandardCharsets.ISO_8859_1);
        Map.of("LOLE", "lole_days", "LOLH", "lolh_hours", "EUE MWh", "eue_mwh").forEach((name, metric) -> {
            double value = reported(text, name);
            double printing = metric.equals("eue_mwh") ? 0.5 : Math.max(1e-6, Math.ulp((float) value));
            assertTrue(
                    value >= low.metric(metric) - printing && value <= high.metric(metric) + printing,
                    name + " " + value + " against " + low.metric(metric) + " to " + high.metric(metric));
            assertEquals(low.metric(metric), high.metric(metric), 0.02 * value);
        });
    }

    private static Sketch sketch(Path data, List<String> lines) throws IOException {
        List<String> hours =
                Files.readAllLines(data.resolve(lines.get(1).split(" ")[0]), StandardCharsets.ISO_8859_1).stream()
                        .filter(line -> line.matches("\\d{10},.*"))
                        .toList();
        Sketch sketch = new Sketch()
                .hourly("load", column(hours, 2, number(lines.get(2), 0)))
                .add("loads id=L bus=A mw=load");
        for (int kind = 0; kind < number(lines.get(3), 0); kind++) {
            sketch.hourly("v" + kind, column(hours, 3 + kind, number(lines.get(5), kind)))
                    .add("generators id=V" + kind + " bus=A available_mw=v" + kind);
        }
        for (int row = 7; row < lines.size() && lines.get(row).matches(" *\\d.*,.*"); row++) {
            String line = lines.get(row);
            sketch.add("generators id=G" + row + " bus=A max_mw=" + number(line, 0) + " forced_outage_rate="
                    + number(line, 2) + " derated_rate=" + number(line, 3) + " derate_mw=" + number(line, 4));
        }
        return sketch;
    }

    private static double[] column(List<String> lines, int at, double factor) {
        return lines.stream().mapToDouble(line -> factor * number(line, at)).toArray();
    }

    private static double number(String line, int at) {
        return Double.parseDouble(line.split(",")[at]);
    }

    private static double reported(String text, String name) {
        Matcher matcher = Pattern.compile("(?m)^ " + name + " +=\\s+([\\d.]+)")
                .matcher(text.substring(text.indexOf("Indices for")));
        assertTrue(matcher.find(), name);
        return Double.parseDouble(matcher.group(1));
    }
}
