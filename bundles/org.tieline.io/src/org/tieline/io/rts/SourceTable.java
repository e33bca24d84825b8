package org.tieline.io.rts;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.series.table.Headings;
import org.tieline.series.table.NumberText;
import org.tieline.series.table.Reading;
import org.tieline.series.table.TableFile;
import org.tieline.series.table.TableReader;

/** A table of the source data, whose columns are found by their headings. */
final class SourceTable {
    private final TableReader table;
    private final List<String> keys;

    private SourceTable(TableReader table) {
        this.table = table;
        this.keys = table.headings().stream().map(Headings::key).toList();
    }

    /** Calls the action with the table at each of its rows. */
    static void each(Path file, Reading reading, ModelDraft draft, String firstHeading, Consumer<SourceTable> action) {
        each(file, reading, draft, List.of(firstHeading), action);
    }

    static void each(
            Path file, Reading reading, ModelDraft draft, Collection<String> headings, Consumer<SourceTable> action) {
        draft.addFile(file);
        try (TableFile opened = reading.open(file)) {
            if (opened.sheets().isEmpty()) {
                throw new InputException(Place.of(file), "It has no table. Get the file again.");
            }
            try (TableReader table = new TableReader(
                    opened.sheets().get(0),
                    reading,
                    TableReader.knowing(headings.stream().map(Headings::key).collect(Collectors.toSet())))) {
                SourceTable rows = new SourceTable(table);
                while (table.next()) {
                    table.requireHeadingsFrom(table.headings().size());
                    action.accept(rows);
                }
            }
        }
    }

    private int column(String heading) {
        int column = keys.indexOf(Headings.key(heading));
        if (column < 0) {
            throw new InputException(
                    table.place().atLine(0),
                    "There is no column " + Wording.quote(heading) + ". " + Wording.suggest(heading, table.headings()));
        }
        return column;
    }

    String text(String heading) {
        return table.text(column(heading));
    }

    boolean has(String heading) {
        return keys.contains(Headings.key(heading));
    }

    /** For a column that the format does not require. */
    String text(String heading, String otherwise) {
        return has(heading) && !text(heading).isEmpty() ? text(heading) : otherwise;
    }

    double number(String heading) {
        return table.number(column(heading));
    }

    /** For a column that older releases lack, or that has NA where it does not apply. */
    double number(String heading, double otherwise) {
        return has(heading) && !NumberText.isMissing(text(heading)) ? number(heading) : otherwise;
    }

    /** The items of a cell such as "(1,2,3)". */
    List<String> list(String heading) {
        return Stream.of(text(heading).replaceAll("[()]", "").split(","))
                .map(String::strip)
                .filter(it -> !it.isEmpty())
                .toList();
    }

    /** The element that a cell names. */
    <@NonNull T> T lookUp(String heading, String name, Map<String, T> known) {
        return Headings.find(name, known)
                .orElseThrow(() -> new InputException(
                        table.place(column(heading)),
                        Wording.quote(name) + " is not in the other tables. " + Wording.suggest(name, known.keySet())));
    }

    List<String> headings() {
        return table.headings();
    }

    Place place() {
        return table.place();
    }
}
