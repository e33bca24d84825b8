package org.tieline.clearing.report;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.tieline.clearing.engine.Outcome;
import org.tieline.clearing.formulation.Market;
import org.tieline.grid.Profile;
import org.tieline.study.result.Table;

/** Sums a cleared market over time. Each interval counts for its length times its weight. */
final class Ledger {
    private final Outcome outcome;
    private final Market market;
    private final Profile weight;
    private final int count;
    private final double stepHours;

    Ledger(Outcome outcome, Profile weight) {
        this.outcome = outcome;
        this.market = outcome.market();
        this.weight = weight;
        this.count = market.axis().count();
        this.stepHours = market.axis().stepHours();
    }

    Outcome outcome() {
        return outcome;
    }

    Market market() {
        return market;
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
        for (int interval = 0; interval < count; interval++) {
            double hours = countedHours(interval);
            for (int element = 0; element < elementCount; element++) {
                totals[element] += hours * perHour.get(interval, element);
            }
        }
        return element -> totals[element];
    }

    /** By element: the mean over the intervals in which it has a value. */
    IntToDoubleFunction means(int elementCount, Table.Cells cells) {
        IntToDoubleFunction sums = totals(elementCount, (interval, element) -> orZero(cells.get(interval, element)));
        IntToDoubleFunction hours =
                totals(elementCount, (interval, element) -> Double.isNaN(cells.get(interval, element)) ? 0 : 1);
        return element -> sums.applyAsDouble(element) / hours.applyAsDouble(element);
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

    /** The price at which energy is settled. A bus has none only where all that flows there is fixed and nets to 0. */
    double settlementPerMwh(int interval, int bus) {
        return orZero(outcome.pricesPerMwh().get(interval, bus));
    }

    private static double beyond(double best, double value, int sign) {
        return Double.isNaN(best) || sign * value > sign * best ? value : best;
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }
}
