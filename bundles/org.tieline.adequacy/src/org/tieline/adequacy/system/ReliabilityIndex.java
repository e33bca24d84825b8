package org.tieline.adequacy.system;

/** The measures of risk. None follows from another. */
public enum ReliabilityIndex {
    HOURS("lolh_hours", "Hours short (LOLH)", "h"),
    DAYS("lole_days", "Days short (LOLE)", "days"),
    EVENTS("events", "Events", "events"),
    ENERGY("eue_mwh", "Unserved energy (EUE)", "MWh");

    public static final int COUNT = 4;

    private final String key;
    private final String label;
    private final String unit;

    ReliabilityIndex(String key, String label, String unit) {
        this.key = key;
        this.label = label;
        this.unit = unit;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }
}
