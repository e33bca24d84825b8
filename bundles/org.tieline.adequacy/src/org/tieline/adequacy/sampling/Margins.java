package org.tieline.adequacy.sampling;

import java.util.Arrays;
import org.tieline.adequacy.system.LoadUncertaintySteps;
import org.tieline.adequacy.system.Plant;
import org.tieline.adequacy.system.PowerSystem;

/**
 * What each area has to spare when nothing fails. Its cushion is its margin under a fixed schedule of flows that
 * spreads the system's surplus. While each area loses less than its cushion, that schedule serves all load, and the
 * network need not be solved.
 */
final class Margins {
    private final LoadUncertaintySteps steps;
    private final double uncertainty;
    private final double[][] loadMw;
    private final double[][] marginMw;
    private final double[][] cushionMw;

    /** By step of the forecast error, area and block. */
    private final double[][][] leastCushionMw;

    Margins(PowerSystem system) {
        int areaCount = system.areas().size();
        int count = system.intervalCount();
        uncertainty = system.loadUncertainty();
        steps = LoadUncertaintySteps.ofForecast(uncertainty);
        loadMw = new double[areaCount][count];
        marginMw = new double[areaCount][count];
        for (int area = 0; area < areaCount; area++) {
            double[] own = loadMw[area];
            Arrays.setAll(own, system.areas().get(area).loadMw()::at);
            Arrays.setAll(marginMw[area], interval -> -own[interval]);
        }
        for (Plant plant : system.plants()) {
            for (int interval = 0; interval < count; interval++) {
                marginMw[plant.area()][interval] += plant.availableMw().at(interval);
            }
        }
        cushionMw = new double[areaCount][count];
        spread(system);
        leastCushionMw = new double[steps.count()][areaCount][OutageSpells.blocksFor(count)];
        for (int step = 0; step < steps.count(); step++) {
            for (int area = 0; area < areaCount; area++) {
                double[] least = leastCushionMw[step][area];
                Arrays.fill(least, Double.POSITIVE_INFINITY);
                for (int interval = 0; interval < count; interval++) {
                    int block = interval / OutageSpells.BLOCK_INTERVALS;
                    least[block] = Math.min(least[block], cushionMw(step, area, interval));
                }
            }
        }
    }

    /** Half of the surplus goes to areas by their capacity, which is what can be lost, and half by their load. */
    private void spread(PowerSystem system) {
        Transport network = new Transport(system);
        Outages none = new Outages(system);
        double[] aimMw = new double[loadMw.length];
        double[] balancesMw = new double[loadMw.length];
        for (int interval = 0; interval < system.intervalCount(); interval++) {
            double surplusMw = 0;
            double weightMw = Double.MIN_NORMAL;
            for (int area = 0; area < aimMw.length; area++) {
                aimMw[area] = Math.abs(marginMw[area][interval] + 2 * loadMw[area][interval]);
                surplusMw += marginMw[area][interval];
                weightMw += aimMw[area];
            }
            for (int area = 0; area < aimMw.length; area++) {
                aimMw[area] = aimMw[area] / weightMw * Math.max(0, surplusMw);
                balancesMw[area] = marginMw[area][interval] - aimMw[area];
            }
            network.reset(balancesMw, none, interval);
            network.coverDeficits();
            for (int area = 0; area < aimMw.length; area++) {
                cushionMw[area][interval] = network.balanceMw(area) + aimMw[area];
            }
        }
    }

    LoadUncertaintySteps steps() {
        return steps;
    }

    double marginMw(int step, int area, int interval) {
        return marginMw[area][interval] - forecastErrorMw(step, area, interval);
    }

    double cushionMw(int step, int area, int interval) {
        return cushionMw[area][interval] - forecastErrorMw(step, area, interval);
    }

    double leastCushionMw(int step, int area, int block) {
        return leastCushionMw[step][area][block];
    }

    private double forecastErrorMw(int step, int area, int interval) {
        return steps.deviations()[step] * uncertainty * loadMw[area][interval];
    }
}
