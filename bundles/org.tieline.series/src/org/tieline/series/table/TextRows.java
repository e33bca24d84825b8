package org.tieline.series.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;

/** The rows of delimited text. */
final class TextRows implements RawRows {
    /** A last line of our own. If it turns up inside a cell, a quote was never closed, which the parser lets pass. */
    private static final String END = "\uFFFF";

    private static final BitSet NONE_TYPED = new BitSet();

    private final Path file;
    private final Place place;
    private final Charset charset;
    private final CsvReader<CsvRecord> csv;
    private final Iterator<CsvRecord> records;
    private boolean skipFirst;
    private long line;

    TextRows(Path file, Place place, Charset charset, char delimiter, boolean skipFirst) {
        this.place = place;
        this.file = file;
        this.charset = charset;
        this.skipFirst = skipFirst;
        try {
            this.csv = CsvReader.builder()
                    .fieldSeparator(delimiter)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(true)
                    .maxBufferSize(Limits.CELL_CHARACTERS)
                    .build(CsvRecordHandler.of(it -> it.maxFields(Limits.COLUMNS)), framed(file, charset, delimiter));
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
        this.records = csv.iterator();
    }

    private static Reader framed(Path file, Charset charset, char delimiter) throws IOException {
        return new FilterReader(new InputStreamReader(Files.newInputStream(file), charset.newDecoder())) {
            private final Reader tail = new StringReader("\n" + END);
            private boolean started;

            @Override
            public int read(char @Nullable [] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (!started && count > 0 && buffer != null && buffer[offset] == '\uFEFF') {
                    buffer[offset] = ' ';
                }
                if (!started && count > 0 && buffer != null) {
                    disarmComments(CharBuffer.wrap(buffer, offset, count).slice(), delimiter);
                }
                started = true;
                return count < 0 ? tail.read(buffer, offset, length) : count;
            }
        };
    }

    /** A quote within a comment above the table, as in a line of JSON, opens no cell. */
    private static void disarmComments(CharBuffer start, char delimiter) {
        Matcher comment = Pattern.compile("\\G\\s*+#[^\\r\\n]*+").matcher(start.toString());
        while (comment.find()) {
            String before = comment.group().replaceFirst(" *\".*", "");
            if (!before.endsWith(String.valueOf(delimiter))) {
                IntStream.range(comment.start(), comment.end())
                        .filter(at -> start.get(at) == '"')
                        .forEach(at -> start.put(at, '\''));
            }
        }
    }

    @Override
    public @Nullable RawRow next() {
        try {
            if (skipFirst) {
                skipFirst = false;
                records.next();
            }
            return records.hasNext() ? convert(records.next()) : null;
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CharacterCodingException) {
                throw new InputException(
                        place,
                        "This is not text in " + charset.name() + ". Name its character set with "
                                + ReadOption.ENCODING.offer("NAME") + ".");
            }
            throw InputException.cannotRead(file, e.getCause());
        } catch (CsvParseException e) {
            throw new InputException(
                    place.atLine(line + 1),
                    "This is not a row of a table. Check that each double quote is closed. The limits are "
                            + Wording.count(Limits.COLUMNS, "column") + ", and "
                            + Wording.count(Limits.CELL_CHARACTERS, "character") + " in a cell.");
        }
    }

    private @Nullable RawRow convert(CsvRecord record) {
        line = record.getStartingLineNumber();
        String[] cells = new String[record.getFieldCount()];
        if (record.getField(cells.length - 1).endsWith(END) && !records.hasNext()) {
            if (cells.length == 1 && record.getField(0).equals(END)) {
                return null;
            }
            throw new InputException(
                    place.atLine(line),
                    "A double quote is opened here and never closed. Close it; the file may be cut short.");
        }
        for (int at = 0; at < cells.length; at++) {
            String cell = SpreadsheetText.strip(record.getField(at));
            // Exports write ="007" to keep a spreadsheet from dropping the zeros.
            boolean wrapped = cell.length() > 3 && cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1;
            cells[at] = wrapped
                    ? cell.substring(2, cell.length() - 1)
                    : SpreadsheetText.unescape(SpreadsheetText.unguard(cell));
        }
        return new RawRow(line, Arrays.asList(cells), NONE_TYPED);
    }

    @Override
    public void close() {
        try {
            csv.close();
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }
}
