package org.tieline.study.result;

/** The units that the results of many studies have. ¤ stands for the model's currency. */
public final class Units {
    public static final String MONEY = "¤";
    public static final String PRICE = "¤/MWh";
    public static final String MW = "MW";
    public static final String MWH = "MWh";
    public static final String CO2 = "t/h";
    public static final String SHARE = "share";
    public static final String COUNT = "count";
    public static final String HOURS = "h";
    public static final String TONNES = "t";

    private Units() {}
}
