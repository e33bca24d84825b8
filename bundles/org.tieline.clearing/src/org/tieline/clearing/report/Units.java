package org.tieline.clearing.report;

/** The units of result columns. ¤ stands for the model's currency. */
final class Units {
    static final String MONEY = "¤";
    static final String PRICE = "¤/MWh";
    static final String MW = "MW";
    static final String MWH = "MWh";
    static final String HOURS = "h";
    static final String TONNES = "t";

    private Units() {}
}
