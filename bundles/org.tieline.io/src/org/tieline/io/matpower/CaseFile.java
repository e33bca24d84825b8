package org.tieline.io.matpower;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.series.table.TextEncoding;

/**
 * The fields of a MATPOWER case file. Such a file is a program; this reads assignments of plain values, applies
 * {@link CaseStatements} and refuses any other statement, since to skip one could change the case in silence.
 */
final class CaseFile {
    private final Place file;
    private final MatlabScanner scanner;
    private final Map<String, List<CaseRow>> matrices = new HashMap<>();
    private final Map<String, List<String>> texts = new HashMap<>();
    private final Set<String> unread = new TreeSet<>();
    private final List<Statement> refused = new ArrayList<>();
    private final List<String> applied = new ArrayList<>();
    private final CaseStatements statements = new CaseStatements(this::matrixNamed);
    private String prefix = "mpc.";

    private CaseFile(String text, Place file) {
        this.file = file;
        this.scanner = new MatlabScanner(text, file);
    }

    static CaseFile read(Path path, Consumer<String> notes) {
        CaseFile parsed = new CaseFile(TextEncoding.decode(path, notes), Place.of(path));
        while (!parsed.scanner.atEnd()) {
            if (!parsed.scanner.take('\n') && !parsed.scanner.take(';') && !parsed.scanner.take(',')) {
                parsed.readStatement();
            }
        }
        parsed.refuseOtherStatements();
        if (!parsed.applied.isEmpty()) {
            notes.accept("These statements were applied to the tables: " + Wording.list(parsed.applied) + ".");
        }
        return parsed;
    }

    private void readStatement() {
        Place place = scanner.place();
        int start = scanner.position();
        String name = scanner.word();
        if (name.equals("function")) {
            scanner.take('[');
            String result = scanner.word();
            if (result.equals("baseMVA")) {
                throw new InputException(
                        place, "This is a case of format version 1. Convert it in MATPOWER with savecase.");
            }
            prefix = result + ".";
            scanner.skipLine();
        } else if (name.equals("end") || name.equals("endfunction")) {
            scanner.statementFrom(start, (int) place.line());
        } else if (!(name.startsWith(prefix)
                && name.matches("[\\w.]+")
                && scanner.take('=')
                && readValue(name.substring(prefix.length())))) {
            String text = scanner.statementFrom(start, (int) place.line());
            if (!refused.isEmpty() || !statements.apply(text)) {
                refused.add(new Statement(text, place));
            } else if (text.startsWith(prefix)) {
                applied.add(text);
            }
        }
    }

    private List<CaseRow> matrixNamed(String name) {
        return name.startsWith(prefix) ? matrices.getOrDefault(name.substring(prefix.length()), List.of()) : List.of();
    }

    /** Returns whether the whole of the statement's right side was a plain value. */
    private boolean readValue(String field) {
        unread.add(field);
        Place place = scanner.place();
        char first = scanner.peek();
        if (scanner.take('[')) {
            matrices.put(field, readMatrix(field, place));
        } else if (scanner.take('{')) {
            texts.put(field, readCells(field, place));
        } else if (first == '\'' || first == '"') {
            texts.put(field, List.of(scanner.quoted()));
        } else {
            OptionalDouble number = number(scanner.entry());
            if (number.isEmpty()) {
                return false;
            }
            matrices.put(field, List.of(new CaseRow(field, new double[] {number.getAsDouble()}, place)));
        }
        return scanner.atEnd() || ";,\n".indexOf(scanner.peek()) >= 0;
    }

    private List<CaseRow> readMatrix(String field, Place opened) {
        List<CaseRow> rows = new ArrayList<>();
        while (!scanner.take(']')) {
            if (scanner.atEnd()) {
                throw new InputException(
                        opened,
                        "The file ends before mpc." + field
                                + " is closed with ']'. It may be cut short; get it again.");
            }
            if (!scanner.take('\n') && !scanner.take(';')) {
                CaseRow row = readRow(field);
                if (!rows.isEmpty() && row.values().length != rows.get(0).values().length) {
                    throw row.fault(
                            "This row of mpc." + field + " has " + row.values().length + " values, and the first has "
                                    + rows.get(0).values().length + ". Give all rows the same number.");
                }
                rows.add(row);
            }
        }
        return rows;
    }

    private CaseRow readRow(String field) {
        Place place = scanner.place();
        DoubleStream.Builder values = DoubleStream.builder();
        while (!scanner.atEnd() && ";\n]".indexOf(scanner.peek()) < 0) {
            String word = scanner.entry();
            values.add(number(word)
                    .orElseThrow(() -> new InputException(
                            scanner.place(),
                            Wording.quote(word.isEmpty() ? String.valueOf(scanner.peek()) : word)
                                    + " in mpc." + field
                                    + " is not a number. Write a plain number, or close the matrix"
                                    + " with ']' before it.")));
            scanner.take(',');
        }
        return new CaseRow(field, values.build().toArray(), place);
    }

    private List<String> readCells(String field, Place opened) {
        List<String> cells = new ArrayList<>();
        while (!scanner.take('}')) {
            if (scanner.atEnd()) {
                throw new InputException(
                        opened,
                        "The file ends before mpc." + field
                                + " is closed with '}'. It may be cut short; get it again.");
            }
            if (scanner.peek() == '\'' || scanner.peek() == '"') {
                cells.add(scanner.quoted().strip());
            } else {
                scanner.advance();
            }
        }
        return cells;
    }

    private OptionalDouble number(String word) {
        return switch (word) {
            case "Inf", "inf", "+Inf", "+inf" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
            case "-Inf", "-inf" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
            case "NaN", "nan" -> OptionalDouble.of(Double.NaN);
            default -> {
                OptionalDouble plain = Numbers.parse(word);
                yield plain.isPresent() ? plain : statements.evaluate(word);
            }
        };
    }

    /** Names a statement that changes the case, if there is one, rather than one that only prepares for it. */
    private void refuseOtherStatements() {
        if (!refused.isEmpty()) {
            Statement named = refused.stream()
                    .filter(it -> it.text().startsWith(prefix))
                    .findFirst()
                    .orElse(refused.get(0));
            throw new InputException(
                    named.place(),
                    "Tieline cannot apply the statement " + Wording.quote(named.text())
                            + ". Save the case as plain numbers: in MATPOWER, savecase('plain.m', loadcase('this"
                            + " case')).");
        }
    }

    /** Empty if the file has no such matrix. */
    List<CaseRow> rows(String field) {
        unread.remove(field);
        return matrices.getOrDefault(field, List.of());
    }

    List<CaseRow> requiredRows(String field) {
        if (!matrices.containsKey(field) || rows(field).isEmpty() && !field.equals("branch")) {
            throw new InputException(file, "It has no mpc." + field + ", which every MATPOWER case needs. Add it.");
        }
        return rows(field);
    }

    /** The text for each row of a matrix; empty, and left unread, unless there is exactly one for each. */
    List<String> textsByRow(String field, int rowCount) {
        List<String> found = texts.getOrDefault(field, List.of());
        if (found.size() != rowCount) {
            return List.of();
        }
        unread.remove(field);
        return found;
    }

    /** The fields that nobody has asked for. */
    List<String> unreadFields() {
        return unread.stream()
                .filter(field -> !field.equals("version"))
                .map(field -> "mpc." + field)
                .toList();
    }

    private record Statement(String text, Place place) {}
}
