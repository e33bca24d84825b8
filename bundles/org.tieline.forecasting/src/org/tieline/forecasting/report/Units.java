package org.tieline.forecasting.report;

/** The units of results. */
final class Units {
    static final String PRICE = "¤/MWh";
    static final String MW = "MW";
    static final String CO2 = "t/h";
    static final String SHARE = "share";
    static final String COUNT = "count";

    private Units() {}
}
