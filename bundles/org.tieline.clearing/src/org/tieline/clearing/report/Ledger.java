package org.tieline.clearing.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.regions.DenseAlgebra;
import org.tieline.grid.Demand;
import org.tieline.grid.Profile;
import org.tieline.study.result.Matrix;
import org.tieline.study.result.Table;

/** Sums one stage over time. Each interval counts for its length times its weight. */
public final class Ledger {
    private final StageResult outcome;
    private final Profile weight;
    private final int count;
    private final double stepHours;

    Ledger(StageResult outcome, Profile weight) {
        this.outcome = outcome;
        this.weight = weight;
        this.count = outcome.axis().count();
        this.stepHours = outcome.axis().stepHours();
    }

    public StageResult outcome() {
        return outcome;
    }

    public Market market() {
        return outcome.market();
    }

    double weight(int interval) {
        return weight.at(interval);
    }

    double countedHours(int interval) {
        return stepHours * weight.at(interval);
    }

    /** By element: a rate per hour, summed over the study. */
    public IntToDoubleFunction totals(int elementCount, Table.Cells perHour) {
        double[] totals = new double[elementCount];
        double[] row = new double[elementCount];
        for (int interval = 0; interval < count && !isZero(perHour); interval++) {
            DenseAlgebra.addTo(totals, countedHours(interval), perHour.fill(interval, row));
        }
        return element -> totals[element];
    }

    /** By element: an amount in each interval, summed over the study. */
    IntToDoubleFunction counts(int elementCount, Table.Cells amounts) {
        IntToDoubleFunction totals = totals(elementCount, amounts);
        return element -> totals.applyAsDouble(element) / stepHours;
    }

    /** A rate per hour, summed over the study and over all elements. */
    public double total(int elementCount, Table.Cells perHour) {
        return Aggregate.sum(elementCount, totals(elementCount, perHour));
    }

    /** By element: the mean over the intervals in which it has a value. */
    public IntToDoubleFunction means(int elementCount, Table.Cells cells) {
        double[] sums = new double[elementCount];
        double[] hours = new double[elementCount];
        double[] row = new double[elementCount];
        for (int interval = 0; interval < count; interval++) {
            addKnown(cells.fill(interval, row), countedHours(interval), sums, hours);
        }
        return element -> sums[element] / hours[element];
    }

    /** By element: the highest (sign 1) or lowest (sign -1) value that it ever has. */
    IntToDoubleFunction extremes(int elementCount, int sign, Table.Cells cells) {
        double[] extremes = new double[elementCount];
        Arrays.fill(extremes, Double.NaN);
        double[] row = new double[elementCount];
        for (int interval = 0; interval < count; interval++) {
            keepBeyond(extremes, cells.fill(interval, row), sign);
        }
        return element -> extremes[element];
    }

    /** By interval: the sum over elements. */
    IntToDoubleFunction sums(int elementCount, Table.Cells cells) {
        if (isZero(cells)) {
            return interval -> 0;
        }
        double[] sums = new double[count];
        double[] row = new double[elementCount];
        Arrays.setAll(sums, interval -> DenseAlgebra.sum(cells.fill(interval, row)));
        return interval -> sums[interval];
    }

    /** By interval: the highest (sign 1) or lowest (sign -1) price at any bus. */
    IntToDoubleFunction extremePrices(int sign) {
        double[] extremes = Tabulate.doubles(
                count, interval -> extreme(outcome.pricesPerMwh().row(interval), sign));
        return interval -> extremes[interval];
    }

    /** By interval: what loads would pay per MWh at this stage's prices; NaN where none is served. */
    IntToDoubleFunction meanPrices() {
        List<Demand> demands = market().demands();
        IntToDoubleFunction servedMw = sums(demands.size(), outcome.servedMw());
        int[] buses = demands.stream().mapToInt(Demand::bus).toArray();
        double[] paidPerH = Tabulate.doubles(
                count, t -> DenseAlgebra.dot(outcome.servedMw().row(t), outcome.settlementPerMwh(t, buses)));
        return t -> servedMw.applyAsDouble(t) > 0 ? paidPerH[t] / servedMw.applyAsDouble(t) : Double.NaN;
    }

    private static void addKnown(double[] row, double countedH, double[] sums, double[] hours) {
        for (int element = 0; element < row.length; element++) {
            if (!Double.isNaN(row[element])) {
                sums[element] += countedH * row[element];
                hours[element] += countedH;
            }
        }
    }

    private static void keepBeyond(double[] extremes, double[] row, int sign) {
        for (int element = 0; element < row.length; element++) {
            extremes[element] = beyond(extremes[element], row[element], sign);
        }
    }

    /** The highest (sign 1) or lowest (sign -1) of the values that exist; NaN if none does. */
    static double extreme(double[] values, int sign) {
        double best = Double.NaN;
        for (double value : values) {
            best = beyond(best, value, sign);
        }
        return best;
    }

    private static boolean isZero(Table.Cells cells) {
        return cells instanceof Matrix matrix && matrix.isZero();
    }

    private static double beyond(double best, double value, int sign) {
        return Double.isNaN(best) || sign * value > sign * best ? value : best;
    }
}
