package org.tieline.adequacy.weather;

/** How far a temperature lies from 18.3 °C (65 °F). */
final class DegreeDays {
    private static final double BASE_C = 18.3;

    private DegreeDays() {}

    static double heating(double temperatureC) {
        return Math.max(0, BASE_C - temperatureC);
    }

    static double cooling(double temperatureC) {
        return Math.max(0, temperatureC - BASE_C);
    }
}
