package org.tieline.retail.billing;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;

/**
 * A tariff laid on a study's intervals.
 *
 * @param sharedTiers whether the month's whole energy fills the tiers of each energy charge
 * @param windowMinutes the time over which demand is averaged: a whole number of intervals
 * @param daysOff the intervals of weekends and holidays
 */
public record Rates(
        String id,
        LocalCalendar calendar,
        List<Charge> charges,
        List<Adder> adders,
        List<Ratchet> ratchets,
        Periodic fixed,
        Periodic minimum,
        boolean sharedTiers,
        int windowMinutes,
        BitSet daysOff) {

    /** An amount of money that depends on time alone. */
    public record Periodic(double perDay, double perMonth, double perYear) {
        /** Without the yearly part. */
        public double in(BillingMonth month) {
            return perDay * month.days() + perMonth * month.share();
        }
    }

    public Rates with(Adder added) {
        List<Adder> all = Stream.concat(adders.stream(), Stream.of(added)).toList();
        return new Rates(id, calendar, charges, all, ratchets, fixed, minimum, sharedTiers, windowMinutes, daysOff);
    }

    public List<Charge> chargesIn(BillingMonth month) {
        return charges.stream().filter(it -> it.countIn(month.span()) > 0).toList();
    }

    public List<Span> windowsOf(BillingMonth month) {
        return calendar.windowsOf(month.span(), windowMinutes);
    }

    /** The least demand that the ratchets let a month be billed for, given the bills of the months before. */
    public double floorKw(BillingMonth month, List<Bill> earlier) {
        return Aggregate.max(ratchets, it -> it.floorKw(month, earlier));
    }
}
