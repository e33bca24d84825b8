package org.tieline.clearing.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tieline.clearing.market.BindingLimit;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Quantity;
import org.tieline.clearing.market.Stage;
import org.tieline.grid.Demand;
import org.tieline.grid.Snapshot;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.Matrix;

/** One stage as it cleared, by interval and by the index of each element. Read it once clearing has ended. */
public final class StageResult {
    private static final Quantity CAPPED_PRICE_PER_MWH = Quantity.byBus();

    private final Stage stage;
    private final SolveLog log = new SolveLog();
    private final Map<Quantity, Matrix> matrices = new ConcurrentHashMap<>();
    private final List<List<BindingLimit>> bindings;

    StageResult(Stage stage) {
        this.stage = stage;
        this.bindings = new ArrayList<>(Collections.nCopies(stage.axis().count(), List.of()));
    }

    public void record(int interval, IntervalResult volumes, IntervalResult prices) {

        volumes.values().forEach((quantity, values) -> get(quantity).setRow(interval, values));
        prices.values().forEach((quantity, values) -> get(quantity).setRow(interval, values));
        if (hasPriceLimits()) {
            pricesPerMwh()
                    .setRow(
                            interval,
                            Arrays.stream(prices.pricesPerMwh())
                                    .map(market().rules()::capped)
                                    .toArray());
        }
        bindings.set(interval, prices.bindings());
    }

    public Matrix get(Quantity quantity) {
        Matrix known = matrices.get(quantity);
        return known != null
                ? known
                : matrices.computeIfAbsent(
                        quantity, key -> new Matrix(stage.axis().count(), key.size(market())));
    }

    /** By bus, within the cap and the floor; NaN where there is no price. */
    public Matrix pricesPerMwh() {
        return get(hasPriceLimits() ? CAPPED_PRICE_PER_MWH : Quantity.PRICE_PER_MWH);
    }

    public Matrix uncappedPricesPerMwh() {
        return get(Quantity.PRICE_PER_MWH);
    }

    public boolean isOn(int interval, int unit) {
        return get(Quantity.OFF).get(interval, unit) == 0;
    }

    public Matrix outputMw() {
        return get(Quantity.OUTPUT_MW);
    }

    public Matrix servedMw() {
        return get(Quantity.SERVED_MW);
    }

    public Matrix unservedMw() {
        return get(Quantity.UNSERVED_MW);
    }

    public Matrix flowsMw() {
        return get(Quantity.FLOW_MW);
    }

    public Stage stage() {
        return stage;
    }

    public Market market() {
        return stage.market();
    }

    public Snapshot grid() {
        return market().grid();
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

    public List<BindingLimit> bindings(int interval) {
        return bindings.get(interval);
    }

    public double acceptedBidsMw(int interval, int load) {
        Demand demand = market().demands().get(load);
        if (!demand.hasBids()) {
            return 0;
        }
        double mw = servedMw().get(interval, load)
                + unservedMw().get(interval, load)
                - demand.fixedMw().at(interval);
        return Math.abs(mw) <= Market.VOLUME_TOLERANCE_MW ? 0 : mw;
    }
}
