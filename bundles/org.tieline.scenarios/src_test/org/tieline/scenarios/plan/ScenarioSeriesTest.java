package org.tieline.scenarios.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tieline.model.ModelData;
import org.tieline.model.file.ModelFiles;
import org.tieline.scenarios.settings.Action;
import org.tieline.scenarios.settings.Change;
import org.tieline.scenarios.settings.Scenario;
import org.tieline.scenarios.settings.ScenarioStudy;
import org.tieline.scenarios.settings.SettingsFactory;
import org.tieline.study.RunOptions;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Changes to series, where studies read others in their place. Gas serves what wind leaves of 100 MW, at 10. */
class ScenarioSeriesTest {
    private static final String GRID = """
        generators id=Gas bus=A max_mw=500 cost_per_mwh=10
        generators id=W bus=A available_mw=wind fuel=wind owner=us
        loads id=L bus=A mw=100
        """;

    private static final String DOUBLED = """
        scenarios id=doubled
        changes action=scale field=available_mw value=2 generators=W
        """;

    @Test
    void aScaledPlantKeepsItsRealTimeSeries() {
        new Sketch()
                .hourly("wind", 30, 30)
                .hourly("actual", 10, 20)
                .add(GRID)
                .add("""
                    stages id=ahead horizon_minutes=120
                    stages id=live horizon_minutes=60
                    forecasts series=wind replacement=actual
                    """)
                .study("market")
                .study("scenarios")
                .add(DOUBLED)
                .run("scenarios")
                .has("scenarios", "total_cost", 10 * (200 - 30), 10 * (200 - 60));
    }

    @Test
    void twinsThatAreFoundByNameAreScaledAndNeverDropped() {
        new Sketch()
                .hourly("wind", 30, 30)
                .hourly("wind_rt", 10, 20)
                .add(GRID)
                .study("market-power")
                .study("scenarios")
                .add(DOUBLED + "scenarios id=known\nchanges action=swap series=wind new_series=wind_rt")
                .run(
                        "scenarios",
                        "study=market-power",
                        "owner=us",
                        "real_time=true",
                        "compared=real_time_offers_profit")
                .has("scenarios", "real_time_offers_profit", 300, 600, 300);
    }

    @Test
    void aLaterChangeToASeriesReachesAScaledPlant() {
        new Sketch()
                .hourly("wind", 10, 10)
                .hourly("gusts", 40, 40)
                .add(GRID)
                .study("scenarios")
                .add(DOUBLED + """
                    factors id=weather
                    levels id=usual
                    levels id=gusty
                    changes action=swap series=wind new_series=gusts
                    levels id=calm
                    changes action=scale series=wind value=0.5
                    """)
                .run("scenarios")
                .has("scenarios", "total_cost", 1800, 1200, 1900, 1600, 400, 1800);
    }

    @Test
    void aBaseThatReadsNoSeriesHasThePeriodOfItsScenarios() {
        new Sketch()
                .hourly("dear", 20, 30)
                .add(GRID.replace("available_mw=wind", "max_mw=50"))
                .study("scenarios")
                .add("scenarios id=dear\nchanges field=cost_per_mwh new_series=dear generators=Gas")
                .run("scenarios")
                .has("scenarios", "total_cost", 50 * (10 + 10), 50 * (20 + 30));
    }

    @Test
    void theForecastOfASeriesThatNothingReadsAnyMoreIsDropped() {
        ModelData data = ModelFiles.read(TestFiles.project("examples/swing-contracts/swing-contracts.tieline"));
        Change change = SettingsFactory.eINSTANCE.createChange();
        change.setAction(Action.SCALE);
        change.setEvery("loads");
        change.setField("mw");
        change.setValue("1");
        Scenario same = SettingsFactory.eINSTANCE.createScenario();
        same.setId("same");
        same.getChanges().add(change);
        ScenarioStudy study = SettingsFactory.eINSTANCE.createScenarioStudy();
        study.setId("scaled");
        study.getScenarios().add(same);
        data.model().getStudies().add(study);

        Solved solved = Solved.of(data, "scaled", RunOptions.defaults(), "study=minute-35");

        solved.has("scenarios", "total_cost_percent", 0, 0);
        assertEquals(
                List.of(),
                solved.result().warnings().stream()
                        .filter(it -> !it.contains("cost_per_mwh"))
                        .toList());
    }
}
