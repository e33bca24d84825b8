package org.tieline.clearing.engine;

import java.util.Arrays;
import java.util.BitSet;
import org.tieline.clearing.formulation.Market;
import org.tieline.clearing.formulation.WindowProgram;
import org.tieline.grid.Demand;
import org.tieline.grid.Snapshot;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.optimization.Solution;
import org.tieline.study.result.Matrix;

/** A cleared market, by interval and by the index of each element in the snapshot. Read it once clearing has ended. */
public final class Outcome {
    private final Market market;
    private final Matrix pricesPerMwh;
    private final Matrix outputMw;
    private final Matrix servedMw;
    private final Matrix unservedMw;
    private final Matrix flowsMw;
    private final Matrix shadowPricesPerMwh;
    private final Matrix storageMw;
    private final Matrix levelsMwh;
    private final double[] objectiveByFirstInterval;
    private final BitSet modesFixed = new BitSet();
    private double worstOptimalityError;

    Outcome(Market market) {
        this.market = market;
        int count = market.axis().count();
        Snapshot grid = market.grid();
        int branchCount = grid.network().connections().size();
        this.pricesPerMwh = new Matrix(count, grid.network().busCount());
        this.outputMw = new Matrix(count, grid.units().size());
        this.servedMw = new Matrix(count, grid.demands().size());
        this.unservedMw = new Matrix(count, grid.demands().size());
        this.flowsMw = new Matrix(count, branchCount);
        this.shadowPricesPerMwh = new Matrix(count, branchCount);
        this.storageMw = new Matrix(count, grid.stores().size());
        this.levelsMwh = new Matrix(count, grid.stores().size());
        this.objectiveByFirstInterval = new double[count];
    }

    void record(int interval, WindowProgram.Interval parts, Solution solution, double[] prices) {
        pricesPerMwh.setRow(interval, prices);
        outputMw.setRow(interval, parts.generators().outputMw(solution));
        servedMw.setRow(interval, parts.demands().servedMw(solution));
        unservedMw.setRow(interval, parts.demands().unservedMw(solution));
        storageMw.setRow(interval, parts.storage().netMw(solution));
        levelsMwh.setRow(interval, parts.storage().levelsMwh(solution));
        flowsMw.setRow(
                interval,
                concat(parts.network().flowsMw(solution), parts.links().flowsMw(solution)));
        double[] acrossLinks = market.network().ties().stream()
                .mapToDouble(tie -> prices[tie.to()] - prices[tie.from()])
                .map(difference -> Double.isNaN(difference) ? 0 : difference)
                .toArray();
        double[] shadowPrices = concat(parts.network().shadowPricesPerMwh(solution), acrossLinks);
        int firstTie = market.network().circuits().size();
        for (int branch = 0; branch < shadowPrices.length; branch++) {
            boolean off = branch >= firstTie
                    && market.network().ties().get(branch - firstTie).isIdle();
            shadowPrices[branch] =
                    off || Math.abs(shadowPrices[branch]) <= OptimalityCheck.TOLERANCE ? 0 : shadowPrices[branch];
        }
        shadowPricesPerMwh.setRow(interval, shadowPrices);
    }

    synchronized void record(Window window) {
        objectiveByFirstInterval[window.first()] = window.objective();
        worstOptimalityError = Math.max(worstOptimalityError, window.optimalityError());
        modesFixed.set(window.first(), window.modesFixed());
    }

    private static double[] concat(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    public Market market() {
        return market;
    }

    /** By bus; NaN where there is no price. */
    public Matrix pricesPerMwh() {
        return pricesPerMwh;
    }

    public Matrix outputMw() {
        return outputMw;
    }

    /** By load: fixed demand less shortage, plus accepted bids. */
    public Matrix servedMw() {
        return servedMw;
    }

    public Matrix unservedMw() {
        return unservedMw;
    }

    public double acceptedBidsMw(int interval, int load) {
        Demand demand = market.grid().demands().get(load);
        double mw = servedMw.get(interval, load)
                + unservedMw.get(interval, load)
                - demand.fixedMw().at(interval);
        return Math.abs(mw) <= Market.VOLUME_TOLERANCE_MW ? 0 : mw;
    }

    /** By connection of the network. */
    public Matrix flowsMw() {
        return flowsMw;
    }

    /** By connection: positive when it is held back in its forward direction, negative in the other. */
    public Matrix shadowPricesPerMwh() {
        return shadowPricesPerMwh;
    }

    /** Positive when it discharges. */
    public Matrix storageMw() {
        return storageMw;
    }

    /** At the end of each interval. */
    public Matrix levelsMwh() {
        return levelsMwh;
    }

    /** The solver's objective for the window that starts at this interval; 0 if none does. */
    public double objectiveFrom(int interval) {
        return objectiveByFirstInterval[interval];
    }

    public double worstOptimalityError() {
        return worstOptimalityError;
    }

    /** In how many windows storage had to be kept from charging and discharging at once. */
    public int windowsWithFixedModes() {
        return modesFixed.cardinality();
    }

    record Window(int first, double objective, double optimalityError, boolean modesFixed) {}
}
