package org.tieline.retail.avoided;

import java.util.Locale;

/** The costs that less load avoids. */
public enum AvoidedCostComponent {
    ENERGY("Energy"),
    LOSSES("Losses"),
    CAPACITY("Capacity"),
    TRANSMISSION("Transmission"),
    DISTRIBUTION("Distribution"),
    CO2("CO2");

    private final String label;

    AvoidedCostComponent(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
