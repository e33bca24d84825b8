package org.tieline.tests.studies;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Units that consume, in the studies that read a unit's range for themselves. */
class ConsumersInStudiesTest {
    private static final String BOTH_WAYS = "min_mw=-20 max_mw=20";
    private static final String MAY_CONSUME = "min_mw=-20 max_mw=0";
    private static final String MUST_CONSUME = "min_mw=-20 max_mw=-15";
    private static final String OUT = "\noutages start=2030-01-01 end=2030-01-03";

    /** The pump would buy at any price here. Where it draws 15 MW, the dear unit sets the price. */
    private static Sketch market(String pump) {
        return new Sketch()
                .hourly("load", 90, 91, 92, 93, 94, 95, 96, 97)
                .hourly("draw", -20, -20, -20, -20, -20, -20, -20, -20)
                .add("""
                    generators id=Cheap bus=A max_mw=100 cost_per_mwh=10 forced_outage_rate=0.1 mttr_h=10
                    generators id=Dear bus=A max_mw=100 cost_per_mwh=50 forced_outage_rate=0.1 mttr_h=10
                    loads id=L bus=A mw=load
                    generators id=Pump bus=A cost_per_mwh=80\s\
                    """ + pump);
    }

    @ParameterizedTest
    @ValueSource(strings = {BOTH_WAYS, MAY_CONSUME, MUST_CONSUME})
    void aForecastGivesNothingToAUnitThatIsOut(String range) {
        Solved solved = market(range + OUT).run("forecast");
        double[] mw = solved.column("dispatch", "Pump");
        assertArrayEquals(new double[mw.length], mw, Solved.EXACT);
    }

    @Test
    void aForecastWithoutMinimumOutputsKeepsASeriesOfConsumption() {
        Solved solved = market("min_mw=draw max_mw=0").run("forecast", "minimum_outputs=false");
        assertEquals(-20, solved.column("dispatch", "Pump")[0], Solved.EXACT);
    }

    @ParameterizedTest
    @ValueSource(strings = {BOTH_WAYS, MAY_CONSUME, MUST_CONSUME})
    void regulationGivesNothingToAUnitThatIsOut(String range) {
        market(range + OUT)
                .study("regulation")
                .add("regulation_offers id=U max_mw=30")
                .run("regulation", "intervals=1", "base_reserve_mw=0")
                .hasOutput("Pump", 0)
                .hasPrices("A", 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {BOTH_WAYS, MAY_CONSUME, MUST_CONSUME})
    void marketPowerSeesNoDemandFromAUnitThatIsOut(String range) {
        market(range + OUT)
                .add("storage id=S bus=A power_mw=1 energy_mwh=1 owner=us")
                .run("market-power", "intervals=2")
                .has("hours", "competitive_price", 10, 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {BOTH_WAYS, MAY_CONSUME, MUST_CONSUME})
    void scarcityExpectsNoUnitOnlineForOneThatIsOut(String range) {
        online(range + OUT).has("outlook", "online_mw", 100);
    }

    @Test
    void scarcityExpectsAUnitOnlineForWhatMustBeConsumed() {
        online(MUST_CONSUME).has("outlook", "online_mw", 200);
    }

    private static Solved online(String pump) {
        return market(pump).run("scarcity", "clear=false", "intervals=1");
    }

    @ParameterizedTest
    @ValueSource(strings = {BOTH_WAYS, MAY_CONSUME, MUST_CONSUME})
    void adequacyCountsAUnitThatIsOutAsNil(String range) {
        market(range + OUT).run("adequacy", "intervals=1").hasMetric("eue_mwh", 0.1 * 0.1 * 90);
    }
}
