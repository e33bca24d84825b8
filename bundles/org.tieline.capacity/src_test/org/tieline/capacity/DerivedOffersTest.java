package org.tieline.capacity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tieline.base.InputException;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/**
 * One hour of 100 MW, with 20 MW that never fail and three units of 60 MW that are out a tenth of the time. With f MW
 * of firm capacity more, 0.62 - 0.028 f MWh go unserved, so the target of 0.9 leaves 10 MW to spare.
 */
class DerivedOffersTest {
    private static Sketch fleet() {
        return new Sketch()
                .hourly("load", 100)
                .add("""
                                    buses id=A zone=Country
                    generators id=Firm bus=A max_mw=20 cost_per_mwh=10 fuel=firm
                                    generators id=A bus=A max_mw=60 cost_per_mwh=20 fuel=gas forced_outage_rate=0.1
                                    generators id=B bus=A max_mw=60 cost_per_mwh=30 fuel=Gas forced_outage_rate=0.1
                                    generators id=C bus=A max_mw=60 cost_per_mwh=40 fuel=gas forced_outage_rate=0.1
                                    loads id=L bus=A mw=load
                    """)
                .study("adequacy")
                .study("capacity-auction")
                .add("avoidable_costs fuel=gas cost_per_mw_year=100000");
    }

    private static Solved run(Sketch sketch, String... more) {
        return sketch.run(
                "capacity-auction",
                Stream.concat(
                                Stream.of(
                                        "adequacy_study=adequacy",
                                        "target=0.9",
                                        "target_index=eue-mwh",
                                        "marginal_mw=6",
                                        "net_cone_per_mw_day=300"),
                                Stream.of(more))
                        .toArray(String[]::new));
    }

    /** A earns 600 an hour. The curve falls from 525 at 99% of the requirement to 225 at 101.5%. */
    @Test
    void eachStepOfTheChainIsThatByHand() {
        Solved solved = run(fleet()).warns("scaled to the year").warns("no avoidable cost", "'Firm'");
        assertArrayEquals(new double[] {1, 0.9}, solved.column("class_ratings", "rating"), 1e-5);
        assertEquals(20 + 162 - 10, solved.metric("requirement_mw"), 2e-3);
        double dear = 6e6 / 54 / 365;
        assertArrayEquals(
                new double[] {0, (6e6 - 600 * 8760) / 54 / 365, dear, dear},
                solved.column("derived_offers", "offer_per_mw_day"),
                0.01);
        double clearedMw = 172 * (0.99 + 0.025 * (525 - dear) / 300);
        assertEquals(clearedMw, solved.metric("cleared_mw"), 2e-3);
        assertEquals(List.of("B", "C"), solved.texts("uncovered_costs", "id"));
        // B and C clear in part. Load is lost where two or three of the gas units are out.
        double partMw = 60 * (clearedMw - 74) / 108;
        assertEquals(0.009 * (20 + 2 * (80 - partMw)) + 0.001 * 80, solved.metric("eue_mwh"), 1e-4);
    }

    @Test
    void aLargeAdditionAndStorageWithoutARatingAreWarnedOf() {
        run(fleet().add("storage id=Battery bus=A power_mw=5 energy_mwh=20"), "method=exact")
                .warns("marginal_mw is 6% of the peak")
                .warns("make no offer", "'Battery'");
    }

    @Test
    void aFleetThatNeverFailsIsRefusedWithTheRemedy() {
        Sketch firm = new Sketch()
                .add("buses id=A\ngenerators id=G bus=A max_mw=200\nloads id=L bus=A mw=100")
                .study("capacity-auction");
        Solved.assertFails(
                InputException.class,
                () -> firm.run("capacity-auction", "net_cone_per_mw_day=300"),
                "Set forced_outage_rate");
    }

    /** Without any gas, 89.1 MW of firm capacity would meet the target. */
    @Test
    void averageCreditsChangeTheRequirementToo() {
        Solved solved = run(fleet(), "accreditation=average");
        assertArrayEquals(new double[] {1, 89.1 / 180}, solved.column("class_ratings", "rating"), 1e-5);
        assertEquals(99.1, solved.metric("requirement_mw"), 2e-3);
    }

    /** Alone, the city's 30 MW lack 10 when its unit runs and 30 when it is out: 0.36 MWh need 26.4 MW of imports. */
    @Test
    void anAreaWithinNeedsItsFleetAndTheImportsThatMeetItsTarget() {
        Solved solved = run(fleet().add("""
            buses id=Town zone=Town
            lines id=Tie from=A to=Town reactance_pu=0.1
            generators id=Local bus=Town max_mw=20 cost_per_mwh=90 fuel=oil forced_outage_rate=0.1
            loads id=City bus=Town mw=30
            capacity_areas id=All
            capacity_areas id=City parent=All import_limit_mw=30 zones=Town
            """), "samples=4000");
        assertEquals(26.4, solved.total("area_requirements", "City", "firm_mw"), 0.6);
        assertEquals(30, solved.total("area_requirements", "City", "peak_load_mw"));
    }
}
