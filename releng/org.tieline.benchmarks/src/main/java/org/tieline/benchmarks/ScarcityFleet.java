package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * A synthetic fleet of about PJM's size and a year of hours. Five zones have their own temperature and the price of gas
 * changes daily, so hardly two hours have the same units and rates.
 *
 * @param celsius by hour and zone, in whole degrees
 */
record ScarcityFleet(List<Unit> units, int[][] celsius, int[] loadMw, int[] gasPerMwh) {
    static final int HOURS = 8760;
    static final int UNITS = 1500;
    static final double REPAIR_H = 40;
    private static final int ZONES = 5;

    record Unit(int zone, int mw, double costPerMwh, boolean gas) {}

    /** The outage rate: 3% at 10 °C, rising in a line to 18% at -40 °C and to 11% at 50 °C. */
    static double rate(int celsius) {
        return 0.03 + (celsius < 10 ? 0.003 * (10 - celsius) : 0.002 * (celsius - 10));
    }

    static ScarcityFleet make() {
        Random random = new Random(1);
        List<Unit> units = new ArrayList<>();
        for (int i = 0; i < UNITS; i++) {
            int mw = i < 30 ? 800 + random.nextInt(500) : i < 230 ? 200 + random.nextInt(500) : 5 + random.nextInt(110);
            boolean gas = i >= 30 && i % 2 == 0;
            units.add(new Unit(
                    i % ZONES, mw, (i < 30 ? 5 : gas ? 0 : 20) + random.nextInt(i < 30 ? 500 : 3000) / 100.0, gas));
        }
        ScarcityFleet fleet = new ScarcityFleet(units, new int[HOURS][ZONES], new int[HOURS], new int[HOURS]);
        double[] spellC = new double[ZONES];
        for (int hour = 0; hour < HOURS; hour++) {
            double usualC =
                    12 - 14 * Math.cos(2 * Math.PI * hour / HOURS) - 4 * Math.cos(2 * Math.PI * (hour - 4) / 24);
            for (int zone = 0; zone < ZONES; zone++) {
                spellC[zone] = 0.98 * spellC[zone] + random.nextGaussian();
                fleet.celsius[hour][zone] = (int) Math.round(usualC + spellC[zone]);
            }
            fleet.loadMw[hour] = (int) (85_000
                    + 1500 * Math.abs(fleet.celsius[hour][0] - 15)
                    - 12_000 * Math.cos(2 * Math.PI * (hour - 3) / 24));
            fleet.gasPerMwh[hour] = hour % 24 == 0 ? 12 + random.nextInt(16) : fleet.gasPerMwh[hour - 1];
        }
        return fleet;
    }

    Path write(Path folder) throws IOException {
        StringBuilder series = new StringBuilder("time,load,gas,t0,t1,t2,t3,t4\n");
        for (int hour = 0; hour < HOURS; hour++) {
            series.append(
                    LocalDateTime.of(2030, 1, 1, 0, 0).plusHours(hour) + "," + loadMw[hour] + "," + gasPerMwh[hour]);
            for (int value : celsius[hour]) {
                series.append(',').append(value);
            }
            series.append('\n');
        }
        Files.writeString(Files.createDirectories(folder).resolve("series.csv"), series);
        return Files.writeString(folder.resolve("fleet.tieline"), """
                <?xml version="1.0" encoding="UTF-8"?>
                <study:Model xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:study="urn:tieline:study:1"
                    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:scarcity="urn:tieline:scarcity:1">
                <grid>%s%s<loads id="load" bus="0" mwSeries="load"/></grid>
                <series id="load" file="series.csv"/><series id="gas" file="series.csv"/>%s
                <marketDesigns id="market" network="copper-plate"/>
                <studies xsi:type="scarcity:ScarcityStudy" id="year" compare="false" clear="false"
                    synchronisedMw="1400">%s<outageCurves fuel="any">
                <points temperatureC="-40" rate="0.18"/><points temperatureC="10" rate="0.03"/>
                <points temperatureC="50" rate="0.11"/></outageCurves></studies></study:Model>
                """.formatted(
                        byZone("<zones id='#'/><buses id='#' zone='#'/>"),
                        generators(),
                        byZone("<series id='t#' file='series.csv'/>"),
                        byZone("<zoneWeather zone='#' temperatureCSeries='t#'/>")));
    }

    private String generators() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < UNITS; i++) {
            Unit unit = units.get(i);
            text.append(String.format(
                    Locale.ROOT,
                    "<generators id='%d' bus='%d' maxMw='%d' fuel='any' forcedOutageRate='0.05' mttrH='%s' %s>"
                            + "<offerSteps upToMw='%d' pricePerMwh='%s'/></generators>%n",
                    i,
                    unit.zone(),
                    unit.mw(),
                    REPAIR_H,
                    unit.gas() ? "costPerMwhSeries='gas'" : "",
                    unit.mw(),
                    unit.costPerMwh()));
        }
        return text.toString();
    }

    private static String byZone(String pattern) {
        StringBuilder text = new StringBuilder();
        for (int zone = 0; zone < ZONES; zone++) {
            text.append(pattern.replace("#", Integer.toString(zone))).append('\n');
        }
        return text.toString();
    }
}
