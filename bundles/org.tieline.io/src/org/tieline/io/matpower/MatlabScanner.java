package org.tieline.io.matpower;

import org.tieline.base.InputException;
import org.tieline.base.Place;

/** Steps through MATLAB text, past comments and continuations, and keeps count of lines. */
final class MatlabScanner {
    static final char END = '\0';

    private final String text;
    private final Place file;
    private int position;
    private int line = 1;

    /** Lines end in a line feed alone. */
    MatlabScanner(String text, Place file) {
        this.text = text;
        this.file = file;
    }

    Place place() {
        return file.atLine(line);
    }

    int position() {
        return position;
    }

    boolean atEnd() {
        peek();
        return position >= text.length();
    }

    /** The next character that is not a space, a comment or a continuation. The end of a line counts. */
    char peek() {
        while (position < text.length()) {
            char next = text.charAt(position);
            if (next == ' ' || next == '\t') {
                position++;
            } else if (next == '%' || next == '#') {
                skipComment();
            } else if (text.startsWith("...", position)) {
                position = lineEnd(position);
                advance();
            } else {
                return next;
            }
        }
        return END;
    }

    private void skipComment() {
        int depth = 0;
        do {
            String whole = text.substring(text.lastIndexOf('\n', position - 1) + 1, lineEnd(position))
                    .strip();
            depth += whole.equals("%{") ? 1 : whole.equals("%}") ? -1 : 0;
            position = lineEnd(position);
            if (depth > 0) {
                advance();
            }
        } while (depth > 0 && position < text.length());
    }

    private int lineEnd(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    void advance() {
        if (position < text.length() && text.charAt(position++) == '\n') {
            line++;
        }
    }

    boolean take(char wanted) {
        boolean found = peek() == wanted;
        if (found) {
            advance();
        }
        return found;
    }

    /** A name or a number: everything up to the next space or punctuation. Empty if that comes first. */
    String word() {
        peek();
        int start = position;
        while (position < text.length()
                && " \t\n,;=[]{}'\"%#".indexOf(text.charAt(position)) < 0
                && !text.startsWith("...", position)) {
            position++;
        }
        return text.substring(start, position);
    }

    /** One entry of a matrix. As in MATLAB, {@code 1 - 2} and {@code (1 -2)} are one, and {@code 1 -2} are two. */
    String entry() {
        StringBuilder entry = new StringBuilder();
        int open = 0;
        for (String part = word(); !part.isEmpty(); part = word()) {
            entry.append(entry.isEmpty() ? "" : " ").append(part);
            open += (int) (part.chars().filter(it -> it == '(').count()
                    - part.chars().filter(it -> it == ')').count());
            boolean binary =
                    "*/^".indexOf(peek()) >= 0 || text.startsWith("+ ", position) || text.startsWith("- ", position);
            if (open <= 0 && !binary && "+-*/^".indexOf(part.charAt(part.length() - 1)) < 0) {
                break;
            }
        }
        return entry.toString();
    }

    /** Text in quotes, in which a doubled quote stands for one. */
    String quoted() {
        char quote = peek();
        StringBuilder content = new StringBuilder();
        do {
            int close = text.indexOf(quote, position + 1);
            if (close < 0 || close > lineEnd(position)) {
                throw new InputException(place(), "A quote is not closed. Close it on the same line.");
            }
            content.append(text, position, close);
            position = close + 1;
        } while (position < text.length() && text.charAt(position) == quote);
        return content.substring(1);
    }

    void skipLine() {
        while (!atEnd() && peek() != '\n') {
            advance();
        }
    }

    /** Goes back to where a statement began, and returns it up to its semicolon or line end, without comments. */
    String statementFrom(int start, int startLine) {
        position = start;
        line = startLine;
        StringBuilder statement = new StringBuilder();
        for (int before = position; !atEnd() && peek() != '\n' && peek() != ';'; before = position) {
            statement.append(position > before ? " " : "").append(peek());
            advance();
        }
        return statement.toString().strip();
    }
}
