package org.tieline.retail.billing;

import java.util.Locale;

/** The headings under which a bill sums its lines. */
public enum BillItem {
    ENERGY("Energy"),
    ADJUSTMENT("Adjustments"),
    REAL_TIME("Real-time price"),
    CRITICAL_PEAK("Critical peak"),
    DEMAND("Demand"),
    PERIOD_DEMAND("Period demand"),
    FIXED("Fixed"),
    MINIMUM("Rise to the minimum");

    private final String label;

    BillItem(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
