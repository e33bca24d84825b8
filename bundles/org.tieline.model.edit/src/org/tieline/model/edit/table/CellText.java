package org.tieline.model.edit.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.base.Numbers;
import org.tieline.model.meta.BadValueException;
import org.tieline.series.table.SpreadsheetText;

/** Blocks of cells as spreadsheets put them on the clipboard, and the order of cells. */
public final class CellText {

    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int PADDED_DIGITS = 12;

    private CellText() {}

    /** @throws BadValueException if its quotes do not pair up */
    public static List<List<String>> parse(String text) {
        try {
            return CsvReader.builder()
                    .fieldSeparator('\t')
                    .skipEmptyLines(false)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .ofCsvRecord(text)
                    .stream()
                    .map(line -> line.getFields().stream()
                            .map(SpreadsheetText::unguard)
                            .toList())
                    .toList();
        } catch (CsvParseException e) {
            throw new BadValueException("The clipboard does not hold a table. Copy the cells again.");
        }
    }

    /** Text that a spreadsheet would run as a formula gets an apostrophe, which {@link #parse} takes off again. */
    public static String format(List<List<String>> block) {
        return block.stream()
                .map(line -> line.stream()
                        .map(CellText::guarded)
                        .collect(Collectors.joining("\t", "", System.lineSeparator())))
                .collect(Collectors.joining());
    }

    private static String guarded(String cell) {
        String text = SpreadsheetText.guard(cell);
        return text.chars().anyMatch(it -> "\t\r\n\"".indexOf(it) >= 0) ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** Numbers by value, then text with "Bus 2" before "Bus 10". Empty cells come last either way. */
    public static List<Integer> order(int count, IntFunction<String> cells, boolean descending) {
        Comparator<Key> rising = Comparator.comparingDouble(Key::number).thenComparing(Key::text);
        Comparator<Key> emptyLast = Comparator.comparing(it -> it.text().isEmpty());
        return IntStream.range(0, count)
                .mapToObj(row -> key(row, cells.apply(row)))
                .sorted(emptyLast.thenComparing(descending ? rising.reversed() : rising))
                .map(Key::row)
                .toList();
    }

    private static Key key(int row, String cell) {
        String padded = DIGITS.matcher(cell.toLowerCase(Locale.ROOT))
                .replaceAll(it ->
                        "0".repeat(Math.max(0, PADDED_DIGITS - it.group().length())) + it.group());
        return new Key(row, Numbers.parse(cell).orElse(Double.POSITIVE_INFINITY), padded);
    }

    private record Key(int row, double number, String text) {}
}
