package org.tieline.report.excel;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.report.excel.Styles.Look;
import org.tieline.series.Times;
import org.tieline.series.table.SpreadsheetText;

/** Fills one sheet from the top down. */
final class SheetWriter {
    private static final float LINE_POINTS = 13.5f;
    /** Excel allows a row 409 points. */
    private static final int MOST_LINES = 28;
    /** In characters, at a size that can still be read. */
    private static final int PORTRAIT_WIDTH = 108;

    private static final int LANDSCAPE_WIDTH = 165;
    private static final int WIDEST_SHRUNK = 260;
    private static final int FIRST_DATED_YEAR = 1901;
    /** Excel counts days from 30 December 1899. */
    private static final double DAYS_TO_1970 = 25_569;

    private final SXSSFSheet sheet;
    private final BulkRows bulk;
    private final Styles styles;
    private final List<Integer> widths;
    private @Nullable Row row;
    private int rowCount;

    SheetWriter(SXSSFSheet sheet, BulkRows bulk, Styles styles, List<Integer> widths, String footer) {
        this.bulk = bulk;
        this.sheet = sheet;
        this.styles = styles;
        this.widths = widths;
        // POI sets widths in quadratic time, so the columns after the last odd one share a default.
        int usual = Math.min(widths.get(widths.size() - 1), 30);
        sheet.setDefaultColumnWidth(usual);
        for (int column = 0; column < widths.size(); column++) {
            if (column < 100 || widths.get(column) != usual) {
                sheet.setColumnWidth(column, widths.get(column) * 256);
            }
        }
        setUpPage(footer);
    }

    private void setUpPage(String footer) {
        int width = widthOf(0, widths.size() - 1);
        PrintSetup page = sheet.getPrintSetup();
        page.setPaperSize(PrintSetup.A4_PAPERSIZE);
        page.setLandscape(width > PORTRAIT_WIDTH);
        page.setFitWidth((short) (width <= WIDEST_SHRUNK ? 1 : width / LANDSCAPE_WIDTH + 1));
        page.setFitHeight((short) 0);
        sheet.setFitToPage(true);
        sheet.setMargin(PageMargin.LEFT, 0.5);
        sheet.setMargin(PageMargin.RIGHT, 0.5);
        // An ampersand starts a code, and a footer holds 255 characters.
        String brief = footer.substring(0, Math.min(footer.length(), 70)).replaceAll("[\\p{Cntrl}\\p{Cs}]", " ");
        sheet.getFooter().setLeft("&8 " + brief.replace("&", "&&"));
        sheet.getFooter().setRight("&8&A, page &P of &N");
    }

    /** The sheet's settings and drawings, which stay in memory. Its rows are not there. */
    XSSFSheet settings() {
        return sheet.getWorkbook().getXSSFWorkbook().getSheet(sheet.getSheetName());
    }

    /** Prints all columns down to the current row. Left to itself, printing cuts drawings off. */
    void printAllColumns() {
        sheet.getWorkbook()
                .setPrintArea(sheet.getWorkbook().getSheetIndex(sheet), 0, widths.size() - 1, 0, rowCount - 1);
    }

    /** The number of the current row as formulas count, from 1. */
    int rowNumber() {
        return rowCount;
    }

    /** Adds a row of a table by the quick way, and returns whether its cells allowed that. */
    boolean nextPlainRow(List<SheetColumn> columns, int tableRow, List<CellStyle> looks, byte[][] starts) {
        try {
            if (row != null) {
                sheet.flushRows();
                row = null;
            }
            boolean added = bulk.add(rowCount + 1, columns, tableRow, looks, starts);
            rowCount += added ? 1 : 0;
            return added;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    SheetWriter nextRow() {
        try {
            bulk.drain();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        row = sheet.createRow(rowCount++);
        return this;
    }

    void height(float points) {
        Objects.requireNonNull(row).setHeightInPoints(points);
    }

    /** Makes the current row tall enough for wrapped text, which no spreadsheet does for merged cells. */
    void fit(String text, int firstColumn, int lastColumn) {
        float points = Math.min(MOST_LINES, lines(text, widthOf(firstColumn, lastColumn))) * LINE_POINTS + 2;
        height(Math.max(points, Objects.requireNonNull(row).getHeightInPoints()));
    }

    /** Ten-point prose has about 1.15 letters to a unit of width, which leaves room for breaks between words. */
    private static int lines(String text, int width) {
        double perLine = Math.max(4, width * 1.12 - 4);
        return text.lines()
                .mapToInt(line -> (int) Math.max(1, Math.ceil(line.length() / perLine)))
                .sum();
    }

    private int widthOf(int firstColumn, int lastColumn) {
        return widths.subList(firstColumn, lastColumn + 1).stream()
                .mapToInt(Integer::intValue)
                .sum();
    }

    /** A row with one wrapped text across the first columns. Text too long for a row goes on in the next. */
    void paragraph(String text, Look look, int lastColumn) {
        String rest = text;
        do {
            int end = Math.min(rest.length(), widthOf(0, lastColumn) * MOST_LINES);
            while (lines(rest.substring(0, end), widthOf(0, lastColumn)) > MOST_LINES) {
                end = end * 3 / 4;
            }
            int space = rest.lastIndexOf(' ', end - 1);
            end = end < rest.length() && space > 0 ? space + 1 : end;
            nextRow().wrapped(0, lastColumn, rest.substring(0, end).strip(), look);
            rest = rest.substring(end);
        } while (!rest.isEmpty());
    }

    void wrapped(int firstColumn, int lastColumn, String text, Look look) {
        value(firstColumn, text, styles.left(look));
        if (lastColumn > firstColumn) {
            sheet.addMergedRegionUnsafe(new CellRangeAddress(rowCount - 1, rowCount - 1, firstColumn, lastColumn));
        }
        fit(text, firstColumn, lastColumn);
    }

    void title(String text) {
        nextRow().value(0, text, styles.left(Look.TITLE));
        height(24);
    }

    /** Text is never taken for a formula. Null and NaN leave the cell empty. */
    void value(int column, @Nullable Object value, CellStyle style) {
        if (value instanceof Number number) {
            double amount = number.doubleValue();
            if (Double.isFinite(amount)) {
                cell(column, style).setCellValue(amount + 0.0);
            } else if (!Double.isNaN(amount)) {
                cell(column, style).setCellValue(amount > 0 ? "∞" : "-∞");
            }
        } else if (value instanceof Boolean truth) {
            text(column, word(truth), style);
        } else if (value instanceof ZonedDateTime time) {
            time(column, time, style);
        } else if (value != null) {
            text(column, value.toString(), style);
        }
    }

    static String word(boolean truth) {
        return truth ? "yes" : "no";
    }

    private void time(int column, ZonedDateTime time, CellStyle style) {
        if (!isDated(time)) {
            text(column, Times.format(time), style);
        } else {
            cell(column, style).setCellValue(days(time));
        }
    }

    static boolean isDated(ZonedDateTime time) {
        return time.getYear() >= FIRST_DATED_YEAR && time.getYear() <= 9999;
    }

    /** The clock time as spreadsheets count it. */
    static double days(ZonedDateTime time) {
        return DAYS_TO_1970 + time.toLocalDateTime().toInstant(ZoneOffset.UTC).toEpochMilli() / 86_400_000.0;
    }

    private void text(int column, String text, CellStyle style) {
        String escaped = SpreadsheetText.escape(text);
        Cell cell = cell(column, style);
        if (escaped.length() > Book.LONGEST_TEXT) {
            cell.setCellValue(escaped.substring(0, Book.LONGEST_TEXT - 100) + " [cut here: too long for a cell]");
        } else if (!escaped.isEmpty()) {
            cell.setCellValue(escaped);
        }
    }

    void formula(int column, String formula, double cached, CellStyle style) {
        Cell cell = cell(column, style);
        cell.setCellFormula(formula);
        cell.setCellValue(cached + 0.0);
    }

    void formula(int column, String formula, String cached, CellStyle style) {
        Cell cell = cell(column, style);
        cell.setCellFormula(formula);
        cell.setCellValue(cached);
    }

    void link(int column, String text, String sheetName) {
        Hyperlink link = sheet.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
        link.setAddress("'" + sheetName + "'!A1");
        Cell cell = cell(column, styles.left(Look.LINK));
        cell.setCellValue(text);
        cell.setHyperlink(link);
    }

    private Cell cell(int column, CellStyle style) {
        Cell cell = Objects.requireNonNull(row).createCell(column);
        cell.setCellStyle(style);
        return cell;
    }
}
