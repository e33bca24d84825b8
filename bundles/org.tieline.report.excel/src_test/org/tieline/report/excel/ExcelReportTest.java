package org.tieline.report.excel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.series.TimeAxis;
import org.tieline.study.StudyRun;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Check;
import org.tieline.study.result.Column;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Table;
import org.tieline.tests.kit.Runs;
import org.tieline.tests.kit.TestPicture;

class ExcelReportTest {
    private static final ZonedDateTime CLOCKS_GO_BACK =
            ZonedDateTime.of(2021, 10, 31, 1, 0, 0, 0, ZoneId.of("Europe/Berlin"));

    @TempDir
    Path folder;

    private XSSFWorkbook write(StudyRun run) throws IOException {
        new ExcelReport().write(run, folder, Set.of("xlsx"));
        return open();
    }

    private XSSFWorkbook open() throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("report.xlsx"))));
    }

    private static Row rowOf(Sheet sheet, String label) {
        for (Row row : sheet) {
            if (row.getCell(0) != null && row.getCell(0).toString().equals(label)) {
                return row;
            }
        }
        throw new AssertionError("No row " + label);
    }

    private static Table wide(String name, int rows, int columns) {
        List<String> ids = IntStream.range(0, columns).mapToObj(it -> "e" + it).toList();
        return Table.named(name, name, new TimeAxis(CLOCKS_GO_BACK, Duration.ofHours(1), rows))
                .about("")
                .wide(ids, "MW", (t, i) -> t + i);
    }

    @Test
    void theFrontSheetStandsOnItsOwnAndLinksToEverySheet() throws IOException {
        try (XSSFWorkbook book = write(Runs.of(List.of(wide("flows", 2, 2)), List.of(), List.of(), List.of()))) {
            XSSFSheet front = book.getSheetAt(0);
            Stream.of("A title", "A method.", "An assumption.", "A warning.", "Costs were assumed.", "=SUM(A1) & <Co>")
                    .forEach(text -> assertEquals(
                            CellType.STRING, rowOf(front, text).getCell(0).getCellType()));
            assertEquals(
                    "abc123", rowOf(front, "Input digest (SHA-256)").getCell(1).toString());
            assertEquals("Tieline 1.2.3", rowOf(front, "Program").getCell(1).toString());
            for (int at = 1; at < book.getNumberOfSheets(); at++) {
                String name = book.getSheetName(at);
                assertEquals(
                        "'" + name + "'!A1",
                        rowOf(front, name).getCell(0).getHyperlink().getAddress());
            }
            assertEquals(
                    CellType.STRING,
                    rowOf(book.getSheet("Input - buses"), "=1+1").getCell(0).getCellType());
        }
    }

    @Test
    void derivedColumnsTotalsAndMetricsAreLiveAndNoValueIsNeverZero() throws IOException {
        Column.OfNumber paid = Column.number("paid", "Paid", "¤", row -> new double[] {30, 8, Double.NaN}[row])
                .withTotal();
        Column.OfNumber energy = Column.number("mwh", "Energy", "MWh", row -> new double[] {3, 0, 5}[row]);
        Table table = Table.of(
                "t",
                "Loads",
                "",
                3,
                List.of(
                        Column.text("id", "Load", row -> "L" + row),
                        paid,
                        energy,
                        Column.derived("price", "Price", "¤/MWh", paid.over(energy))));
        Metric total = Metric.of("total", "Total paid", "¤", table.sum("paid"));
        Metric net = Metric.of("net", "Net", "¤", total.minus(table.sum("mwh").minus(new Formula.Constant(-2))));
        Metric none = Metric.of("none", "None", "¤", total.over(new Formula.Constant(0)));
        Check wrong = new Check("wrong", "It must be 39.", "¤", total, new Formula.Constant(39), 0.5);
        try (XSSFWorkbook book = write(Runs.of(List.of(table), List.of(net, total, none), List.of(), List.of(wrong)))) {
            XSSFSheet sheet = book.getSheet("Loads");
            assertEquals("Price (€/MWh)", sheet.getRow(3).getCell(3).toString());
            assertEquals("B5/C5", sheet.getRow(4).getCell(3).getCellFormula());
            assertEquals(10, sheet.getRow(4).getCell(3).getNumericCellValue());
            assertNull(sheet.getRow(5).getCell(3));
            assertNull(sheet.getRow(6).getCell(1));
            assertEquals("SUM($B$5:$B$7)", rowOf(sheet, "Total").getCell(1).getCellFormula());
            assertEquals("A4:D7", sheet.getCTWorksheet().getAutoFilter().getRef());
            assertTrue(sheet.getPaneInformation().isFreezePane());
            Cell cell = rowOf(book.getSheetAt(0), "Net").getCell(1);
            assertEquals(28, cell.getNumericCellValue());
            assertEquals(
                    28,
                    book.getCreationHelper()
                            .createFormulaEvaluator()
                            .evaluate(cell)
                            .getNumberValue());
            assertNull(rowOf(book.getSheetAt(0), "None").getCell(1));
            assertEquals(
                    "FAILED", rowOf(book.getSheet("Checks"), "Wrong").getCell(1).getStringCellValue());
            assertEquals(
                    "0 of 1 passed",
                    rowOf(book.getSheetAt(0), "Checks").getCell(1).getStringCellValue());
        }
    }

    @Test
    void timesAreDatesAndTheRepeatedHourHasItsOffset() throws IOException {
        try (XSSFWorkbook book = write(Runs.of(List.of(wide("flows", 3, 1)), List.of(), List.of(), List.of()))) {
            XSSFSheet sheet = book.getSheet("flows");
            for (int row : new int[] {5, 6}) {
                assertEquals(
                        LocalDateTime.of(2021, 10, 31, 2, 0),
                        sheet.getRow(row).getCell(0).getLocalDateTimeCellValue());
                assertEquals(
                        row == 5 ? "+02:00" : "+01:00",
                        sheet.getRow(row).getCell(1).toString());
            }
        }
    }

    @Test
    void longAndClashingTitlesGetShortUniqueSheetNames() throws IOException {
        String title = "Prices [nodal]: a title/that is far too long?";
        List<Table> tables = Stream.of(title + " one", title + " two", "summary", "History", "'")
                .map(it -> Table.of("t", it, "", 1, List.of(Column.text("id", "Id", row -> it))))
                .toList();
        try (XSSFWorkbook book = write(Runs.of(tables, List.of(), List.of(), List.of()))) {
            assertEquals(
                    List.of(
                            "Prices nodal a title that is fa",
                            "Prices nodal a title that is 2",
                            "summary 2",
                            "History 2",
                            "Sheet"),
                    IntStream.range(2, 7).mapToObj(book::getSheetName).toList());
            assertEquals(title + " two", book.getSheetAt(3).getRow(0).getCell(0).toString());
        }
    }

    @Test
    void aTableTooLargeForASheetGoesWholeToItsCsvWithANote() throws IOException {
        Table tall = Table.of("tall", "Tall", "", 1_048_577, List.of(Column.number("n", "N", "MW", row -> 1)));
        Table broad = wide("broad", 2, 16_384);
        Metric sum = Metric.of("sum", "Sum", "MW", tall.sum("n"));
        Chart chart = Chart.of("Two", Chart.Kind.LINES, broad, "time", List.of("e0", "e9"), "Power");
        try (XSSFWorkbook book = write(Runs.of(List.of(tall, broad), List.of(sum), List.of(chart), List.of()))) {
            assertNull(book.getSheet("Tall"));
            assertTrue(rowOf(book.getSheetAt(0), "Tall").getCell(1).toString().contains("tables/tall.csv"));
            Row metric = rowOf(book.getSheetAt(0), "Sum");
            assertEquals(1_048_577, metric.getCell(1).getNumericCellValue());
            assertTrue(metric.getCell(3).toString().contains("too large for this workbook"));
            String xml = book.getSheet("Charts")
                    .getDrawingPatriarch()
                    .getCharts()
                    .get(0)
                    .getCTChartSpace()
                    .toString();
            assertTrue(xml.contains("'Chart data Two'!$C$5:$C$6"), xml);
        }
        assertEquals(
                1_048_578, Files.readAllLines(folder.resolve("tables/tall.csv")).size());
        assertEquals(
                16_385,
                Files.readAllLines(folder.resolve("tables/broad.csv")).get(2).split(",").length);
    }

    @Test
    void oneIntervalOfManyElementsRunsDownThePage() throws IOException {
        try (XSSFWorkbook book = write(Runs.of(List.of(wide("flows", 1, 17_000)), List.of(), List.of(), List.of()))) {
            assertEquals(
                    16_999, rowOf(book.getSheet("flows"), "e16999").getCell(1).getNumericCellValue());
        }
    }

    @Test
    void aPictureGetsItsSheet() throws IOException {
        try (XSSFWorkbook book = write(Runs.of(List.of(), List.of(), List.of(), List.of()))) {
            assertEquals(
                    1,
                    book.getSheet("Network").getDrawingPatriarch().getShapes().size());
            assertArrayEquals(TestPicture.png(), book.getAllPictures().get(0).getData());
        }
    }
}
