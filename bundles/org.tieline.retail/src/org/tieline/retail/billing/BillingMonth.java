package org.tieline.retail.billing;

import java.time.YearMonth;

/**
 * As much of a calendar month as a study covers.
 *
 * @param days the days covered; one of 23 or 25 hours counts as one
 * @param share how much of its monthly and demand charges it pays
 */
public record BillingMonth(YearMonth name, Span span, double days, double share) {
    public boolean isWhole() {
        return days > name.lengthOfMonth() - 1e-6;
    }
}
