package org.tieline.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tieline.diagram.paint.Readings;
import org.tieline.model.grid.Grid;
import org.tieline.study.PreparedStudy;
import org.tieline.study.RunOptions;
import org.tieline.study.StudyRun;
import org.tieline.study.result.GridOverlay;
import org.tieline.tests.kit.Sketch;

class LimitMarksTest {
    @Test
    void theTermsOfALimitAreMarkedWhileItBinds() {
        Sketch sketch = new Sketch().hourly("load", 60, 150).add("""
            lines id=Tie from=W to=E reactance_pu=0.1
            generators id=Coal bus=W max_mw=200 cost_per_mwh=20
            generators id=Gas bus=E max_mw=100 cost_per_mwh=50
            loads id=City bus=E mw=load
            limits id=Stability max=100
            limit_terms element=Tie
            limit_terms element=Gas factor=-0.5
            """);
        StudyRun run = PreparedStudy.of(sketch.data(), "dispatch", Map.of()).run(RunOptions.defaults());
        Grid grid = run.input().data().model().getGrid();
        Readings peak = Readings.of(run).orElseThrow().at(1, false);
        // One more MW of room replaces 1 / 1.5 MW of gas, at 30 each.
        List<String> said = List.of("Limit 'Stability' binds: 20.00 $/MWh");
        assertEquals(said, peak.describeLimitsOn(grid.getLines().get(0)));
        assertEquals(said, peak.describeLimitsOn(grid.getGenerators().get(1)));
        assertEquals(List.of(), peak.limitsOn(grid.getGenerators().get(0)));
        assertEquals(List.of(), peak.at(0, false).limitsOn(grid.getLines().get(0)));
        GridOverlay.LimitShare share =
                peak.overlay().explain(1, "W").orElseThrow().limits().get(0);
        assertEquals("limit 'Stability'", share.branchId());
        assertEquals(-20, share.sharePerMwh(), 1e-6);
    }
}
