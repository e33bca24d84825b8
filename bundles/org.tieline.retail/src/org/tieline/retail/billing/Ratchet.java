package org.tieline.retail.billing;

import java.util.BitSet;
import java.util.List;

/**
 * A floor under billed demand. Months of the year count from 0.
 *
 * @param setIn the months whose peaks count
 * @param appliesIn the months that have the floor
 */
public record Ratchet(double share, int lookBackMonths, BitSet setIn, BitSet appliesIn) {
    /** @param earlier the bills of all months of the study before this one */
    double floorKw(BillingMonth month, List<Bill> earlier) {
        if (!appliesIn.get(month.name().getMonth().ordinal())) {
            return 0;
        }
        return earlier.stream()
                .skip(Math.max(0, earlier.size() - lookBackMonths))
                .filter(it -> setIn.get(it.month().name().getMonth().ordinal()))
                .mapToDouble(it -> share * it.peakKw())
                .max()
                .orElse(0);
    }
}
