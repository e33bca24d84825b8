package org.tieline.tests.formats;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.base.InputException;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.series.table.Limits;
import org.tieline.series.table.Poi;
import org.tieline.study.PreparedStudy;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Inputs;
import org.tieline.tests.kit.SampleNetworks;

/** Whatever is done to a file, it is refused with its name or gives a valid model. */
class DamagedInputTest {
    private static final List<String> PIECES = List.of(
            "",
            "\"",
            ",",
            ";",
            "\n",
            "\t",
            "-",
            "0",
            "99999999999",
            "1e308",
            "NaN",
            "\u0000",
            "é",
            "24:00",
            "/",
            "%",
            "[",
            "]",
            "<",
            "'",
            "|",
            "9999-12-31",
            "25",
            " ",
            ".",
            "(");
    private static final int ROUNDS = Integer.getInteger("rounds", 100);

    @TempDir
    Path folder;

    private static byte[] mutate(byte[] original, Random random) {
        String text = new String(original, StandardCharsets.ISO_8859_1);
        for (int count = 1 + random.nextInt(3); count > 0 && !text.isEmpty(); count--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 3 : 40));
            text = text.substring(0, at)
                    + switch (random.nextInt(8)) {
                        case 0 -> "";
                        case 1 -> text.substring(at, end) + text.substring(at);
                        case 2 -> (char) random.nextInt(256) + text.substring(at + 1);
                        default -> PIECES.get(random.nextInt(PIECES.size())) + text.substring(end);
                    };
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private void assertSurvives(Path input, List<Path> files, int rounds) throws IOException {
        ModelFormats.read(input);
        int refused = 0;
        for (int seed = 0; seed < rounds; seed++) {
            Random random = new Random(seed * 2_750_159L);
            Path file = files.get(random.nextInt(files.size()));
            byte[] original = Files.readAllBytes(file);
            Files.write(
                    file,
                    file.toString().endsWith(".xlsx") && seed % 5 > 0
                            ? mutateInside(original, random)
                            : mutate(original, random));
            try {
                ModelData data = ModelFormats.read(input);
                if (data.model().getGrid() == null
                        || !data.model().getGrid().eContents().isEmpty()
                        || data.series().isEmpty()) {
                    PreparedStudy.of(data, null, Map.of()).check();
                }
                assertTrue(data.series().values().stream()
                        .flatMapToDouble(it -> DoubleStream.of(Inputs.values(it)))
                        .noneMatch(Double::isInfinite));
            } catch (InputException e) {
                refused++;
                assertTrue(
                        e.getMessage().startsWith(folder.toString())
                                && !e.getMessage().matches("(?s).*(Exception|\\bnull\\b).*"),
                        "Seed " + seed + ": " + e.getMessage());
            } catch (RuntimeException e) {
                throw new AssertionError(
                        "Seed " + seed + " of " + file.getFileName() + ": " + e + " at " + e.getStackTrace()[0]
                                + e.getStackTrace()[1],
                        e);
            }
            Files.write(file, original);
        }
        assertTrue(refused > 0);
    }

    private static Map<String, byte[]> unzip(byte[] bytes) throws IOException {
        Map<String, byte[]> parts = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), zip.readAllBytes());
            }
        }
        return parts;
    }

    private static byte[] mutateInside(byte[] workbook, Random random) throws IOException {
        Map<String, byte[]> parts = unzip(workbook);
        parts.compute(
                List.copyOf(parts.keySet()).get(random.nextInt(parts.size())), (name, bytes) -> mutate(bytes, random));
        return SampleNetworks.zip(parts);
    }

    private Path exported(String name) {
        ModelFormats.write(
                ModelFormats.read(TestFiles.project("examples/five-bus-day/five-bus-day.tieline")),
                folder.resolve(name));
        return folder.resolve(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tables", "m.xlsx", "m.m", "m.tieline"})
    void modelsInEachFormat(String name) throws IOException {
        Path input = exported(name);
        try (Stream<Path> files = Files.walk(folder)) {
            assertSurvives(input, files.filter(Files::isRegularFile).sorted().toList(), 2 * ROUNDS);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Delivery Date,Delivery Hour,Delivery Interval,Repeated Hour Flag,Name,Price\n11/02/2014,2,4,N,A,1.5\n"
                        + "11/02/2014,2,4,N,B,2\n11/02/2014,2,1,Y,A,3\n11/02/2014,2,1,Y,B,4",
                "Title\n07/14/2026\n\nNode,Type,Value,HE 1,HE 2,HE 3\nA,Hub,LMP,1,2,3\nB,Hub,LMP,4,5,6",
                "\"MTU (CET/CEST)\";\"Price\"\n\"28.03.2021 01:00 - 28.03.2021 02:00\";\"1,5\"\n"
                        + "\"28.03.2021 03:00 - 28.03.2021 04:00\";\"2\"",
                "C,x\nI,A,P,1,SETTLEMENTDATE,REGIONID,RRP\nD,A,P,1,2030/01/01 00:05:00,Q,1\n"
                        + "D,A,P,1,2030/01/01 00:10:00,Q,2",
                "Year,Month,Day,Period,a\n2020,2,29,47,1\n2020,2,29,48,2\n2020,3,1,1,3",
                "date\tgas\n2030-01-01\t1\n2030-02-01\t2\n2030-03-01\t3"
            })
    void seriesInEachLayout(String text) throws IOException {
        Path file = Inputs.write(folder.resolve("s.csv"), text);
        assertSurvives(file, List.of(file), 4 * ROUNDS);
    }

    @Test
    void anOldWorkbook() throws IOException {
        Poi.prepare();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            book.createSheet("buses").createRow(0).createCell(0).setCellValue("id");
            book.getSheetAt(0).createRow(1).createCell(0).setCellValue(1);
            book.write(folder.resolve("m.xls").toFile());
        }
        assertSurvives(folder.resolve("m.xls"), List.of(folder.resolve("m.xls")), ROUNDS);
    }

    @Test
    void networks() throws IOException {
        Path cdf = Inputs.write(folder.resolve("n.cdf"), SampleNetworks.resource("/ieee14cdf.txt"));
        com.powsybl.iidm.network.Network.read(Inputs.write(folder.resolve("n.raw"), SampleNetworks.RAW))
                .write("XIIDM", new Properties(), folder.resolve("n.xiidm"));
        for (Path file : List.of(
                cdf,
                folder.resolve("n.raw"),
                folder.resolve("n.xiidm"),
                Inputs.write(folder.resolve("n.uct"), SampleNetworks.UCTE))) {
            assertSurvives(file, List.of(file), ROUNDS / 2);
        }
    }

    @Test
    void rtsSourceData() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String name : List.of("bus", "branch", "dc_branch", "gen", "storage", "reserves", "simulation_objects")) {
            files.add(Inputs.write(
                    folder.resolve(name + ".csv"),
                    Files.readAllBytes(TestFiles.sharedData("rts-gmlc/SourceData/" + name + ".csv"))));
        }
        assertSurvives(folder, files, ROUNDS);
    }

    @Test
    void filesPastALimitAreRefusedWithTheLimit() throws IOException {
        for (String name : List.of("big.csv", "big.m", "big.tieline", "big.raw")) {
            try (RandomAccessFile sparse =
                    new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
                sparse.setLength(name.endsWith("csv") ? Limits.STREAMED_BYTES + 1 : Limits.LOADED_BYTES + 1);
            }
            Inputs.assertRefused(() -> ModelFormats.read(folder.resolve(name)), name, "the limit is");
        }
        Path text = folder.resolve("s.csv");
        Inputs.assertRefused(
                () -> ModelFormats.read(Inputs.write(text, "a,".repeat(Limits.COLUMNS + 1))), "100,000 columns");
        Inputs.assertRefused(
                () -> ModelFormats.read(Inputs.write(text, "time,a\n" + "x".repeat(2 * Limits.CELL_CHARACTERS))),
                "1,048,576 characters");
        Inputs.assertRefused(
                () -> ModelFormats.read(
                        Inputs.write(text, "time,a\n2030-01-01T00:00,1\n2030-01-01T00:01,1\n3030-01-01T00:00,1")),
                "almost all gaps");
        Inputs.assertRefused(
                () -> ModelFormats.read(Inputs.write(text, "time,a\n2030-01-01,1\n" + ",\n".repeat(Limits.ROWS))),
                "30,000,000 rows");
    }

    @Test
    void workbooksPastALimitAreRefusedWithTheLimit() throws IOException {
        Path file = exported("m.xlsx");
        Map<String, byte[]> parts = unzip(Files.readAllBytes(file));
        byte[] whole = SampleNetworks.zip(parts);
        // The size of the last entry in the central directory, declared too large and then too small.
        int sizeAt = new String(whole, StandardCharsets.ISO_8859_1).lastIndexOf("PK\u0001\u0002") + 24;
        Inputs.write(
                file,
                ByteBuffer.wrap(whole)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(sizeAt, 0xF0000000)
                        .array());
        Inputs.assertRefused(() -> ModelFormats.read(file), "unpacks to", "2,048 MB");
        Inputs.write(
                file,
                ByteBuffer.wrap(whole)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(sizeAt, 10)
                        .array());
        Inputs.assertRefused(() -> ModelFormats.read(file), "not a whole");
        for (String[] fault : new String[][] {
            {"<a>".repeat(200), "100 levels"}, {"<!DOCTYPE a [<!ENTITY e SYSTEM \"own.txt\">]><a>&e;</a>", "DOCTYPE"}
        }) {
            parts.put("xl/worksheets/sheet1.xml", fault[0].getBytes(StandardCharsets.UTF_8));
            Inputs.write(file, SampleNetworks.zip(parts));
            Inputs.assertRefused(() -> ModelFormats.read(file), fault[1]);
        }
    }
}
