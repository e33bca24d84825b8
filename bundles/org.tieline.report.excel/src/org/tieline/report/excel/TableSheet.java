package org.tieline.report.excel;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.tieline.report.excel.Styles.Look;
import org.tieline.study.result.Column;

/**
 * A table on a sheet of its own.
 *
 * @param title empty for a table that starts with its headings, to be read by programs
 */
record TableSheet(String name, String title, String description, int rowCount, List<SheetColumn> columns) {
    /** The title, the description, the link back, the headings, and the total with the gap above it. */
    static final int EXTRA_ROWS = 6;

    private static final int DESCRIPTION_WIDTH = 100;
    private static final int LEAST_BULK_CELLS = 10_000;

    /** As formulas count rows, from 1. */
    int firstRow() {
        return title.isEmpty() ? 2 : 5;
    }

    OptionalInt indexOf(Column source) {
        return IntStream.range(0, columns.size())
                .filter(at -> columns.get(at).shows(source))
                .findFirst();
    }

    /** The top rows of some columns, as another sheet refers to them. */
    String range(int firstColumn, int lastColumn, int rows) {
        return "'" + name + "'!$" + letters(firstColumn) + "$" + firstRow() + ":$" + letters(lastColumn) + "$"
                + (firstRow() + rows - 1);
    }

    static String letters(int column) {
        return CellReference.convertNumToColString(column);
    }

    void write(Book book, Formulas formulas) {
        List<Integer> widths =
                new ArrayList<>(columns.stream().map(SheetColumn::width).toList());
        // The description runs over as many columns as make a line, be they the table's or not.
        int spanned = 0;
        for (int width = 0;
                width < DESCRIPTION_WIDTH - 25 || width < DESCRIPTION_WIDTH && spanned < columns.size();
                spanned++) {
            if (spanned == widths.size()) {
                widths.add(12);
            }
            width += widths.get(spanned);
        }
        SheetWriter sheet = book.addSheet(name, widths);
        if (!title.isEmpty()) {
            sheet.title(title);
            sheet.nextRow().wrapped(0, spanned - 1, description, Look.NOTE);
            sheet.nextRow().link(0, SummarySheet.NAME, SummarySheet.NAME);
            sheet.height(20);
        }
        writeHeadings(sheet, book.styles());
        writeRows(sheet, book.styles(), formulas);
        if (rowCount == 0 && !title.isEmpty()) {
            sheet.nextRow().value(0, "None.", book.styles().left(Look.BODY));
        } else if (columns.stream()
                .anyMatch(it -> it.source() instanceof Column.OfNumber numbers && numbers.totalled())) {
            writeTotals(sheet, book.styles());
        }
    }

    private void writeHeadings(SheetWriter sheet, Styles styles) {
        sheet.nextRow();
        int lines = 1;
        for (int at = 0; at < columns.size(); at++) {
            SheetColumn column = columns.get(at);
            sheet.value(
                    at,
                    column.heading(),
                    column.numeric() ? styles.right(Look.HEADING, Styles.GENERAL) : styles.left(Look.HEADING));
            lines = Math.max(lines, Math.min(4, 1 + column.heading().length() / Math.max(1, column.width() - 3)));
        }
        sheet.height(8 + 13 * lines);
        int row = sheet.rowNumber() - 1;
        XSSFSheet settings = sheet.settings();
        settings.createFreezePane(1, row + 1);
        settings.setRepeatingRows(new CellRangeAddress(row, row, -1, -1));
        if (columns.stream().mapToInt(SheetColumn::width).sum() > 2 * DESCRIPTION_WIDTH) {
            settings.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, 0));
        }
        if (rowCount > 0) {
            settings.setAutoFilter(new CellRangeAddress(row, row + rowCount, 0, columns.size() - 1));
        }
    }

    private void writeRows(SheetWriter sheet, Styles styles, Formulas formulas) {
        List<CellStyle> looks = columns.stream()
                .map(it -> it.numeric()
                        ? styles.right(Look.BODY, it.format())
                        : styles.left(wraps(it) ? Look.PARAGRAPH : Look.BODY, it.format()))
                .toList();
        List<String> live = columns.stream()
                .map(it -> it.source() instanceof Column.OfNumber numbers ? formulas.inRow(numbers, this) : "")
                .toList();
        boolean bulk = (long) rowCount * columns.size() >= LEAST_BULK_CELLS
                && live.stream().allMatch(String::isEmpty);
        byte[][] starts = looks.stream().map(BulkRows::start).toArray(byte[][]::new);
        for (int row = 0; row < rowCount; row++) {
            // POI has to see the last row, from which it takes the size of the sheet.
            if (bulk && row < rowCount - 1 && sheet.nextPlainRow(columns, row, looks, starts)) {
                continue;
            }
            sheet.nextRow();
            for (int at = 0; at < columns.size(); at++) {
                Object value = columns.get(at).cells().get(row);
                // A spreadsheet would take an empty operand for 0, so a cell without a value has no formula.
                if (!live.get(at).isEmpty() && value instanceof Double number && Double.isFinite(number)) {
                    String formula = live.get(at).replace(Formulas.ROW, Integer.toString(sheet.rowNumber()));
                    sheet.formula(at, formula, number, looks.get(at));
                } else {
                    sheet.value(at, value, looks.get(at));
                }
            }
        }
    }

    private static boolean wraps(SheetColumn column) {
        return column.width() >= 60;
    }

    /** The gap keeps the total out of what a filter sorts. */
    private void writeTotals(SheetWriter sheet, Styles styles) {
        sheet.nextRow().height(3);
        sheet.nextRow();
        for (int at = 0; at < columns.size(); at++) {
            SheetColumn column = columns.get(at);
            if (column.source() instanceof Column.OfNumber numbers && numbers.totalled()) {
                double sum = IntStream.range(0, rowCount)
                        .mapToDouble(numbers::get)
                        .filter(it -> !Double.isNaN(it))
                        .sum();
                CellStyle style = styles.right(Look.TOTAL, column.format());
                if (Double.isFinite(sum)) {
                    sheet.formula(at, "SUM(" + range(at, at, rowCount).replaceFirst(".*!", "") + ")", sum, style);
                } else {
                    sheet.value(at, sum, style);
                }
            } else {
                sheet.value(at, at == 0 ? "Total" : "", styles.left(Look.TOTAL));
            }
        }
    }
}
