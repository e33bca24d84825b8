package org.tieline.tests.studies;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.cli.Main;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.core.Quantity;
import org.tieline.study.result.StudyResult;
import org.tieline.tests.kit.Inputs;

/** Gaps, fill rules and resampling, as a study meets them. */
class SeriesInStudiesTest {
    @TempDir
    Path folder;

    private Path grid(String series) {
        return Inputs.folder(
                folder.resolve("grid"),
                "buses",
                "id\nA",
                "generators",
                "id,bus,max_mw,cost_per_mwh\nG,A,1000,10",
                "loads",
                "id,bus,mw\nL,A,load",
                "series",
                series);
    }

    private static String rows(int minutes, String... values) {
        LocalDateTime start = LocalDateTime.of(2030, 1, 1, 0, 0);
        return "time,load\n"
                + IntStream.range(0, values.length)
                        .filter(it -> !values[it].equals("-"))
                        .mapToObj(it -> start.plusMinutes((long) it * minutes) + "," + values[it] + "\n")
                        .collect(Collectors.joining());
    }

    @Test
    void aGapOrASeriesThatFallsShortStopsTheRun() {
        for (String hole : List.of("-", "", "NaN")) {
            ModelData data = Inputs.read(grid(rows(60, "10", "20", hole, hole, "50", "60")), "");
            Inputs.assertRefused(() -> Inputs.dispatch(data), "series 'load'", "2030-01-01T02:00:00Z", "--read fill=");
            assertEquals(
                    30,
                    Inputs.dispatch(data, "intervals=2").metric("demand_mwh").value(),
                    1e-9);
        }
        ModelData data = Inputs.read(grid(rows(60, "10", "20")), "fill=previous");
        Inputs.assertRefused(() -> Inputs.dispatch(data, "start=2031-01-01"), "series 'load'", "2031-01-01T00:00:00Z");
        Inputs.assertRefused(() -> Inputs.dispatch(data, "start=2030-01-01T00:20"), "series 'load'", "do not line up");
        ModelData stray = Inputs.read(grid(rows(60, "10", "20", "30", "40") + "2030-01-01T02:07,5"), "");
        Inputs.assertRefused(() -> Inputs.dispatch(stray), "series 'load'", "02:07", "off the step");
    }

    @ParameterizedTest
    @CsvSource({"previous,20,20", "linear,30,40", "zero,0,0"})
    void aFillRuleSurvivesImportAndTheReportStatesIt(String rule, double first, double second) {
        Path model = folder.resolve("m.tieline");
        ModelFormats.write(Inputs.read(grid(rows(60, "10", "20", "-", "", "50", "60")), "fill=" + rule), model);
        StudyResult result = Inputs.dispatch(ModelFormats.read(model));
        assertArrayEquals(new double[] {10, 20, first, second, 50, 60}, Inputs.column(result, "dispatch", "G"), 1e-9);
        Inputs.assertMentions(result.assumptions(), "'load'", "2 values", "2030-01-01T02:00:00Z", "'" + rule + "'");
    }

    @Test
    void aRuleForDuplicatesIsStillStatedAfterImport() {
        Path model = folder.resolve("m.tieline");
        ModelFormats.write(Inputs.read(grid(rows(60, "10", "20") + "2030-01-01T01:00,30"), "duplicates=last"), model);
        Inputs.assertMentions(
                Inputs.dispatch(ModelFormats.read(model)).assumptions(),
                "'load'",
                "more than one value",
                "the last counts");
    }

    /** An hour holds the same energy at every step, whether the series gives it as power or as energy. */
    @ParameterizedTest
    @ValueSource(ints = {1, 5, 15, 30, 60})
    void resamplingKeepsTheEnergy(int ownMinutes) {
        int count = 60 / ownMinutes;
        String[] values = IntStream.rangeClosed(1, 2 * count)
                .mapToObj(it -> Double.toString(it / 10.0))
                .toArray(String[]::new);
        double sum = count * (2 * count + 1) / 10.0;
        for (int minutes : new int[] {1, 5, 15, 30, 60}) {
            String step = "interval_minutes=" + minutes;
            assertEquals(
                    sum / count,
                    Inputs.dispatch(Inputs.read(grid(rows(ownMinutes, values)), ""), step)
                            .metric("demand_mwh")
                            .value(),
                    1e-9);
            assertEquals(
                    sum,
                    Inputs.dispatch(Inputs.read(grid(rows(ownMinutes, values)), "quantity=energy"), step)
                            .metric("demand_mwh")
                            .value(),
                    1e-9);
        }
    }

    @Test
    void pricesAreAveragedOrHeldAndNeverSummed() {
        Path grid = Inputs.folder(
                grid(rows(30, "10", "30", "50", "90")),
                "generators",
                "id,bus,max_mw,cost_per_mwh\nG,A,9,LOAD",
                "loads",
                "id,bus,mw\nL,A,5");
        ModelData data = Inputs.read(grid, "quantity=price");
        assertArrayEquals(
                new double[] {20, 70},
                Inputs.column(Inputs.dispatch(data, "interval_minutes=60"), "prices", "A"),
                1e-9);
        assertArrayEquals(
                new double[] {10, 10, 30},
                Inputs.column(Inputs.dispatch(data, "interval_minutes=15", "intervals=3"), "prices", "A"),
                1e-9);
        Inputs.assertRefused(() -> Inputs.dispatch(Inputs.read(grid, "quantity=energy")), "quantity is energy");
    }

    @Test
    void aHeadingThatSaysEnergyIsBelievedUnlessTheModelSaysPower() {
        Path grid = Inputs.folder(
                grid(rows(15, "1", "2").replace("load", "Load (MWh)")), "loads", "id,bus,mw\nL,A,Load (MWh)");
        ModelData data = Inputs.read(grid, "");
        assertEquals(3, Inputs.dispatch(data).metric("demand_mwh").value(), 1e-9);
        data.model().getSeries().get(0).setQuantity(Quantity.POWER);
        Inputs.assertMentions(Inputs.dispatch(data).assumptions(), "taken as power");
    }

    @Test
    void aLeapYearInAZoneHas8784Hours() {
        ZonedDateTime start = ZonedDateTime.of(2028, 1, 1, 0, 0, 0, 0, ZoneId.of("Europe/Berlin"));
        String series = IntStream.range(0, 8784)
                .mapToObj(it -> start.plusHours(it).toLocalDateTime() + ","
                        + start.plusHours(it).getHour())
                .collect(Collectors.joining("\n", "time,load\n", ""));
        ModelData data = Inputs.read(grid(series), "time_zone=Europe/Berlin");
        assertEquals(366 * 276, Inputs.dispatch(data).metric("demand_mwh").value(), 1e-6);
        assertArrayEquals(
                new double[] {1, 3},
                Inputs.column(Inputs.dispatch(data, "start=2028-03-26T01:00", "intervals=2"), "dispatch", "G"),
                1e-9);
        assertArrayEquals(
                new double[] {1, 2, 2, 3},
                Inputs.column(Inputs.dispatch(data, "start=29.10.2028 01:00", "intervals=4"), "dispatch", "G"),
                1e-9);
    }

    @Test
    void aModelReadsAnOperatorsFileAsItIsAndTakesInMore() throws IOException {
        Path model = folder.resolve("m.tieline");
        ModelFormats.write(Inputs.read(grid(rows(60, "1", "2")), ""), model);
        Inputs.write(
                folder.resolve("raw.csv"),
                "Date;HE;Zone;MW\n01/02/2030;1;N;7\n01/02/2030;1;S;8\n01/02/2030;2;N;9\n01/02/2030;2;S;6");
        Files.writeString(
                model,
                Files.readString(model)
                        .replaceFirst("file=\"[^\"]*\"", "file=\"raw.csv\" column=\"S\" reading=\"dates=day-first\""));
        assertArrayEquals(
                new double[] {8, 6}, Inputs.column(Inputs.dispatch(ModelFormats.read(model)), "dispatch", "G"), 1e-9);

        Path more = Inputs.write(folder.resolve("more.csv"), "time,Demand,wind\n2031-01-01T00:00,3,4");
        StringWriter out = new StringWriter();
        assertEquals(
                0,
                Main.execute(
                        new PrintWriter(out),
                        new PrintWriter(out),
                        "import",
                        more.toString(),
                        "--into",
                        model.toString(),
                        "--map",
                        "Demand=load"),
                out::toString);
        ModelData data = ModelFormats.read(model);
        assertEquals(Set.of("load", "wind"), data.series().keySet());
        assertEquals(3, Inputs.dispatch(data).metric("demand_mwh").value(), 1e-9);
    }
}
