package org.tieline.tests.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tieline.model.ModelData;
import org.tieline.model.ModelDigest;
import org.tieline.study.RunOptions;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

class InterpolatedSeriesTest {
    private static ModelData model(boolean interpolate, double... hourlyMw) {
        ModelData data = new Sketch().hourly("load", hourlyMw).add("""
            generators id=G bus=A max_mw=500 cost_per_mwh=10
            loads id=L bus=A mw=load
            """).data();
        data.model().getSeries().get(0).setInterpolate(interpolate);
        return data;
    }

    private static Solved dispatch(int minutes, double... hourlyMw) {
        return Solved.of(model(true, hourlyMw), "dispatch", RunOptions.defaults(), "interval_minutes=" + minutes);
    }

    @Test
    void aSteadyRiseBecomesAStraightLine() {
        dispatch(30, 100, 140, 180, 220)
                .hasOutput("G", 100, 100, 130, 150, 170, 190, 220, 220)
                .assumes("'load'", "is interpolated", "keeps that step's mean");
        dispatch(60, 100, 140, 180).hasOutput("G", 100, 140, 180);
        assertNotEquals(ModelDigest.of(model(true, 1, 2)), ModelDigest.of(model(false, 1, 2)));
    }

    @Test
    void eachStepKeepsItsMeanAndStaysBetweenItsNeighbours() {
        double[] hourlyMw =
                new Random(1).doubles(60, -100, 400).map(it -> Math.max(0, it)).toArray();
        double[] mw = dispatch(5, hourlyMw).column("demand", "L");
        for (int hour = 1; hour < hourlyMw.length - 1; hour++) {
            DoubleSummaryStatistics within =
                    Arrays.stream(mw, 12 * hour, 12 * hour + 12).summaryStatistics();
            DoubleSummaryStatistics around =
                    Arrays.stream(hourlyMw, hour - 1, hour + 2).summaryStatistics();
            assertEquals(hourlyMw[hour], within.getAverage(), 1e-9);
            assertTrue(within.getMin() >= around.getMin() && within.getMax() <= around.getMax());
        }
    }
}
