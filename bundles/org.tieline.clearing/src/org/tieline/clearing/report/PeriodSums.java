package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.tieline.clearing.market.Market;
import org.tieline.study.result.Column;
import org.tieline.study.result.Table;

/** Some amounts of some elements in each period. They are summed in one pass, when the first is read. */
final class PeriodSums<A extends Enum<A>> {
    private final Periods periods;
    private final int elementCount;
    private final Class<A> amounts;
    private final Source<A> source;
    private double[][] bySlot = new double[0][];

    /** Gives the rates per hour in an interval. */
    @FunctionalInterface
    interface Source<A> {
        void addRates(int interval, Sink<A> sink);
    }

    /** Takes a rate, which adds to any given before. */
    @FunctionalInterface
    interface Sink<A> {
        void add(A amount, int element, double perHour);
    }

    PeriodSums(Periods periods, Class<A> amounts, int elementCount, Source<A> source) {
        this.periods = periods;
        this.elementCount = elementCount;
        this.amounts = amounts;
        this.source = source;
    }

    synchronized double get(Periods.Period period, A amount, int element) {
        if (bySlot.length == 0) {
            double[] rates = new double[EnumSet.allOf(amounts).size() * elementCount];
            Sink<A> sink = (which, of, perHour) -> rates[which.ordinal() * elementCount + of] += perHour;
            bySlot = periods.sum(rates.length, interval -> {
                Arrays.fill(rates, 0);
                source.addRates(interval, sink);
                return rates;
            });
        }
        double sum = 0;
        for (int slot : period.slots()) {
            sum += bySlot[slot][amount.ordinal() * elementCount + element];
        }
        return sum;
    }

    /** For tables of groups, whose cells are sums of these. It has no amounts of its own. */
    PeriodSums<A> forGroups(int groupCount) {
        return new PeriodSums<>(periods, amounts, groupCount, (interval, sink) -> {});
    }

    /** A table of the whole study and, if that has several periods, the same for each as NAME_by_period. */
    Table[] tables(String name, String title, String description, Function<Rows, List<Column>> columns) {
        Table whole = Table.of(
                name, title, description, elementCount, columns.apply(new Rows(List.of(periods.whole(Periods.ALL)))));
        if (!periods.isDivided()) {
            return new Table[] {whole};
        }
        Rows rows = new Rows(periods.all());
        List<Column> all = new ArrayList<>(List.of(
                Column.text("month", "Month", row -> rows.period(row).month()),
                Column.text("period", "Period", row -> rows.period(row).time())));
        all.addAll(columns.apply(rows));
        return new Table[] {
            whole,
            Table.named(name + "_by_period", title + " by period", rows.listed.size() * elementCount)
                    .about(description + " " + periods.definition() + " Rows of 'all' include the others.")
                    .build(all)
        };
    }

    /** Each element in each of some periods. */
    final class Rows {
        private final List<Periods.Period> listed;

        private Rows(List<Periods.Period> listed) {
            this.listed = listed;
        }

        int element(int row) {
            return row % elementCount;
        }

        Periods.Period period(int row) {
            return listed.get(row / elementCount);
        }

        double get(A amount, int row) {
            return PeriodSums.this.get(period(row), amount, element(row));
        }

        Column.OfText text(String name, String label, IntFunction<String> byElement) {
            return Column.text(name, label, row -> byElement.apply(element(row)));
        }

        Column.OfNumber amount(String name, String label, String unit, A amount) {
            return Column.number(name, label, unit, row -> get(amount, row));
        }

        /** With its sum over the elements, unless periods overlap. */
        Column.OfNumber total(String name, String label, String unit, A amount) {
            return totalled(amount(name, label, unit, amount));
        }

        Column.OfNumber totalled(Column.OfNumber column) {
            return listed.size() == 1 ? column.withTotal() : column;
        }

        Column.OfNumber ratio(String name, String label, String unit, A amount, A per) {
            return Column.number(name, label, unit, row -> quotient(get(amount, row), get(per, row)));
        }
    }

    /** NaN where the divisor is nil but for rounding. */
    static double quotient(double amount, double per) {
        return Math.abs(per) <= Market.VOLUME_TOLERANCE_MW ? Double.NaN : amount / per;
    }
}
