package org.tieline.report.excel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.study.StudyRun;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Runs;

/** LibreOffice works every formula of the examples out again, from a copy that has no cached values. */
class RecalculationTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "pjm-5-bus,SUMPRODUCT",
        "five-bus-day,SUMPRODUCT",
        "storage-elcc,SUM(",
        "critical-peak-pricing,SUM(",
        "swing-contracts,SUM(",
        "regulation-market,SUM("
    })
    void libreOfficeArrivesAtTheCachedValues(String example, String function) throws IOException, InterruptedException {
        TestFiles.require(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(it -> Files.isExecutable(Path.of(it, "soffice"))),
                "LibreOffice is not installed");
        StudyRun run = Runs.example(example);
        new ExcelReport().write(run, folder, Set.of("xlsx"));
        try (XSSFWorkbook emptied = open("report.xlsx");
                OutputStream out = Files.newOutputStream(folder.resolve("emptied.xlsx"))) {
            formulas(emptied).forEach(cell -> ((XSSFCell) cell).getCTCell().unsetV());
            emptied.write(out);
        }
        Process office = new ProcessBuilder(
                        "soffice",
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        "--convert-to",
                        "xlsx",
                        "--outdir",
                        "again",
                        "emptied.xlsx")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        assertEquals(0, office.waitFor());
        try (XSSFWorkbook ours = open("report.xlsx");
                XSSFWorkbook theirs = open("again/emptied.xlsx")) {
            List<Cell> formulas = formulas(ours);
            assertTrue(formulas.size() > 60, formulas.size() + " formulas");
            for (Cell cell : formulas) {
                Cell again = theirs.getSheet(cell.getSheet().getSheetName())
                        .getRow(cell.getRowIndex())
                        .getCell(cell.getColumnIndex());
                if (cell.getCachedFormulaResultType() == CellType.STRING) {
                    assertEquals(cell.getStringCellValue(), again.getStringCellValue(), cell.getCellFormula());
                } else {
                    assertEquals(cell.getNumericCellValue(), again.getNumericCellValue(), 1e-7, cell.getCellFormula());
                }
            }
            assertTrue(formulas.stream().anyMatch(cell -> cell.getCellFormula().startsWith(function)));
            assertEquals(
                    run.result().charts().size(),
                    theirs.getSheet("Charts").getDrawingPatriarch().getCharts().size());
        }
    }

    private XSSFWorkbook open(String name) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(folder.resolve(name))));
    }

    private static List<Cell> formulas(XSSFWorkbook book) {
        List<Cell> formulas = new ArrayList<>();
        for (Sheet sheet : book) {
            for (Row row : sheet) {
                row.forEach(formulas::add);
            }
        }
        formulas.removeIf(cell -> cell.getCellType() != CellType.FORMULA);
        return formulas;
    }
}
