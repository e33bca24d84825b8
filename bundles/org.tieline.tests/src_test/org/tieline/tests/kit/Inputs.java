package org.tieline.tests.kit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.core.Element;
import org.tieline.series.TimeSeries;
import org.tieline.series.table.ReadOptions;
import org.tieline.study.PreparedStudy;
import org.tieline.study.RunOptions;
import org.tieline.study.result.StudyResult;

/** Short ways to write an input, read it and look at what came of it. */
public final class Inputs {
    private Inputs() {}

    public static Path write(Path file, String text) {
        return write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static Path write(Path file, byte[] bytes) {
        try {
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Pairs of a table's name and its text, as a folder of CSV files. */
    public static Path folder(Path folder, String... tables) {
        for (int at = 0; at < tables.length; at += 2) {
            write(folder.resolve(tables[at] + ".csv"), tables[at + 1]);
        }
        return folder;
    }

    /** The options are written as "dates=day-first; labels=ending". */
    public static ModelData read(Path input, String options) {
        return ModelFormats.read(input, ReadOptions.NONE.withAll(options));
    }

    public static StudyResult dispatch(ModelData data, String... settings) {
        Map<String, String> overrides = new LinkedHashMap<>();
        Stream.of(settings).map(it -> it.split("=", 2)).forEach(pair -> overrides.put(pair[0], pair[1]));
        StudyResult result = PreparedStudy.of(data, "dispatch", overrides)
                .run(RunOptions.defaults())
                .result();
        assertTrue(result.passedAllChecks());
        return result;
    }

    public static double[] values(TimeSeries series) {
        return IntStream.range(0, series.axis().count())
                .mapToDouble(series::value)
                .toArray();
    }

    public static double[] column(StudyResult result, String table, String column) {
        return IntStream.range(0, result.table(table).rowCount())
                .mapToDouble(result.table(table).numbers(column)::get)
                .toArray();
    }

    public static <T extends Element> T find(List<T> elements, String id) {
        return elements.stream()
                .filter(it -> it.getId().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + id));
    }

    public static void assertRefused(Runnable action, String... parts) {
        assertMentions(List.of(assertThrows(InputException.class, action::run).getMessage()), parts);
    }

    public static void assertNoted(ModelData data, String... parts) {
        assertMentions(data.origin().notes(), parts);
    }

    /** One of the sentences has all the parts. */
    public static void assertMentions(List<String> sentences, String... parts) {
        assertTrue(
                sentences.stream().anyMatch(it -> Stream.of(parts).allMatch(it::contains)),
                () -> List.of(parts) + " is not in " + sentences);
    }
}
