package org.tieline.retail.analysis;

import org.tieline.retail.billing.Rates;

/**
 * A tariff as it stands, or with peak pricing.
 *
 * @param discountPerKwh what makes it revenue-neutral
 */
public record TariffVariant(Rates rates, String design, double discountPerKwh) {
    static final String UNCHANGED = "as it stands";

    public boolean isUnchanged() {
        return design.equals(UNCHANGED);
    }

    public String label() {
        return rates.id() + (isUnchanged() ? "" : " + " + design);
    }
}
