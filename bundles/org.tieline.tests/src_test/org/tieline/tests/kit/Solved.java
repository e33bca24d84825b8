package org.tieline.tests.kit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import org.tieline.model.ModelData;
import org.tieline.study.PreparedStudy;
import org.tieline.study.RunOptions;
import org.tieline.study.result.Check;
import org.tieline.study.result.Column;
import org.tieline.study.result.StudyResult;
import org.tieline.study.result.Table;

/** A result that has passed all its own checks, with short ways to read it. */
public record Solved(StudyResult result, List<String> ignored) {
    public static final double EXACT = 1e-6;

    public Solved(StudyResult result) {
        this(result, List.of());
    }

    /** Settings are KEY=VALUE. */
    public static Solved of(ModelData data, String kind, RunOptions options, String... settings) {
        Map<String, String> overrides = new LinkedHashMap<>();
        Stream.of(settings).map(setting -> setting.split("=", 2)).forEach(pair -> overrides.put(pair[0], pair[1]));
        PreparedStudy study = PreparedStudy.of(data, kind, overrides);
        StudyResult result = study.run(options).result();
        for (Check check : result.checks()) {
            assertTrue(
                    check.passed(),
                    () -> check.name() + ": " + check.found().value() + " against "
                            + check.expected().value());
        }
        return new Solved(result, study.ignored());
    }

    public double metric(String name) {
        return result.metric(name).value();
    }

    public double[] column(String table, String column) {
        Table found = result.table(table);
        return IntStream.range(0, found.rowCount())
                .mapToDouble(found.numbers(column)::get)
                .toArray();
    }

    public List<String> texts(String table, String column) {
        Table found = result.table(table);
        return IntStream.range(0, found.rowCount())
                .mapToObj(((Column.OfText) found.column(column)).cells())
                .toList();
    }

    /** A cell of the row whose first column holds the id. */
    public double total(String table, String id, String column) {
        return column(table, column)[
                texts(table, result.table(table).columns().get(0).name()).indexOf(id)];
    }

    public Solved has(String table, String column, double... expected) {
        assertArrayEquals(
                expected,
                column(table, column),
                EXACT,
                () -> table + " " + column + " is " + Arrays.toString(column(table, column)));
        return this;
    }

    public Solved hasPrices(String bus, double... expected) {
        return has("prices", bus, expected);
    }

    public Solved hasOutput(String generator, double... expected) {
        return has("dispatch", generator, expected);
    }

    public Solved hasFlows(String line, double... expected) {
        return has("flows", line, expected);
    }

    public Solved hasMetric(String name, double expected) {
        assertEquals(expected, metric(name), EXACT * (1 + Math.abs(expected) / 1e3), name);
        return this;
    }

    public Solved hasTotal(String table, String id, String column, double expected) {
        assertEquals(
                expected,
                total(table, id, column),
                EXACT * (1 + Math.abs(expected) / 1e3),
                table + " " + id + " " + column);
        return this;
    }

    public Solved warns(String... parts) {
        return mentions(
                Stream.concat(ignored.stream(), result.warnings().stream()).toList(), parts);
    }

    public Solved assumes(String... parts) {
        return mentions(result.assumptions(), parts);
    }

    private Solved mentions(List<String> sentences, String... parts) {
        assertTrue(sentences.stream().anyMatch(it -> Stream.of(parts).allMatch(it::contains)), sentences::toString);
        return this;
    }

    public static void assertFails(Class<? extends RuntimeException> type, Executable run, String... parts) {
        String message = assertThrows(type, run).getMessage();
        Stream.of(parts).forEach(part -> assertTrue(message.contains(part), message));
    }
}
