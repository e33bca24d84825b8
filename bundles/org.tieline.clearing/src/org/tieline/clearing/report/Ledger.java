package org.tieline.clearing.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.clearing.engine.Outcome;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Demand;
import org.tieline.grid.Profile;
import org.tieline.study.result.Matrix;
import org.tieline.study.result.Table;

/** Sums one stage over time. Each interval counts for its length times its weight. */
final class Ledger {
    private final Outcome outcome;
    private final Profile weight;
    private final int count;
    private final double stepHours;

    Ledger(Outcome outcome, Profile weight) {
        this.outcome = outcome;
        this.weight = weight;
        this.count = outcome.axis().count();
        this.stepHours = outcome.axis().stepHours();
    }

    Outcome outcome() {
        return outcome;
    }

    Market market() {
        return outcome.market();
    }

    double weight(int interval) {
        return weight.at(interval);
    }

    double countedHours(int interval) {
        return stepHours * weight.at(interval);
    }

    /** By element: a rate per hour, summed over the study. */
    IntToDoubleFunction totals(int elementCount, Table.Cells perHour) {
        double[] totals = new double[elementCount];
        for (int interval = 0; interval < count && !isZero(perHour); interval++) {
            double hours = countedHours(interval);
            for (int element = 0; element < elementCount; element++) {
                totals[element] += hours * perHour.get(interval, element);
            }
        }
        return element -> totals[element];
    }

    /** By element: an amount in each interval, summed over the study. */
    IntToDoubleFunction counts(int elementCount, Table.Cells amounts) {
        IntToDoubleFunction totals = totals(elementCount, amounts);
        return element -> totals.applyAsDouble(element) / stepHours;
    }

    /** A rate per hour, summed over the study and over all elements. */
    double total(int elementCount, Table.Cells perHour) {
        return IntStream.range(0, elementCount)
                .mapToDouble(totals(elementCount, perHour))
                .sum();
    }

    /** By element: the mean over the intervals in which it has a value. */
    IntToDoubleFunction means(int elementCount, Table.Cells cells) {
        double[] sums = new double[elementCount];
        double[] hours = new double[elementCount];
        for (int interval = 0; interval < count; interval++) {
            double countedH = countedHours(interval);
            for (int element = 0; element < elementCount; element++) {
                double value = cells.get(interval, element);
                if (!Double.isNaN(value)) {
                    sums[element] += countedH * value;
                    hours[element] += countedH;
                }
            }
        }
        return element -> sums[element] / hours[element];
    }

    /** By element: the highest (sign 1) or lowest (sign -1) value that it ever has. */
    IntToDoubleFunction extremes(int elementCount, int sign, Table.Cells cells) {
        double[] extremes = new double[elementCount];
        Arrays.fill(extremes, Double.NaN);
        for (int interval = 0; interval < count; interval++) {
            for (int element = 0; element < elementCount; element++) {
                extremes[element] = beyond(extremes[element], cells.get(interval, element), sign);
            }
        }
        return element -> extremes[element];
    }

    /** By interval: the sum over elements. */
    IntToDoubleFunction sums(int elementCount, Table.Cells cells) {
        if (isZero(cells)) {
            return interval -> 0;
        }
        double[] sums = new double[count];
        for (int interval = 0; interval < count; interval++) {
            for (int element = 0; element < elementCount; element++) {
                sums[interval] += cells.get(interval, element);
            }
        }
        return interval -> sums[interval];
    }

    /** By interval: the highest (sign 1) or lowest (sign -1) price at any bus. */
    IntToDoubleFunction extremePrices(int sign) {
        double[] extremes = new double[count];
        Arrays.setAll(
                extremes,
                interval -> Arrays.stream(outcome.pricesPerMwh().row(interval))
                        .reduce(Double.NaN, (best, price) -> beyond(best, price, sign)));
        return interval -> extremes[interval];
    }

    /** By interval: what loads would pay per MWh at this stage's prices; NaN where none is served. */
    IntToDoubleFunction meanPrices() {
        List<Demand> demands = market().grid().demands();
        IntToDoubleFunction servedMw = sums(demands.size(), outcome.servedMw());
        IntToDoubleFunction paidPerH = sums(
                demands.size(),
                (t, i) -> outcome.servedMw().get(t, i)
                        * outcome.settlementPerMwh(t, demands.get(i).bus()));
        return t -> servedMw.applyAsDouble(t) > 0 ? paidPerH.applyAsDouble(t) / servedMw.applyAsDouble(t) : Double.NaN;
    }

    private static boolean isZero(Table.Cells cells) {
        return cells instanceof Matrix matrix && matrix.isZero();
    }

    private static double beyond(double best, double value, int sign) {
        return Double.isNaN(best) || sign * value > sign * best ? value : best;
    }
}
