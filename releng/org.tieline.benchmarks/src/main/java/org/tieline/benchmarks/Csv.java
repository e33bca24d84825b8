package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A table that has no comma within a cell, as the reference results and Tieline's results for them do. */
record Csv(List<String> headings, List<String[]> rows) {
    static Csv read(Path file) throws IOException {
        List<String[]> lines = Files.readAllLines(file).stream()
                .map(line -> line.replace("\"", "").split(",", -1))
                .toList();
        return new Csv(List.of(lines.get(0)), lines.subList(1, lines.size()));
    }

    /** The numbers in the columns after the first whose headings are chosen, row by row. */
    DoubleStream numbers(Predicate<String> chosen) {
        int[] columns = IntStream.range(1, headings.size())
                .filter(column -> chosen.test(headings.get(column)))
                .toArray();
        return rows.stream()
                .flatMapToDouble(row -> IntStream.of(columns).mapToDouble(column -> Double.parseDouble(row[column])));
    }
}
