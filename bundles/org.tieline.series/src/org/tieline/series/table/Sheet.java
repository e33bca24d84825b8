package org.tieline.series.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Place;
import org.tieline.base.Wording;

/** A table that can be read again and again: a text file, a section of one, or a sheet of a workbook. */
public final class Sheet {
    private final String name;
    private final Place place;
    private final char delimiter;
    private final Supplier<RawRows> rows;

    /** @param delimiter 0 in a workbook */
    Sheet(String name, Place place, char delimiter, Supplier<RawRows> rows) {
        this.name = name;
        this.place = place;
        this.delimiter = delimiter;
        this.rows = rows;
    }

    /** The sheet's name, or the file's without its ending. */
    public String name() {
        return name;
    }

    public Place place() {
        return place;
    }

    char delimiter() {
        return delimiter;
    }

    /** The rows that are not blank, within the limits. */
    RawRows rows() {
        RawRows all = rows.get();
        return new RawRows() {
            private long count;

            @Override
            public @Nullable RawRow next() {
                for (RawRow row = all.next(); row != null; row = all.next()) {
                    if (++count > Limits.ROWS) {
                        throw Limits.exceeded(place, "It has too many rows", Wording.count(Limits.ROWS, "row"));
                    }
                    if (!row.isBlank()) {
                        return row;
                    }
                }
                return null;
            }

            @Override
            public void close() {
                all.close();
            }
        };
    }

    /** @param rules each pass takes a new one, which gives the cells of a row: none to leave it out */
    Sheet rewritten(String newName, Supplier<Function<RawRow, List<String>>> rules) {
        return new Sheet(newName, place, delimiter, () -> new RawRows() {
            private final RawRows all = rows();
            private final Function<RawRow, List<String>> rule = rules.get();

            @Override
            public @Nullable RawRow next() {
                RawRow row = all.next();
                return row == null ? null : new RawRow(row.line(), rule.apply(row), row.typed());
            }

            @Override
            public void close() {
                all.close();
            }
        });
    }

    /** Whether it is an unused sheet of a workbook. An empty file is more likely a failed export, and is refused. */
    public boolean isBlankPage() {
        return delimiter == 0 && top(1).isEmpty();
    }

    /** The first rows that are not blank. */
    public List<RawRow> top(int count) {
        List<RawRow> top = new ArrayList<>();
        try (RawRows all = rows()) {
            for (RawRow row = all.next(); row != null; row = top.size() < count ? all.next() : null) {
                top.add(row);
            }
        }
        return top;
    }
}
