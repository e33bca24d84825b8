package org.tieline.clearing.features.storage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.base.InputException;
import org.tieline.study.NoSolutionException;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Storage beyond a plain battery, solved by hand. The first hour costs 10 and the second 50. */
class ReservoirsTest {
    private static Sketch with(String store) {
        return new Sketch().hourly("load", 50, 150).hourly("river", 30, 0).add("""
            generators id=Cheap bus=A max_mw=100 cost_per_mwh=10
            generators id=Dear bus=A max_mw=100 cost_per_mwh=50
            loads id=L bus=A mw=load
            storage id=S bus=A power_mw=40\s\
            """ + store);
    }

    @ParameterizedTest
    @CsvSource({
        "energy_mwh=100 charge_mw=15, -15, 15",
        "energy_mwh=30 min_mwh=10 initial_mwh=10, -20, 20",
        "energy_mwh=30 final_mwh=25, -30, 5",
        "energy_mwh=30 loss_per_h=0.1, -30, 27",
        "energy_mwh=30 cost_per_mwh=41, 0, 0",
        "energy_mwh=25 charge_mw=0 inflow_mw=river, 5, 25"
    })
    void eachFieldHolds(String store, double firstMw, double secondMw) {
        for (String kind : List.of("dispatch", "commitment", "market")) {
            with(store).run(kind).has("storage_dispatch", "S", firstMw, secondMw);
        }
    }

    @Test
    void cyclingHasItsCost() {
        with("energy_mwh=30 cost_per_mwh=4")
                .dispatch()
                .hasMetric("storage_cost", 120)
                .hasTotal("storage_totals", "S", "profit", 30 * 36);
    }

    @Test
    void whatItCannotHoldOrUseIsSpilled() {
        with("energy_mwh=10 charge_mw=0 inflow_mw=90")
                .dispatch()
                .has("storage_dispatch", "S", 40, 40)
                .hasMetric("spilled_inflow_mwh", 100);
    }

    @ParameterizedTest
    @CsvSource({"dispatch,window_hours=2", "dispatch,window_hours=1", "market,gap=0"})
    void aCyclicStoreBeginsWhereItSuits(String kind, String setting) {
        new Sketch().hourly("load", 150, 50).add("""
            generators id=Cheap bus=A max_mw=100 cost_per_mwh=10
            generators id=Dear bus=A max_mw=100 cost_per_mwh=50
            loads id=L bus=A mw=load
            storage id=S bus=A power_mw=40 energy_mwh=30 cyclic=true
            """).run(kind, setting).has("storage_levels", "S", 0, 30);
    }

    @Test
    void levelsThatContradictEachOtherAreNamed() {
        Solved.assertFails(
                InputException.class,
                () -> with("energy_mwh=30 min_mwh=5").dispatch(),
                "'S'",
                "initial_mwh is below min_mwh");
        Solved.assertFails(
                NoSolutionException.class,
                () -> with("energy_mwh=300 final_mwh=200").dispatch(),
                "'S'",
                "120 MWh below its final level");
    }
}
