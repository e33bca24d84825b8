package org.tieline.forecasting.setup;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.regions.DenseAlgebra;
import org.tieline.grid.Co2Rates;
import org.tieline.grid.Connection;
import org.tieline.grid.Demand;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Unit;

/** Where each result of an interval stands in one array: prices, outputs, flows, CO2 and the mean price. */
public final class Quantities {
    private final Snapshot grid;
    private final double[] busWeights;
    private final double[] minFlowsMw;
    private final double[] maxFlowsMw;
    private final double totalWeight;
    private final int[] emitters;
    private final int firstOutput;
    private final int firstFlow;
    private final int co2;
    private final Co2Rates co2Rates;

    /**
     * The mean price weights buses by their demand in so many intervals, or equally if they have none.
     *
     * @param hasHistory by the id of a bus; the mean leaves out the others, so that forecast and outcome compare
     */
    Quantities(Snapshot grid, int intervals, Predicate<String> hasHistory) {
        this.grid = grid;
        this.firstOutput = grid.network().busCount();
        this.firstFlow = firstOutput + grid.units().size();
        this.co2 = firstFlow + grid.network().connections().size();
        this.co2Rates = new Co2Rates(grid);
        this.emitters = IntStream.range(0, grid.units().size())
                .filter(it -> grid.units().get(it).co2TPerMwh() != 0)
                .toArray();
        this.busWeights = new double[firstOutput];
        Arrays.fill(busWeights, Market.VOLUME_TOLERANCE_MW);
        for (Demand demand : grid.demands()) {
            busWeights[demand.bus()] +=
                    Aggregate.sum(intervals, it -> Math.max(0, demand.fixedMw().at(it)));
        }
        Arrays.setAll(busWeights, bus -> hasHistory.test(grid.network().busIds().get(bus)) ? busWeights[bus] : 0);
        List<Connection> connections = grid.network().connections();
        this.minFlowsMw = Tabulate.doubles(connections, Connection::minMw);
        this.maxFlowsMw = Tabulate.doubles(connections, Connection::maxMw);
        grid.network().gates().stream().filter(it -> it.terms().size() == 1).forEach(this::narrow);
        this.totalWeight = DenseAlgebra.sum(busWeights);
    }

    private void narrow(Flowgate gate) {
        int branch = gate.terms().get(0).connection();
        double weight = gate.terms().get(0).weight();
        minFlowsMw[branch] = Math.max(minFlowsMw[branch], (weight > 0 ? gate.minMw() : gate.maxMw()) / weight);
        maxFlowsMw[branch] = Math.min(maxFlowsMw[branch], (weight > 0 ? gate.maxMw() : gate.minMw()) / weight);
    }

    /** A branch's own limit, or that of a transfer or zone which has no other branch; as is the next. */
    public double minFlowMw(int branch) {
        return minFlowsMw[branch];
    }

    public double maxFlowMw(int branch) {
        return maxFlowsMw[branch];
    }

    public int size() {
        return co2 + 2;
    }

    /** The prices come first, by bus. */
    public int firstOutput() {
        return firstOutput;
    }

    public int firstFlow() {
        return firstFlow;
    }

    /** In t/h. */
    public int co2() {
        return co2;
    }

    public Co2Rates co2Rates() {
        return co2Rates;
    }

    public int meanPrice() {
        return co2 + 1;
    }

    /** Those of the buses, generators and branches, in that order. */
    public List<String> ids() {
        return Stream.of(
                        grid.network().busIds().stream(),
                        grid.units().stream().map(Unit::id),
                        grid.network().connections().stream().map(Connection::id))
                .flatMap(it -> it)
                .toList();
    }

    public double[] of(double[] pricesPerMwh, double[] outputMw, double[] flowsMw) {
        double[] values = Arrays.copyOf(pricesPerMwh, size());
        System.arraycopy(outputMw, 0, values, firstOutput, outputMw.length);
        System.arraycopy(flowsMw, 0, values, firstFlow, flowsMw.length);
        return withTotals(values);
    }

    public double[] of(StageResult outcome, int interval) {
        return of(
                outcome.pricesPerMwh().row(interval),
                outcome.outputMw().row(interval),
                outcome.flowsMw().row(interval));
    }

    /** Fills in the last two. CO2 is NaN if the output of a generator that emits is, or if no rate is known. */
    public double[] withTotals(double[] values) {
        values[co2] = co2Rates.giveTotal() ? 0 : Double.NaN;
        for (int unit : emitters) {
            values[co2] += grid.units().get(unit).co2TPerMwh() * values[firstOutput + unit];
        }
        double mean = DenseAlgebra.dot(busWeights, values) / totalWeight;
        values[meanPrice()] = Double.isNaN(mean) ? meanOfKnown(values) : mean;
        return values;
    }

    private double meanOfKnown(double[] values) {
        double sum = 0;
        double weight = 0;
        for (int bus = 0; bus < firstOutput; bus++) {
            if (!Double.isNaN(values[bus])) {
                sum += busWeights[bus] * values[bus];
                weight += busWeights[bus];
            }
        }
        return sum / weight;
    }
}
