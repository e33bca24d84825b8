package org.tieline.tests.runs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.cli.Main;
import org.tieline.io.ModelFormats;
import org.tieline.model.file.ModelFiles;
import org.tieline.study.PreparedStudy;
import org.tieline.study.RunOptions;
import org.tieline.study.StudyRun;
import org.tieline.study.shard.Shard;
import org.tieline.study.shard.ShardFile;
import org.tieline.study.shard.ShardSet;
import org.tieline.tests.kit.Sketch;

/** Shards, through the command line. */
class ShardsTest {
    @TempDir
    private Path folder;

    private final StringWriter err = new StringWriter();

    private int tieline(Object... args) {
        err.getBuffer().setLength(0);
        return Main.execute(
                new PrintWriter(new StringWriter()),
                new PrintWriter(err),
                Stream.of(args).map(String::valueOf).toArray(String[]::new));
    }

    private Path model() {
        Path file = folder.resolve("model.tieline");
        Random random = new Random(1);
        ModelFormats.write(
                new Sketch()
                        .hourly("load", random.doubles(96, 40, 130).toArray())
                        .add("""
                            generators id=G bus=A max_mw=70 cost_per_mwh=10 cost_per_mw2h=0.07 \
                            forced_outage_rate=0.1 mttr_h=5 fuel=coal
                            generators id=H bus=A max_mw=70 cost_per_mwh=17 \
                            forced_outage_rate=0.05 mttr_h=3 fuel=gas
                            storage id=S bus=A power_mw=10 energy_mwh=20
                            loads id=L bus=A mw=load
                            """)
                        .study("dispatch")
                        .study("adequacy")
                        .add("variants id=gas replaced_fuel=coal new_fuel=gas")
                        .study("scenarios")
                        .add("factors id=size values=10;20;-5\nchanges field=power_mw storage=S")
                        .data(),
                file);
        return file;
    }

    private int run(Path model, String study, String out, String... more) {
        String setting = study.equals("scenarios") ? "days=3" : "samples=1100";
        return tieline(Stream.concat(
                        Stream.of(
                                "run",
                                model,
                                "--study",
                                study,
                                "--set",
                                setting,
                                "--formats",
                                "csv",
                                "--out",
                                folder.resolve(out)),
                        Stream.of(more))
                .toArray());
    }

    private int merge(String... shards) {
        return tieline(Stream.concat(
                        Stream.of("merge", "--formats", "csv", "--out", folder.resolve("merged")),
                        Stream.of(shards).map(folder::resolve))
                .toArray());
    }

    /** All but the times. The summary has its metrics to the last bit. */
    private Map<Path, String> results(String name) throws IOException {
        Map<Path, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder.resolve(name))) {
            for (Path file :
                    files.filter(it -> it.toString().matches(".*\\.(csv|json)")).toList()) {
                texts.put(
                        folder.resolve(name).relativize(file),
                        Files.readString(file).replaceAll("\"seconds\": \\{[^}]*}", ""));
            }
        }
        assertTrue(texts.size() > 3);
        return texts;
    }

    /** One of the scenarios fails, and there are more shards of them than runs. */
    @ParameterizedTest
    @CsvSource({"scenarios,2,3", "scenarios,11,3", "adequacy,3,0"})
    void mergedShardsEqualASingleRun(String study, int count, int status) throws IOException {
        Path model = model();
        assertEquals(status, run(model, study, "single"), err::toString);
        for (int shard = count; shard >= 1; shard--) {
            assertEquals(
                    0, run(model, study, "shards", "--shard", shard + "/" + count, "--threads", "1"), err::toString);
        }

        assertEquals(status, merge("shards"), err::toString);

        assertEquals(results("single"), results("merged"));
    }

    @Test
    void everyBitOfEveryTableSurvives() {
        for (String name : List.of("scenarios", "adequacy")) {
            PreparedStudy study = PreparedStudy.of(
                    ModelFiles.read(model()),
                    name,
                    name.equals("adequacy") ? Map.of("samples", "900") : Map.of("days", "3"));
            RunOptions options = RunOptions.defaults();
            List<Path> files = IntStream.rangeClosed(1, 3)
                    .mapToObj(it -> ShardFile.write(folder.resolve(name), new Shard(it, 3), study, options, List.of()))
                    .toList();

            assertArrayEquals(cells(study.run(options)), cells(new ShardSet(files).merge(study, options)));
        }
    }

    private static double[] cells(StudyRun run) {
        return run.result().tables().stream()
                .flatMapToDouble(table -> table.numberColumns().stream()
                        .flatMapToDouble(
                                column -> IntStream.range(0, table.rowCount()).mapToDouble(column::get)))
                .toArray();
    }

    private void assertRefused(int status, String... parts) {
        assertEquals(2, status, err::toString);
        Stream.of(parts).forEach(part -> assertTrue(err.toString().contains(part), err::toString));
    }

    @Test
    void shardsThatDoNotMakeOneRunAreRefusedByName() throws IOException {
        Path model = model();
        run(model, "adequacy", "one", "--shard", "1/2");
        run(model, "adequacy", "again", "--shard", "1/2");
        run(model, "adequacy", "two", "--shard", "2/2");
        run(model, "adequacy", "seeded", "--shard", "2/2", "--seed", "5");
        run(model, "adequacy", "scaled", "--shard", "2/2", "--set", "load_scale=2");
        run(model, "adequacy", "third", "--shard", "2/3");

        assertRefused(merge("one"), "'2/2' is missing");
        assertRefused(merge("one", "two", "again"), "Shard 1/2 is also in", "again");
        assertRefused(merge("one", "seeded"), "seeded", "Shard 2/2 has another seed than shard 1/2");
        assertRefused(merge("one", "scaled"), "scaled", "another input");
        assertRefused(merge("one", "third"), "third", "This is shard 2/3");
        Files.writeString(model, Files.readString(model).replace("\"70\"", "\"71\""));
        assertRefused(merge("one", "two"), "The shards had another input");
        Path second = folder.resolve("two/shard-2-of-2.shard");
        Files.write(second, Arrays.copyOf(Files.readAllBytes(second), (int) Files.size(second) - 3));
        assertRefused(merge("one", "two"), "shard-2-of-2.shard", "not a whole shard");
    }

    @Test
    void whatCannotBeSplitSaysSo() {
        Path model = model();

        assertRefused(tieline("run", model, "--shard", "1/2", "--out", folder), "A dispatch study cannot be split");
        assertRefused(run(model, "adequacy", "x", "--shard", "0/2"), "I from 1 to N");
        assertRefused(run(model, "adequacy", "x", "--shard", "1/2", "--set", "precision=0.1"), "leave precision empty");
    }
}
