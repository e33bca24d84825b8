package org.tieline.retail.billing;

import java.util.List;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;

/**
 * The bill of one month. Its lines depend on the tariff and the month alone, so two loads can be compared line by line.
 *
 * @param peakKw the highest metered demand
 */
public record Bill(BillingMonth month, double peakKw, List<Line> lines) {
    /** So much at a rate. */
    public record Line(String name, BillItem item, double quantity, String unit, double rate) {
        public double amount() {
            return quantity * rate;
        }
    }

    public double total() {
        return Aggregate.sum(lines, Line::amount);
    }

    public double amount(BillItem item) {
        return lines.stream()
                .filter(it -> it.item() == item)
                .mapToDouble(Line::amount)
                .sum();
    }

    public static double total(List<Bill> bills) {
        return Aggregate.sum(bills, Bill::total);
    }

    /** With a line that raises a sum to its minimum. */
    Bill raised(String name, double lacking) {
        Line line = new Line(name, BillItem.MINIMUM, Math.max(0, lacking), "¤", 1);
        return new Bill(
                month, peakKw, Stream.concat(lines.stream(), Stream.of(line)).toList());
    }
}
