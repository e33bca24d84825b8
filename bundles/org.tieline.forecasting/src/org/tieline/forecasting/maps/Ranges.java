package org.tieline.forecasting.maps;

import java.util.Arrays;
import org.tieline.clearing.market.Market;
import org.tieline.forecasting.setup.Inputs;
import org.tieline.forecasting.setup.Quantities;
import org.tieline.grid.Unit;
import org.tieline.study.result.Matrix;

/** Keeps an extrapolation within what can be: outputs and flows within their limits, prices within those seen. */
final class Ranges {
    private final Inputs inputs;
    private final double[] lowestPerMwh;
    private final double[] highestPerMwh;

    /** @param history the quantities by interval, of which training is read */
    Ranges(Inputs inputs, Matrix history) {
        this.inputs = inputs;
        this.lowestPerMwh = Arrays.copyOf(history.row(0), inputs.quantities().firstOutput());
        this.highestPerMwh = lowestPerMwh.clone();
        for (int interval = 1; interval < inputs.trainEnd(); interval++) {
            double[] values = history.row(interval);
            Arrays.setAll(lowestPerMwh, bus -> values[bus] < lowestPerMwh[bus] ? values[bus] : lowestPerMwh[bus]);
            Arrays.setAll(highestPerMwh, bus -> values[bus] > highestPerMwh[bus] ? values[bus] : highestPerMwh[bus]);
        }
    }

    double[] hold(double[] values, Market market, int interval) {
        Quantities quantities = inputs.quantities();
        for (int bus = 0; bus < lowestPerMwh.length; bus++) {
            hold(values, bus, lowestPerMwh[bus], highestPerMwh[bus]);
        }
        for (int index = 0; index < market.units().size(); index++) {
            Unit unit = market.units().get(index);
            // An observed unit may be off, and so at 0 MW whichever side of that its range lies.
            double minMw = Math.min(
                    inputs.observed().isPresent() ? 0 : Double.POSITIVE_INFINITY,
                    unit.minMw().at(interval));
            double maxMw =
                    Math.max(inputs.observed().isPresent() ? 0 : Double.NEGATIVE_INFINITY, unit.availableMw(interval));
            hold(values, quantities.firstOutput() + index, minMw, maxMw);
        }
        for (int index = 0; index < quantities.co2() - quantities.firstFlow(); index++) {
            hold(values, quantities.firstFlow() + index, quantities.minFlowMw(index), quantities.maxFlowMw(index));
        }
        return quantities.withTotals(values);
    }

    private static void hold(double[] values, int at, double lowest, double highest) {
        values[at] = values[at] < lowest ? lowest : values[at];
        values[at] = values[at] > highest ? highest : values[at];
    }

    /** Swaps the output of each generator that varies for what it leaves unused, or back. */
    static double[] swapUnused(Inputs inputs, double[] values, Market market, int interval) {
        double[] swapped = values.clone();
        for (int unit = 0; unit < market.units().size(); unit++) {
            if (inputs.sites().varies(unit)) {
                int at = inputs.quantities().firstOutput() + unit;
                swapped[at] = market.units().get(unit).availableMw(interval) - values[at];
            }
        }
        return swapped;
    }
}
