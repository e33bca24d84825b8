package org.tieline.report.excel;

import java.nio.ByteBuffer;
import java.util.Collections;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.util.Units;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.CTDrawing;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.CTOneCellAnchor;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.CTTwoCellAnchor;
import org.tieline.study.ReportPicture.Picture;
import org.tieline.study.StudyRun;
import org.tieline.study.result.Chart;

/** The sheets that hold charts and pictures. A chart fills one tall row, so no page break can cut it. */
final class DrawingSheets {
    static final String CHARTS = "Charts";
    /** LibreOffice shrinks a sheet to the page only between columns, so one wide column would be cut off. */
    private static final int COLUMNS = 5;

    private static final int CHART_WIDTH = 100;
    private static final float CHART_POINTS = 270;
    private static final float PICTURE_POINTS = 480;
    private static final int PICTURE_WIDTH = 150;
    /** A unit of width is 7 pixels of 0.75 points. */
    private static final double POINTS_PER_WIDTH = 5.25;

    private DrawingSheets() {}

    static void writeCharts(Book book, ReportPlan plan, StudyRun run) {
        SheetWriter sheet = start(book, CHARTS, CHARTS, CHART_WIDTH);
        XSSFDrawing drawing = sheet.settings().createDrawingPatriarch();
        for (Chart chart : plan.charts()) {
            sheet.nextRow().height(CHART_POINTS);
            String xml = new ChartXml(chart, plan.sheetOf(chart).orElseThrow(), run).toString();
            try {
                drawing.createChart(anchor(sheet.rowNumber() - 1, sheet.rowNumber()))
                        .getCTChartSpace()
                        .set(ChartSpaceDocument.Factory.parse(xml).getChartSpace());
            } catch (XmlException e) {
                throw new IllegalStateException("The chart " + chart.title() + " is not well formed", e);
            }
            sheet.nextRow().height(8);
        }
        sheet.printAllColumns();
    }

    static void writePicture(Book book, String name, Picture picture) {
        // A PNG file has its width and height at bytes 16 and 20.
        ByteBuffer png = ByteBuffer.wrap(picture.png());
        double aspect = (double) png.getInt(16) / png.getInt(20);
        int width = (int) Math.max(10, Math.min(PICTURE_WIDTH, PICTURE_POINTS * aspect / POINTS_PER_WIDTH))
                / COLUMNS
                * COLUMNS;
        SheetWriter sheet = start(book, name, picture.title(), width);
        XSSFSheet settings = sheet.settings();
        settings.getPrintSetup().setFitHeight((short) 1);
        // Two rows, as one holds 409 points at most.
        float half = (float) Math.min(PICTURE_POINTS, width * POINTS_PER_WIDTH / aspect) / 2;
        sheet.nextRow().height(half);
        sheet.nextRow().height(half);
        int index = settings.getWorkbook().addPicture(picture.png(), Workbook.PICTURE_TYPE_PNG);
        XSSFDrawing drawing = settings.createDrawingPatriarch();
        drawing.createPicture(anchor(sheet.rowNumber() - 2, sheet.rowNumber()), index);
        fixSize(drawing.getCTDrawing(), 2 * half * aspect, 2 * half);
        sheet.printAllColumns();
    }

    /** The width of columns depends on the reader's fonts, and would stretch a picture that is tied to them. */
    private static void fixSize(CTDrawing drawing, double widthPoints, double heightPoints) {
        CTTwoCellAnchor tied = drawing.getTwoCellAnchorArray(0);
        CTOneCellAnchor fixed = drawing.addNewOneCellAnchor();
        fixed.setFrom(tied.getFrom());
        fixed.addNewExt().setCx(Units.toEMU(widthPoints));
        fixed.getExt().setCy(Units.toEMU(heightPoints));
        fixed.setPic(tied.getPic());
        fixed.getPic().getSpPr().getXfrm().setExt(fixed.getExt());
        fixed.addNewClientData();
        drawing.removeTwoCellAnchor(0);
    }

    private static SheetWriter start(Book book, String name, String title, int width) {
        SheetWriter sheet = book.addSheet(name, Collections.nCopies(COLUMNS, width / COLUMNS));
        sheet.settings().setDisplayGridlines(false);
        sheet.title(title);
        sheet.nextRow().link(0, SummarySheet.NAME, SummarySheet.NAME);
        sheet.height(20);
        return sheet;
    }

    private static ClientAnchor anchor(int firstRow, int endRow) {
        return new XSSFClientAnchor(0, 0, 0, 0, 0, firstRow, COLUMNS, endRow);
    }
}
