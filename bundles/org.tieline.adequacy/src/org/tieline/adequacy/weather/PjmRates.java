package org.tieline.adequacy.weather;

import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Forced outage rates of the PJM fleet by temperature: Lavin (2021), Table 3.5, after Murphy, Sowell and Apt. */
public final class PjmRates {
    private static final double[] TEMPERATURES_C = {-15, -10, -5, 0, 5, 10, 15, 20, 25, 30, 35};
    private static final Map<String, double[]> PERCENT_BY_NAMES = Map.of(
            "cc|ccgt|gas cc|combined cycle", new double[] {14.9, 8.1, 4.8, 3.3, 2.7, 2.5, 2.8, 3.5, 3.5, 4.1, 7.2},
            "ct|ocgt|gas ct|gas turbine", new double[] {19.9, 9.9, 5.1, 3.1, 2.4, 2.2, 2.4, 2.7, 3.1, 3.9, 6.6},
            "ds|diesel", new double[] {21.2, 17.0, 13.7, 11.6, 10.6, 10.2, 10.4, 13.6, 13.5, 14.3, 17.5},
            "hd|hydro", new double[] {7.0, 4.3, 3.2, 2.7, 2.6, 2.6, 2.7, 2.7, 2.5, 2.9, 8.2},
            "nu|nuclear", new double[] {1.9, 1.8, 1.7, 1.8, 1.8, 1.9, 2.1, 2.7, 3.7, 6.6, 12.4},
            "st|steam|coal", new double[] {13.3, 11.2, 9.9, 9.1, 8.6, 8.3, 8.4, 8.6, 9.4, 11.4, 14.0});

    private PjmRates() {}

    /** @param fuel in lower case, with spaces between words */
    public static Optional<Curve> of(String fuel) {
        return PERCENT_BY_NAMES.entrySet().stream()
                .filter(it -> fuel.matches(it.getKey()))
                .findFirst()
                .map(it -> new Curve(
                        TEMPERATURES_C,
                        DoubleStream.of(it.getValue())
                                .map(percent -> percent / 100)
                                .toArray()));
    }
}
