package org.tieline.clearing.report;

/** The units of result columns. ¤ stands for the model's currency. */
public final class Units {
    public static final String MONEY = "¤";
    public static final String PRICE = "¤/MWh";
    public static final String MW = "MW";
    public static final String MWH = "MWh";
    public static final String HOURS = "h";
    public static final String TONNES = "t";

    private Units() {}
}
