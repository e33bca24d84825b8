package org.tieline.clearing.features.generators;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.tests.kit.Sketch;

/** Off is 0 MW, whatever the sign of a unit's range. */
class ConsumingUnitsTest {
    private static final String SUPPLY = """
        generators id=Cheap bus=A max_mw=100 cost_per_mwh=10
        generators id=Dear bus=A max_mw=100 cost_per_mwh=80
        loads id=L bus=A mw=load
        """;
    private static final String OUTAGE = "\noutages start=2030-01-01T01:00 end=2030-01-01T02:00";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "max_mw=20",
                "max_mw=0",
                "max_mw=-15",
                "max_mw=20 start_cost=1",
                "max_mw=-15 start_cost=1",
                "max_mw=20 self_schedule_mw=-20",
                "max_mw=20 must_run=true"
            })
    void aUnitThatIsOutConsumesNothing(String fields) {
        for (String kind : List.of("dispatch", "commitment", "market")) {
            String pump = "generators id=Pump bus=A min_mw=-20 cost_per_mwh=40 " + fields;
            for (String out : List.of(OUTAGE, " available_mw=available")) {
                new Sketch()
                        .hourly("load", 50, 50, 50)
                        .hourly("available", 20, 0, 20)
                        .add(SUPPLY + pump + out)
                        .run(kind)
                        .hasOutput("Pump", -20, 0, -20)
                        .hasOutput("Cheap", 70, 50, 70);
            }
        }
    }

    @Test
    void itRampsFromZeroAfterAnOutage() {
        String pump =
                "generators id=Pump bus=A min_mw=-20 max_mw=20 cost_per_mwh=40 ramp_up_mw_per_h=5 ramp_down_mw_per_h=8";
        new Sketch()
                .hourly("load", 50, 50, 50, 50)
                .add(SUPPLY + pump + OUTAGE)
                .dispatch()
                .hasOutput("Pump", -20, 0, -8, -16);
        new Sketch()
                .hourly("load", 150, 150, 150, 150)
                .add(SUPPLY + pump + OUTAGE)
                .dispatch()
                .hasOutput("Pump", 20, 0, 5, 10);
    }

    @Test
    void aUnitThatMustConsumeWhileOnMayBeOff() {
        new Sketch()
                .hourly("load", 50, 150)
                .add(SUPPLY + "generators id=Pump bus=A min_mw=-20 max_mw=-15 cost_per_mwh=40 start_cost=1")
                .run("commitment")
                .hasOutput("Pump", -20, 0);
    }
}
