package org.tieline.io.psse;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.series.table.Limits;

/** The lines of a RAW file as fields, which commas or blanks separate. A slash starts a comment. */
final class RawLines {

    private final Iterator<String> lines;
    private final Place file;
    private int number;
    private String text = "";
    private List<String> ahead = List.of();

    RawLines(String content, Place file) {
        // DOS ends a file with Control-Z.
        this.lines = content.replace('\u001A', ' ').lines().iterator();
        this.file = file;
    }

    /** The line that was last looked at. */
    Place place() {
        return file.atLine(number);
    }

    /** That line, with its comment. */
    String text() {
        return text;
    }

    /** Passes a line of free text, which may be blank. */
    void skipTitle() {
        if (lines.hasNext()) {
            lines.next();
            number++;
        }
    }

    /** The next line that has fields; empty at the end of the file. */
    List<String> peek() {
        while (ahead.isEmpty() && lines.hasNext()) {
            number++;
            text = lines.next().strip();
            ahead = text.startsWith("@!") ? List.of() : split();
        }
        return ahead;
    }

    /** A line Q ends the data, whatever sections are left. */
    boolean atQuit() {
        return !peek().isEmpty() && peek().get(0).equalsIgnoreCase("Q") && text.charAt(0) > '\'';
    }

    List<String> next() {
        if (peek().isEmpty() || atQuit()) {
            throw new InputException(place(), "It lacks its last lines, so it may be cut short. Get it again.");
        }
        List<String> fields = ahead;
        ahead = List.of();
        return fields;
    }

    /** Passes the 0 that ends a section, if that is next. */
    boolean takeEnd() {
        if (atQuit()) {
            return true;
        }
        return !peek().isEmpty() && text.charAt(0) == '0' && peek().get(0).equals("0") && !next().isEmpty();
    }

    private List<String> split() {
        List<String> fields = new ArrayList<>();
        boolean afterComma = false;
        for (int at = 0; at < text.length() && text.charAt(at) != '/'; ) {
            if (fields.size() > Limits.COLUMNS) {
                throw Limits.exceeded(place(), "It has too many fields", Wording.count(Limits.COLUMNS, "field"));
            }
            boolean quoted = text.charAt(at) == '\'' || text.charAt(at) == '"';
            int end = quoted ? closingQuote(at, afterComma) : wordEnd(at);
            fields.add(text.substring(quoted ? at + 1 : at, end).strip());
            at = pastBlanks(quoted ? end + 1 : end);
            afterComma = text.startsWith(",", at);
            at = afterComma ? pastBlanks(at + 1) : at;
        }
        return fields;
    }

    private int wordEnd(int from) {
        int at = from;
        while (at < text.length() && " \t,/".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return at;
    }

    private int pastBlanks(int from) {
        int at = from;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            at++;
        }
        return at;
    }

    /** PSS/E writes a name such as O'NEIL as it is, so a quote closes only where a field can end. */
    private int closingQuote(int open, boolean afterComma) {
        char quote = text.charAt(open);
        int beforeBlank = -1;
        for (int at = open + 1; at < text.length() && (beforeBlank < 0 || afterComma && text.charAt(at) != ','); at++) {
            if (text.charAt(at) == quote) {
                int next = pastBlanks(at + 1);
                if (next == text.length() || ",/".indexOf(text.charAt(next)) >= 0) {
                    return beforeBlank >= 0 && text.lastIndexOf(quote, at - 1) > beforeBlank ? beforeBlank : at;
                }
                beforeBlank = beforeBlank < 0 && next > at + 1 ? at : beforeBlank;
            }
        }
        if (beforeBlank < 0) {
            throw new InputException(place(), "A quote is not closed. Close it on the same line.");
        }
        return beforeBlank;
    }
}
