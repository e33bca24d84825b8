package org.tieline.series.table;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;

/** Opens delimited text. */
final class TextFile {
    /** In order of precedence: a file with semicolons may well have decimal commas, but hardly the reverse. */
    private static final String DELIMITERS = "\t;,|";

    private static final int SAMPLE_CHARACTERS = 1 << 20;
    private static final int SAMPLE_LINES = 200;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\s*-?[\\d.]+,\\d+([eE][+-]?\\d+)?\\s*");

    private TextFile() {}

    static TableFile open(Path file, Place place, ReadOptions options) throws IOException {
        Charset charset = TextEncoding.of(file, options);
        List<String> notes = new ArrayList<>();
        if (charset.equals(TextEncoding.WINDOWS)
                && options.get(ReadOption.ENCODING).isEmpty()) {
            notes.add(file.getFileName()
                    + " is not UTF-8, and was read as windows-1252. If its letters look wrong, name its code page with "
                    + ReadOption.ENCODING.offer("NAME") + ".");
        }
        List<String> lines = sample(file, charset);
        // Excel obeys a first line such as "sep=;".
        boolean declared = !lines.isEmpty() && lines.get(0).matches("(?i)sep=[\t;,|]");
        char delimiter = options.get(ReadOption.DELIMITER)
                .map(it -> ",;\t|".charAt(ReadOption.DELIMITER.choices().indexOf(it)))
                .orElseGet(() -> declared ? lines.get(0).charAt(4) : delimiter(lines, file, options));
        Supplier<RawRows> rows = () -> new TextRows(file, place, charset, delimiter, declared);
        Sheet whole = new Sheet(TableFile.stem(file), place, delimiter, rows);
        if (WeatherFile.appearsIn(whole)) {
            notes.add(file.getFileName() + " is an EPW file. Its fields after the sky cover were not read.");
            return new TableFile(List.of(WeatherFile.of(whole)), notes, () -> {});
        }
        return new TableFile(
                RecordSections.appearIn(whole)
                        ? RecordSections.of(whole)
                        : List.of(RecordSections.headedByH(whole).orElse(whole)),
                notes,
                () -> {});
    }

    /** The first lines that are not blank, with quoted text taken out. */
    private static List<String> sample(Path file, Charset charset) throws IOException {
        CharBuffer buffer = CharBuffer.allocate((int) Math.min(SAMPLE_CHARACTERS, Files.size(file) + 1));
        try (Reader in = new InputStreamReader(Files.newInputStream(file), charset)) {
            int count = 0;
            while (buffer.hasRemaining() && count >= 0) {
                count = in.read(buffer);
            }
        }
        return QUOTED.matcher(buffer.flip().toString().replace("\uFEFF", ""))
                .replaceAll("q")
                .lines()
                .filter(it -> !it.isBlank())
                .limit(SAMPLE_LINES)
                .toList();
    }

    /** The delimiter that splits the most lines into the same number of cells. */
    private static char delimiter(List<String> lines, Path file, ReadOptions options) {
        char best = ',';
        long mostLines = 0;
        for (char candidate : DELIMITERS.toCharArray()) {
            long agreeing = lines.stream()
                    .map(line -> line.chars().filter(c -> c == candidate).count())
                    .filter(count -> count > 0)
                    .collect(Collectors.groupingBy(count -> count, Collectors.counting()))
                    .values()
                    .stream()
                    .max(Comparator.naturalOrder())
                    .orElse(0L);
            // Semicolons, tabs or bars in a few lines only are part of the text.
            long having =
                    lines.stream().filter(line -> line.indexOf(candidate) >= 0).count();
            long score = candidate != ',' && having == lines.size() ? having : agreeing;
            if (score > mostLines
                    && (candidate == ','
                            || 2 * having > lines.size()
                            || lines.stream().noneMatch(it -> it.contains(",")) && having > 1)) {
                best = candidate;
                mostLines = score;
            }
        }
        return best == ',' && isOneColumnWithDecimalCommas(lines, file, options) ? ';' : best;
    }

    private static boolean isOneColumnWithDecimalCommas(List<String> lines, Path file, ReadOptions options) {
        if (lines.size() < 2
                || lines.stream().noneMatch(DECIMAL_COMMA.asMatchPredicate())
                || !lines.stream()
                        .skip(1)
                        .allMatch(it -> DECIMAL_COMMA.matcher(it).matches() || it.matches("\\s*-?\\d+\\s*"))) {
            return false;
        }
        if (DECIMAL_COMMA.matcher(lines.get(0)).matches()
                && options.get(ReadOption.DECIMAL).isEmpty()) {
            throw new InputException(
                    Place.of(file),
                    Wording.quote(lines.get(0)) + " could be one number or two. Settle it with "
                            + ReadOption.DECIMAL.offer() + ".");
        }
        return DECIMAL_COMMA.matcher(lines.get(0)).matches()
                ? options.is(ReadOption.DECIMAL, "comma")
                : !lines.get(0).contains(",");
    }
}
