package org.tieline.adequacy.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.tests.kit.Sampling;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Transfers, budgets, units that cannot fail and weather years, against hand calculations. */
class AdequacyLimitsTest {
    private static final String TWO_ZONES = """
        buses id=A zone=A
        buses id=B zone=B
        generators id=G bus=A max_mw=500
        loads id=L bus=B mw=80
        """;

    @Test
    void aTransferAboveTheRatingDoesNotOutliveTheLine() {
        String line = "lines id=AB from=A to=B reactance_pu=0.1 rating_mw=100 forced_outage_rate=0.1 mttr_h=5\n";
        Solved solved = Sketch.of(TWO_ZONES + line + "transfers id=T from=A to=B forward_limit_mw=200")
                .run("adequacy", "intervals=24", "samples=5000");
        Sampling.agrees(solved, "eue_mwh", 0.1 * 80 * 24).assumes("T", "The ratings hold");
    }

    @ParameterizedTest
    @CsvSource({"rating_mw=50, 30", "rating_mw=50 in_service=false, 80"})
    void aTransferAddsNothingToTheBranches(String line, double shortMw) {
        Sketch.of(TWO_ZONES + "transfers id=T from=A to=B forward_limit_mw=200\nlinks id=AB from=A to=B " + line)
                .run("adequacy", "samples=2")
                .hasMetric("eue_mwh", shortMw);
    }

    @Test
    void aTransferWithoutBranchesIsTheTie() {
        Sketch.of(TWO_ZONES + "transfers id=T from=A to=B forward_limit_mw=60")
                .run("adequacy", "samples=2")
                .hasMetric("eue_mwh", 20)
                .warns("No branch joins", "T");
    }

    /** A day takes 21 × 50 + 3 × 115 = 1,395 MWh, and the battery 80 more at first. Its peak needs the battery. */
    @ParameterizedTest
    @ValueSource(doubles = {2400, 2399, 1500})
    void aBudgetThatLastsRechargesStorage(double budgetMwh) {
        double[] mw = IntStream.range(0, 48)
                .mapToDouble(hour -> hour % 24 / 3 == 6 ? 115 : 50)
                .toArray();
        hydro(budgetMwh, 1, mw).hasMetric("eue_mwh", 0).hasMetric("lolh_hours", 0);
    }

    /** Charging would only lose energy, so all 1,000 MWh go to the 1,200 of load. */
    @Test
    void aScarceBudgetIsNotLostInStorage() {
        hydro(1000, 0.8, IntStream.range(0, 24).mapToDouble(hour -> 50).toArray())
                .hasMetric("eue_mwh", 200);
    }

    /** The first day's spare water fills the battery, which adds 80 MWh to the 1,000 of the second day. */
    @Test
    void whatWouldBeLostAtTheEndOfThePeriodIsStored() {
        hydro(
                        1000,
                        1,
                        IntStream.range(0, 48)
                                .mapToDouble(hour -> hour < 24 ? 10 : 50)
                                .toArray())
                .hasMetric("eue_mwh", 1200 - 1000 - 80);
    }

    /**
     * Load takes 22 × 20 + 2 × 110 = 660 MWh, of which 20 must pass through the battery, for 25 of water. Filling it
     * would lose 20 MWh of water, and keeping it empty would lose 20 of load.
     */
    @ParameterizedTest
    @CsvSource({"665, 0", "660, 4", "640, 20", "630, 30"})
    void waterChargesStorageOnlyAsFarAsItServesMoreLoad(double budgetMwh, double unservedMwh) {
        double[] mw =
                IntStream.range(0, 24).mapToDouble(hour -> hour < 22 ? 20 : 110).toArray();
        hydro(budgetMwh, 0.8, mw).hasMetric("eue_mwh", unservedMwh);
    }

    /** The second hour needs both plants, so the first must take all of the one that is full again by then. */
    @Test
    void budgetsArePlannedTogether() {
        new Sketch()
                .hourly("load", 10, 15, 0, 0)
                .add("generators id=H1 bus=A max_mw=10 energy_budget_mwh=8 budget_period_h=1")
                .add("generators id=H2 bus=A max_mw=10 energy_budget_mwh=9 budget_period_h=4")
                .add("loads id=L bus=A mw=load")
                .run("adequacy", "samples=2")
                .hasMetric("eue_mwh", 0);
    }

    private static Solved hydro(double budgetMwh, double efficiency, double[] loadMw) {
        return new Sketch()
                .hourly("load", loadMw)
                .add("generators id=H bus=A max_mw=100 energy_budget_mwh=" + budgetMwh)
                .add("storage id=S bus=A power_mw=20 energy_mwh=80 initial_mwh=0 discharge_efficiency=1"
                        + " charge_efficiency=" + efficiency)
                .add("loads id=L bus=A mw=load")
                .run("adequacy", "samples=2");
    }

    @Test
    void theExactMethodKeepsAGeneratorWhoseBudgetCannotBind() {
        Sketch.of("""
            generators id=H bus=A max_mw=100 energy_budget_mwh=2400 forced_outage_rate=0.1
            loads id=L bus=A mw=50\
            """).run("adequacy", "method=exact", "intervals=48").hasMetric("lolh_hours", 4.8);
    }

    @ParameterizedTest
    @CsvSource({
        "adequacy, fuel=coal, outage_preset=pjm",
        "adequacy, forced_outage_rate=0.1, outage_preset=none",
        "scarcity, fuel=coal, clear=false",
        "scarcity, forced_outage_rate=0.1, clear=false"
    })
    void unitsThatNeverFailAreNamed(String study, String failing, String setting) {
        Sketch.of("""
            generators id=Gas1 bus=A max_mw=100 fuel=gas
            generators id=Gas2 bus=A max_mw=100 fuel=gas
            generators id=Condenser bus=A max_mw=0
            generators id=Wind bus=A max_mw=10 renewable=true
            loads id=L bus=A mw=250
            generators id=Coal bus=A max_mw=100\s\
            """ + failing)
                .run(study, "temperature_c=-15", setting)
                .warns("never fail", ": 'Gas1', 'Gas2'.")
                .assumes("Renewables with no outage rate", "Wind");
    }

    @Test
    void aUnitThatMustConsumeIsNamedAndGivesNothing() {
        Sketch.of("""
            generators id=G bus=A max_mw=100 forced_outage_rate=0.1
            generators id=Pump bus=A min_mw=-20 max_mw=-15 forced_outage_rate=0.5
            loads id=L bus=A mw=100\
            """).run("adequacy").hasMetric("eue_mwh", 10).warns("Pump", "not firm" + " load");
    }

    /** The series starts in 2030, and 2032 is a leap year. Load is on the first day of the second year alone. */
    @ParameterizedTest
    @CsvSource({
        "2031-01-01, 731, 365, 2032-01-01",
        "2032-01-01, 731, 366, 2033-01-01",
        "2031-07-01, 731, 366, 2032-07-01",
        "2032-01-01, 730, 365, 2032-12-31",
        "2031-01-01, 728, 364, 2031-12-31"
    })
    void weatherYearsFollowTheCalendarUnlessTheyAreOfOneLength(String start, int days, int firstDays, String second) {
        double[] mw = new double[5 * 366];
        mw[(int) LocalDate.of(2030, 1, 1).until(LocalDate.parse(start), ChronoUnit.DAYS) + firstDays] = 15;
        Solved solved = new Sketch()
                .series("load", 1440, mw)
                .add("generators id=G bus=A max_mw=10\nloads id=L bus=A mw=load")
                .run("adequacy", "start=" + start, "intervals=" + days)
                .has("weather_years", "eue_mwh", 0, 120);
        assertEquals(List.of(start, second), solved.texts("weather_years", "weather_year"));
    }
}
