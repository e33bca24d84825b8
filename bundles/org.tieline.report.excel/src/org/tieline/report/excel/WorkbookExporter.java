package org.tieline.report.excel;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tieline.base.AtomicFiles;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.Exporter;
import org.tieline.io.ModelFormats;
import org.tieline.io.tables.InputTable;
import org.tieline.io.tables.ModelTables;
import org.tieline.model.ModelData;
import org.tieline.model.meta.HonouredFields;
import org.tieline.series.table.Poi;
import org.tieline.series.table.SpreadsheetText;

/** Writes a whole model as a workbook, a sheet for each table, which is read again without loss. */
public final class WorkbookExporter implements Exporter {
    @Override
    public String description() {
        return "a workbook (.xlsx)";
    }

    @Override
    public boolean canWrite(Path output) {
        return ModelFormats.hasEnding(output, ".xlsx") && !Files.isDirectory(output);
    }

    @Override
    public HonouredFields honoured() {
        return HonouredFields.PASSED_ON;
    }

    @Override
    public List<String> write(ModelData data, Path output) {
        List<InputTable> tables = ModelTables.of(data);
        tables.forEach(table -> requireFits(table, output));
        Poi.prepare();
        AtomicFiles.write(
                output,
                out -> Book.write(data.title(), out, book -> {
                    for (InputTable table : tables) {
                        String name = book.reserveName(table.name());
                        if (!name.equals(table.name())) {
                            throw new IllegalStateException("No sheet can be named " + table.name());
                        }
                        new TableSheet(name, "", "", table.rowCount(), SheetColumns.keyed(table))
                                .write(book, Formulas.none());
                    }
                }));
        return List.of();
    }

    private static void requireFits(InputTable table, Path output) {
        Place place = Place.of(output).in("table " + Wording.quote(table.name()));
        String remedy = ". Export to a folder of CSV tables, by a path with no ending.";
        if (table.rowCount() >= Book.MOST_ROWS) {
            throw new InputException(
                    place, "It has " + Wording.count(table.rowCount(), "row") + ", more than a sheet holds" + remedy);
        }
        for (InputTable.InputColumn column : table.columns()) {
            for (int row = 0; row < table.rowCount(); row++) {
                if (column.cells().get(row) instanceof String text
                        && SpreadsheetText.escape(text).length() > Book.LONGEST_TEXT) {
                    throw new InputException(
                            place.in("column " + Wording.quote(column.key())),
                            "A text is longer than a cell holds" + remedy);
                }
            }
        }
    }
}
