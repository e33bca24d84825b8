package org.tieline.series.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;

/** Opens a workbook of Excel 97 to 2003. A sheet has at most 65,536 rows, so it is read whole. */
final class XlsFile {
    private XlsFile() {}

    static TableFile open(Path file) {
        Limits.requireSize(file, Limits.LOADED_BYTES);
        Poi.prepare();
        List<Sheet> sheets = new ArrayList<>();
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true);
                HSSFWorkbook book = new HSSFWorkbook(container)) {
            for (int at = 0; at < book.getNumberOfSheets(); at++) {
                List<RawRow> rows = new ArrayList<>();
                book.getSheetAt(at).forEach(row -> rows.add(convert(row)));
                String name = book.getSheetName(at);
                sheets.add(
                        new Sheet(name, Place.of(file).in("sheet " + Wording.quote(name)), (char) 0, () -> over(rows)));
            }
        } catch (IOException | RuntimeException e) {
            // POI has no one exception for a damaged file.
            throw new InputException(
                    Place.of(file),
                    "This is not a workbook that can be read: it is damaged, has a password, or is older than Excel"
                            + " 97. Save it again as .xlsx, without a password.");
        }
        return new TableFile(sheets, List.of(), () -> {});
    }

    private static RawRow convert(Row row) {
        SheetCells cells = new SheetCells();
        boolean from1904 = ((HSSFWorkbook) row.getSheet().getWorkbook())
                .getInternalWorkbook()
                .isUsing1904DateWindowing();
        for (Cell cell : row) {
            int column = cell.getColumnIndex();
            switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
                case NUMERIC ->
                    cells.number(column, cell.getNumericCellValue(), DateUtil.isCellDateFormatted(cell), from1904);
                case STRING -> cells.text(column, SpreadsheetText.strip(cell.getStringCellValue()));
                case BOOLEAN -> cells.text(column, Boolean.toString(cell.getBooleanCellValue()));
                case ERROR ->
                    cells.typed(
                            column,
                            FormulaError.forInt(cell.getErrorCellValue()).getString());
                default -> cells.text(column, "");
            }
        }
        return cells.toRow(row.getRowNum() + 1L);
    }

    private static RawRows over(List<RawRow> rows) {
        Iterator<RawRow> iterator = rows.iterator();
        return new RawRows() {
            @Override
            public @Nullable RawRow next() {
                return iterator.hasNext() ? iterator.next() : null;
            }

            @Override
            public void close() {
                // The rows are in memory.
            }
        };
    }
}
