package org.tieline.clearing.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.clearing.formulation.Prices;
import org.tieline.clearing.formulation.Volumes;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.market.SystemState;
import org.tieline.grid.Circuit;
import org.tieline.grid.Demand;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Unit;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.Matrix;

/** One stage as it cleared, by interval and by the index of each element. Read it once clearing has ended. */
public final class Outcome {
    private final Stage stage;
    private final SolveLog log = new SolveLog();
    private final Map<Quantity, Matrix> matrices = new EnumMap<>(Quantity.class);
    private final List<List<Prices.Binding>> bindings;
    private final double[] objectives;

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
            matrices.put(
                    quantity,
                    new Matrix(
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
                            }));
        }
        this.bindings = new ArrayList<>(Collections.nCopies(count, List.of()));
        this.objectives = new double[count];
    }

    void record(int interval, SystemState before, Volumes volumes, Prices prices) {
        BiConsumer<Quantity, double[]> put =
                (quantity, values) -> matrix(quantity).setRow(interval, values);
        put.accept(
                Quantity.PRICE,
                Arrays.stream(prices.perMwh()).map(market().rules()::capped).toArray());
        if (hasPriceLimits()) {
            put.accept(Quantity.UNCAPPED_PRICE, prices.perMwh());
        }
        put.accept(Quantity.LOSS_WEIGHT, prices.lossWeights());
        put.accept(Quantity.RESERVE_PRICE, prices.reservePerMwh());
        boolean[] on = volumes.on();
        List<Unit> units = market().grid().units();
        Function<IntToDoubleFunction, double[]> byUnit =
                value -> IntStream.range(0, on.length).mapToDouble(value).toArray();
        put.accept(Quantity.OFF, byUnit.apply(unit -> on[unit] ? 0 : 1));
        put.accept(Quantity.CHANGE, byUnit.apply(unit -> before.change(unit, on[unit])));
        put.accept(
                Quantity.CHANGE_COST,
                byUnit.apply(unit -> before.changeCost(units.get(unit).dynamics(), unit, on[unit])));
        put.accept(Quantity.OUTPUT, volumes.outputMw());
        put.accept(Quantity.SERVED, volumes.servedMw());
        put.accept(Quantity.UNSERVED, volumes.unservedMw());
        put.accept(Quantity.STORAGE, volumes.storageMw());
        put.accept(Quantity.LEVEL, volumes.levelsMwh());
        put.accept(Quantity.FLOW, volumes.flowsMw());
        put.accept(Quantity.SPILLED, volumes.spilledMwByBus());
        put.accept(Quantity.LOSS, volumes.lossesMwByBus());
        put.accept(Quantity.AWARD, volumes.awardsMw());
        put.accept(Quantity.HELD, volumes.reserveHeldMw());
        put.accept(Quantity.SHORT, volumes.reserveShortMw());
        put.accept(Quantity.CURVE_VALUE, volumes.reserveValuePerH());
        bindings.set(interval, prices.bindings());
        objectives[interval] = volumes.cost();
    }

    private Matrix matrix(Quantity quantity) {
        return Objects.requireNonNull(matrices.get(quantity));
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

    public List<Prices.Binding> bindings(int interval) {
        return bindings.get(interval);
    }

    /** By circuit: the price of losses times their slope in its flow. */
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
