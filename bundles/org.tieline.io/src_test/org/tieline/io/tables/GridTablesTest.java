package org.tieline.io.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.ModelDigest;
import org.tieline.model.grid.Grid;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Inputs;

/** Tables as people save them give the model that the clean ones give. */
class GridTablesTest {
    private static final Map<String, String> CLEAN = Map.of(
            "buses", "id,zone\nZürich,Süd\n101,Nord",
            "lines", "id,from,to,reactance_pu,rating_mw\nL1,Zürich,101,0.025,1250.5\nDC,101,Zürich,,100",
            "generators",
                    "id,bus,max_mw,cost_per_mwh,forced_outage_rate\n"
                            + "G1,Zürich,2000,-12.5,0.07\nG2,101,1500.25,1030.125,0.125",
            "loads", "id,bus,mw\nD,101,demand",
            "series", "time,demand\n2030-01-31T00:00,1100.5\n2030-01-31T01:00,900");

    @TempDir
    Path folder;

    @Test
    void aTableWhoseNameIsNearlyRightIsNotPassedOver() {
        Inputs.write(folder.resolve("buses.csv"), "id\nA");
        Inputs.write(folder.resolve("Load.csv"), "id,bus,mw\nD,A,5");
        Inputs.assertRefused(() -> ModelFormats.read(folder), "'Load=loads'");
    }

    @Test
    void rowsWithNothingToBelongToNameTheTableThatIsMissing() {
        Inputs.folder(folder, "buses", "id\nA", "swing_sellers", "id\nS");
        Inputs.assertRefused(() -> ModelFormats.read(folder), "belong to a study", "'studies'");
    }

    private Path save(String name, Charset charset, UnaryOperator<String> change) {
        CLEAN.forEach((table, text) -> Inputs.write(
                folder.resolve(name).resolve(table + ".csv"), change.apply(text).getBytes(charset)));
        return folder.resolve(name);
    }

    private String cleanDigest() {
        return ModelDigest.of(ModelFormats.read(save("clean", StandardCharsets.UTF_8, it -> it)));
    }

    private ModelData withLoads(String loads, String options) {
        return Inputs.read(Inputs.folder(folder.resolve("one"), "buses", "id\nA", "loads", loads), options);
    }

    @Test
    void theCleanTablesSayWhatTheyShould() {
        ModelData data = ModelFormats.read(save("clean", StandardCharsets.UTF_8, it -> it));
        Grid grid = data.model().getGrid();
        assertEquals("Süd", grid.getLines().get(0).getFrom().getZone().getId());
        assertEquals(1250.5, grid.getLines().get(0).getRatingMw());
        assertEquals(100, Inputs.find(grid.getLinks(), "DC").getRatingMw());
        assertEquals(-12.5 * 2000.5, Inputs.dispatch(data).metric("total_cost").value(), 1e-6);
        assertEquals(1, data.origin().notes().size());
    }

    static IntStream seeds() {
        return IntStream.range(0, 150);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyMixOfHabitsGivesTheSameModel(int seed) {
        Random random = new Random(seed * 104_729L);
        Charset charset = Charset.forName(
                List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252").get(random.nextInt(4)));
        String mark = !charset.name().startsWith("w") && random.nextBoolean() ? "\uFEFF" : "";
        String delimiter = List.of(",", ";", "\t").get(random.nextInt(3));
        String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
        Locale locale = List.of(Locale.US, Locale.GERMANY, Locale.forLanguageTag("de-CH"), Locale.forLanguageTag("sv"))
                .get(random.nextInt(4));
        BitSet habits = BitSet.valueOf(new long[] {random.nextLong()});
        Path messy = save("messy", charset, text -> {
            List<String> lines = new ArrayList<>(habits.get(0) ? List.of("Our grid, as of May", "") : List.of());
            List<String> headings =
                    List.of(text.lines().findFirst().orElseThrow().split(","));
            for (String line : text.lines().toList()) {
                String[] cells = line.split(",", -1);
                lines.add(IntStream.range(0, cells.length)
                        .mapToObj(at -> dress(cells[at], headings.get(at), locale, habits))
                        .map(it -> habits.get(1) || it.contains(delimiter) ? '"' + it + '"' : it)
                        .collect(Collectors.joining(
                                habits.get(2) ? delimiter + delimiter : delimiter,
                                habits.get(3) ? delimiter : "",
                                "")));
                lines.addAll(habits.get(4) ? List.of(delimiter.repeat(cells.length - 1)) : List.of());
            }
            return mark + String.join(lineEnd, lines) + (habits.get(5) ? lineEnd : "");
        });
        assertEquals(cleanDigest(), ModelDigest.of(ModelFormats.read(messy)));
    }

    private static String dress(String cell, String heading, Locale locale, BitSet habits) {
        if (cell.equals(heading)) {
            return heading.equals("demand") || !habits.get(6)
                    ? cell
                    : " " + cell.toUpperCase(Locale.ROOT).replace('_', ' ') + " ";
        }
        if (!heading.matches(".*_.*|demand") || cell.isEmpty()) {
            return cell;
        }
        boolean percent = heading.endsWith("rate") && habits.get(7);
        java.text.NumberFormat format = java.text.NumberFormat.getInstance(locale);
        format.setGroupingUsed(habits.get(8));
        String number = format.format(new BigDecimal(cell).scaleByPowerOfTen(percent ? 2 : 0))
                .replace('−', '-');
        return number + (percent ? "%" : heading.startsWith("cost") && habits.get(9) ? " €" : "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '~',
            value = {
                "1,234.5#1234.5",
                "1.234,5#1234.5",
                "1 234,5#1234.5",
                "1'234.5#1234.5",
                "1,234,567#1234567",
                "12,34,567#1234567",
                "0,125#0.125",
                "$1,234.50#1234.5",
                "-$5#-5",
                "$-5#-5",
                "(5.5)#-5.5",
                "($5.5)#-5.5",
                "5,5-#-5.5",
                "−5#-5",
                "+5#5",
                "EUR 7,5#7.5",
                "1,5E+03#1500",
                ".5#0.5",
                "5.#5"
            })
    void numbersAsPeopleWriteThem(String text, double value) {
        assertEquals(
                value,
                withLoads("id;bus;mw\nL;A;" + text, "")
                        .model()
                        .getGrid()
                        .getLoads()
                        .get(0)
                        .getMw());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,2,3",
                "12 34",
                "1.2.3",
                "--5",
                "5 MW",
                "NaN",
                "Infinity",
                "1e999",
                "0x10",
                "1d",
                "50%",
                "$",
                "1,23.5"
            })
    void whatIsNoNumberIsRefused(String text) {
        Inputs.assertRefused(() -> withLoads("id;bus;mw\nL;A;" + text, ""), "line 2", "load 'L'", "column 'mw'", text);
    }

    @Test
    void aThousandOrOneIsSettledByTheFileOrByTheUser() {
        Inputs.assertRefused(
                () -> withLoads("id,bus,mw\nL,A,\"1,234\"", ""),
                "line 2",
                "1234 or 1.234",
                "--read decimal=point or comma");
        Inputs.assertRefused(() -> withLoads("id;bus;mw\nL;A;1.234", ""), "--read decimal=");
        assertEquals(
                1.234,
                withLoads("id,bus,mw\nL,A,1.234", "")
                        .model()
                        .getGrid()
                        .getLoads()
                        .get(0)
                        .getMw());
        assertEquals(
                1.234,
                withLoads("id;bus;mw\nL;A;1,234", "decimal=comma")
                        .model()
                        .getGrid()
                        .getLoads()
                        .get(0)
                        .getMw());
        assertEquals(
                1234,
                withLoads("id;bus;mw\nL;A;1.234\nM;A;0,5", "")
                        .model()
                        .getGrid()
                        .getLoads()
                        .get(0)
                        .getMw());
        Inputs.assertNoted(withLoads("id;bus;mw;scale\nL;A;1.234;0,5", ""), "'1.234' was read as 1234");
        Inputs.assertRefused(() -> withLoads("id;bus;mw\nL;A;1.5\nM;A;2,5", ""), "line 3", "all one way");
    }

    @Test
    void aCodePageIsNotedAndCanBeChosen() {
        Path buses = Inputs.write(folder.resolve("buses.csv"), "id\nŁódź".getBytes(Charset.forName("windows-1250")));
        Inputs.assertNoted(Inputs.read(buses, ""), "windows-1252", "--read encoding=");
        assertEquals(
                "Łódź",
                Inputs.read(buses, "encoding=windows-1250")
                        .model()
                        .getGrid()
                        .getBuses()
                        .get(0)
                        .getId());
        Inputs.assertRefused(() -> Inputs.read(buses, "encodng=x"), "Did you mean 'encoding'?");
    }

    @Test
    void accentsRemarksEmptyFilesAndZonesThatLookAlike() {
        Path input = Inputs.folder(
                folder, "buses", "id,zone,Notes\nZürich,Nord,x\nB,NORD,", "loads", "id,bus\nL,Zu\u0308rich");
        ModelData data = ModelFormats.read(input);
        assertEquals("Zürich", data.model().getGrid().getLoads().get(0).getBus().getId());
        Inputs.assertNoted(data, "'Nord', 'NORD'", "kept apart");
        Inputs.assertNoted(data, "'Notes'", "left out");
        Inputs.assertRefused(
                () -> ModelFormats.read(Inputs.folder(input, "generators", "")), "generators.csv", "empty");
    }

    @Test
    void aModelFileThatAnEditorSavedInAnotherEncoding() throws IOException {
        String text = Files.readString(TestFiles.project("examples/pjm-5-bus/pjm-5-bus.tieline"))
                .replace("Alta", "Ålta");
        Path file = Inputs.write(folder.resolve("m.tieline"), text.getBytes(StandardCharsets.UTF_16));
        assertEquals(
                "Ålta",
                ModelFormats.read(file).model().getGrid().getGenerators().get(0).getId());
        Inputs.assertRefused(
                () -> ModelFormats.read(Inputs.write(file, text.getBytes(StandardCharsets.ISO_8859_1))),
                "m.tieline",
                "UTF-8");
    }

    @Test
    void faultsNameThePlaceAndTheNearestName() {
        Inputs.assertRefused(
                () -> withLoads("id,bus,scal\nL,A,1", ""), "line 1", "'scal'", "Did you mean 'scale'?", "--map");
        Inputs.assertRefused(() -> withLoads("id,bus\nL,a", ""), "line 2", "no bus 'a'", "Did you mean 'A'?");
        Inputs.assertRefused(() -> withLoads("id,bus,mw\nL,A,1,5", ""), "line 2", "no heading");
        Inputs.assertRefused(() -> withLoads("id,bus,owner\nL,A,\"Acme\nM,A,Other\n", ""), "line 2", "never closed");
        Inputs.assertRefused(() -> withLoads("id,bus,MW,mw\nL,A,1,2", ""), "given twice");
        Inputs.assertNoted(
                Inputs.read(Inputs.folder(folder.resolve("two"), "buses", "id\nA", "generatrs", "id\nG"), ""),
                "generatrs.csv",
                "Did you mean 'generators'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls"})
    void workbooksWithTitlesFormulasDatesAndNumbersAsText(String ending) throws IOException {
        Path file = folder.resolve("grid." + ending);
        try (Workbook book = ending.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            CellStyle date = book.createCellStyle();
            date.setDataFormat(book.createDataFormat().getFormat("dd.mm.yyyy hh:mm"));
            book.createSheet("Empty");
            CLEAN.forEach((name, text) -> {
                org.apache.poi.ss.usermodel.Sheet sheet = book.createSheet(Wording.capitalize(name) + " ");
                sheet.createRow(0).createCell(0).setCellValue("A title");
                for (String line : text.lines().toList()) {
                    Row row = sheet.createRow(sheet.getLastRowNum() + 2);
                    String[] cells = line.split(",");
                    IntStream.range(0, cells.length).forEach(at -> fill(row.createCell(at + 1), cells[at], date));
                }
            });
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            book.write(out);
        }
        assertEquals(cleanDigest(), ModelDigest.of(ModelFormats.read(file)));
    }

    private static void fill(Cell cell, String text, CellStyle date) {
        if (text.startsWith("2030-")) {
            cell.setCellValue(LocalDateTime.parse(text));
            cell.setCellStyle(date);
        } else if (text.equals("2000") || text.equals("G1")) {
            cell.setCellFormula(text.equals("G1") ? "\"G\"&1" : "2*1000");
        } else if (Numbers.parse(text).isPresent() && !text.equals("1500.25")) {
            cell.setCellValue(Double.parseDouble(text));
        } else {
            cell.setCellValue(text);
        }
    }

    @Test
    void aFormulaWithoutAValueIsNeverAnEmptyCell() throws IOException {
        Path file = folder.resolve("grid.xlsx");
        try (Workbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            book.createSheet("buses").createRow(0).createCell(0).setCellValue("id");
            book.getSheetAt(0).createRow(1).createCell(0).setCellFormula("1+1");
            book.write(out);
        }
        Inputs.assertRefused(() -> ModelFormats.read(file), "sheet 'buses'", "line 2", "saved without a value");
    }

    @Test
    void thePreviewLeadsFromAForeignLayoutToAModel() {
        Path input = Inputs.folder(
                folder.resolve("theirs"), "Nodes", "Name\nA", "loads", "Our loads\nid;Node;mw;Remark\nL;A;1,234;new");
        ImportPreview first = ImportPreview.of(input, ReadOptions.NONE);
        assertTrue(first.problem().contains("--table"), first.problem());
        ImportPreview.TablePreview loads = first.tables().get(1);
        assertEquals(
                List.of("id", "", "mw", ""),
                loads.columns().stream().map(ImportPreview.ColumnPreview::use).toList());
        assertEquals(List.of(List.of("L", "A", "1,234", "new")), loads.rows());
        ReadOptions mapped = ReadOptions.NONE
                .withTable("Nodes", "buses")
                .withColumn("buses.Name", "id")
                .withColumn(loads.columns().get(1).key(), "bus")
                .withColumn("Remark", "");
        assertEquals(
                List.of(ReadOption.DECIMAL), ImportPreview.of(input, mapped).optionsAskedFor());
        ModelData data = ImportPreview.of(input, mapped.with(ReadOption.DECIMAL, "point"))
                .data()
                .orElseThrow();
        assertEquals(1234, data.model().getGrid().getLoads().get(0).getMw());
        assertTrue(ImportPreview.of(input, mapped.with("decimal", "point").withColumn("Remak", ""))
                .problem()
                .contains("Did you mean 'Remark'?"));

        Path series = Inputs.write(folder.resolve("s.csv"), "When,Hub,Note,Price\n2030-01-01,N,x,1\n2030-01-01,S,x,2");
        assertEquals(
                List.of("time", "name", "", "value"),
                ImportPreview.ofSeries(series, ReadOptions.NONE, ZoneOffset.UTC).tables().get(0).columns().stream()
                        .map(ImportPreview.ColumnPreview::use)
                        .toList());
    }
}
