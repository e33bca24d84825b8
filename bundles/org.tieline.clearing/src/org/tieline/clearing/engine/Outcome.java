package org.tieline.clearing.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.clearing.formulation.LossBase;
import org.tieline.clearing.formulation.Prices;
import org.tieline.clearing.formulation.Volumes;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.market.SystemState;
import org.tieline.grid.Circuit;
import org.tieline.grid.Demand;
import org.tieline.grid.Snapshot;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.Matrix;

/** One stage as it cleared, by interval and by the index of each element. Read it once clearing has ended. */
public final class Outcome {
    private static final double LOSSES_SETTLED_MW = 1e-3;

    private final Stage stage;
    private final SolveLog log = new SolveLog();
    private final Matrix[] matrices = new Matrix[Quantity.values().length];
    private final List<List<Prices.Binding>> bindings;
    private final double[] objectives;
    private final boolean[] lossesMoving;

    private enum Quantity {
        PRICE,
        UNCAPPED_PRICE,
        LOSS_WEIGHT,
        RESERVE_PRICE,
        OFF,
        CHANGE,
        CHANGE_COST,
        OUTPUT,
        LOST_OPPORTUNITY,
        SERVED,
        UNSERVED,
        STORAGE,
        LEVEL,
        FLOW,
        SPILLED,
        LOSS,
        AWARD,
        HELD,
        SHORT,
        CURVE_VALUE
    }

    Outcome(Stage stage) {
        this.stage = stage;
        Snapshot grid = market().grid();
        int count = stage.axis().count();
        for (Quantity quantity : Quantity.values()) {
            matrices[quantity.ordinal()] = new Matrix(
                    count,
                    switch (quantity) {
                        case PRICE, UNCAPPED_PRICE, SPILLED, LOSS ->
                            grid.network().busCount();
                        case OFF, CHANGE, CHANGE_COST, OUTPUT, LOST_OPPORTUNITY ->
                            grid.units().size();
                        case SERVED, UNSERVED -> grid.demands().size();
                        case STORAGE, LEVEL -> grid.stores().size();
                        case FLOW -> grid.network().connections().size();
                        case LOSS_WEIGHT -> grid.network().circuits().size();
                        case AWARD -> market().reserves().offers().size();
                        case RESERVE_PRICE, HELD, SHORT, CURVE_VALUE ->
                            market().reserves().requirements().size();
                    });
        }
        this.bindings = new ArrayList<>(Collections.nCopies(count, List.of()));
        this.objectives = new double[count];
        this.lossesMoving = new boolean[count];
    }

    void record(int interval, SystemState before, Volumes volumes, Prices prices) {
        if (hasPriceLimits()) {
            put(Quantity.UNCAPPED_PRICE, interval, prices.perMwh());
            put(
                    Quantity.PRICE,
                    interval,
                    Arrays.stream(prices.perMwh()).map(market().rules()::capped).toArray());
        } else {
            put(Quantity.PRICE, interval, prices.perMwh());
        }
        put(Quantity.LOSS_WEIGHT, interval, prices.lossWeights());
        put(Quantity.RESERVE_PRICE, interval, prices.reservePerMwh());
        recordStatuses(interval, before, volumes.on());
        put(Quantity.OUTPUT, interval, volumes.outputMw());
        put(Quantity.SERVED, interval, volumes.servedMw());
        put(Quantity.UNSERVED, interval, volumes.unservedMw());
        put(Quantity.STORAGE, interval, volumes.storageMw());
        put(Quantity.LEVEL, interval, volumes.levelsMwh());
        put(Quantity.FLOW, interval, volumes.flowsMw());
        put(Quantity.SPILLED, interval, volumes.spilledMwByBus());
        put(Quantity.LOSS, interval, volumes.lossesMwByBus());
        put(Quantity.AWARD, interval, volumes.awardsMw());
        put(Quantity.HELD, interval, volumes.reserveHeldMw());
        put(Quantity.SHORT, interval, volumes.reserveShortMw());
        put(Quantity.CURVE_VALUE, interval, volumes.reserveValuePerH());
        bindings.set(interval, prices.bindings());
        objectives[interval] = volumes.cost();
    }

    /** Call it after {@link #record}. */
    void recordLossBase(int interval, Optional<LossBase> base) {
        List<Circuit> circuits = market().network().circuits();
        lossesMoving[interval] = base.isPresent()
                && IntStream.range(0, circuits.size())
                        .anyMatch(index -> circuits.get(index).lossPerMw2() != 0
                                && Math.abs(flowsMw().get(interval, index)
                                                - base.get().flowsMw()[index])
                                        > LOSSES_SETTLED_MW);
    }

    /** Whether the flows are those at which losses were linearised. */
    public boolean haveLossesSettled(int interval) {
        return !lossesMoving[interval];
    }

    private void recordStatuses(int interval, SystemState before, boolean[] on) {
        double[] off = new double[on.length];
        double[] changes = new double[on.length];
        double[] costs = new double[on.length];
        for (int unit = 0; unit < on.length; unit++) {
            off[unit] = on[unit] ? 0 : 1;
            changes[unit] = before.change(unit, on[unit]);
            costs[unit] = changes[unit] == 0
                    ? 0
                    : before.changeCost(market().grid().units().get(unit).dynamics(), unit, on[unit]);
        }
        put(Quantity.OFF, interval, off);
        put(Quantity.CHANGE, interval, changes);
        put(Quantity.CHANGE_COST, interval, costs);
    }

    private void put(Quantity quantity, int interval, double[] values) {
        matrix(quantity).setRow(interval, values);
    }

    private Matrix matrix(Quantity quantity) {
        return matrices[quantity.ordinal()];
    }

    public Stage stage() {
        return stage;
    }

    public Market market() {
        return stage.market();
    }

    public TimeAxis axis() {
        return stage.axis();
    }

    public SolveLog log() {
        return log;
    }

    public boolean hasPriceLimits() {
        return Double.isFinite(market().rules().priceCapPerMwh())
                || market().rules().allowSpill();
    }

    /** By bus, within the cap and the floor; NaN where there is no price. */
    public Matrix pricesPerMwh() {
        return matrix(Quantity.PRICE);
    }

    public Matrix uncappedPricesPerMwh() {
        return matrix(hasPriceLimits() ? Quantity.UNCAPPED_PRICE : Quantity.PRICE);
    }

    /** The price at which energy is settled. A bus has none only where all that flows there is fixed and nets to 0. */
    public double settlementPerMwh(int interval, int bus) {
        double price = pricesPerMwh().get(interval, bus);
        return Double.isNaN(price) ? 0 : price;
    }

    /** The same at several buses. */
    public double[] settlementPerMwh(int interval, int[] buses) {
        double[] byBus = pricesPerMwh().row(interval);
        double[] prices = new double[buses.length];
        for (int at = 0; at < prices.length; at++) {
            prices[at] = Double.isNaN(byBus[buses[at]]) ? 0 : byBus[buses[at]];
        }
        return prices;
    }

    public List<Prices.Binding> bindings(int interval) {
        return bindings.get(interval);
    }

    /** By circuit: the cost of the losses that one more MW on it causes. */
    public Matrix lossWeights() {
        return matrix(Quantity.LOSS_WEIGHT);
    }

    /** By requirement: its own shadow price. */
    public Matrix reservePricesPerMwh() {
        return matrix(Quantity.RESERVE_PRICE);
    }

    public boolean isOn(int interval, int unit) {
        return matrix(Quantity.OFF).get(interval, unit) == 0;
    }

    /** By unit: 1 where it starts and -1 where it stops. */
    public Matrix changes() {
        return matrix(Quantity.CHANGE);
    }

    /** By unit: the cost of its start or stop, as money. */
    public Matrix changeCosts() {
        return matrix(Quantity.CHANGE_COST);
    }

    public Matrix outputMw() {
        return matrix(Quantity.OUTPUT);
    }

    /** By unit, as money, for each window in the row of its first interval. */
    public Matrix lostOpportunity() {
        return matrix(Quantity.LOST_OPPORTUNITY);
    }

    /** By load: fixed demand less shortage, plus accepted bids. */
    public Matrix servedMw() {
        return matrix(Quantity.SERVED);
    }

    public Matrix unservedMw() {
        return matrix(Quantity.UNSERVED);
    }

    public double acceptedBidsMw(int interval, int load) {
        Demand demand = market().grid().demands().get(load);
        if (demand.blocks().isEmpty()) {
            return 0;
        }
        double mw = servedMw().get(interval, load)
                + unservedMw().get(interval, load)
                - demand.fixedMw().at(interval);
        return Math.abs(mw) <= Market.VOLUME_TOLERANCE_MW ? 0 : mw;
    }

    /** Positive when it discharges. */
    public Matrix storageMw() {
        return matrix(Quantity.STORAGE);
    }

    /** At the end of each interval. */
    public Matrix levelsMwh() {
        return matrix(Quantity.LEVEL);
    }

    /** By connection of the network. */
    public Matrix flowsMw() {
        return matrix(Quantity.FLOW);
    }

    /** By bus, as are {@link #lossesMw}. */
    public Matrix spilledMw() {
        return matrix(Quantity.SPILLED);
    }

    public Matrix lossesMw() {
        return matrix(Quantity.LOSS);
    }

    /** The losses of the cleared flows, less those that the market has covered. */
    public double missedLossesMw(int interval) {
        List<Circuit> circuits = market().network().circuits();
        double[] flows = flowsMw().row(interval);
        return IntStream.range(0, circuits.size())
                        .mapToDouble(index -> circuits.get(index).lossPerMw2() * flows[index] * flows[index])
                        .sum()
                - Arrays.stream(lossesMw().row(interval)).sum();
    }

    /** By reserve offer. */
    public Matrix awardsMw() {
        return matrix(Quantity.AWARD);
    }

    /** By requirement, with any import headroom; as are the next two. */
    public Matrix reserveHeldMw() {
        return matrix(Quantity.HELD);
    }

    public Matrix reserveShortMw() {
        return matrix(Quantity.SHORT);
    }

    /** The value of what is held beyond the minimum, by the demand curve. */
    public Matrix reserveValuePerH() {
        return matrix(Quantity.CURVE_VALUE);
    }

    /** The interval's share of the solver's objective, as money. */
    public double objective(int interval) {
        return objectives[interval];
    }
}
