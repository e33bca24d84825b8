package org.tieline.scarcity.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.clearing.features.reserves.ReserveQuantities;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Stage;
import org.tieline.grid.Profile;
import org.tieline.scarcity.comparison.DesignRun;
import org.tieline.scarcity.comparison.Staircase;
import org.tieline.scarcity.setup.DesignMarket;
import org.tieline.series.TimeAxis;

/** One requirement under one design, in the last stage that buys it. Step 0 is the minimum. */
final class CurveLine {
    private final DesignMarket market;
    private final DesignMarket.Bought bought;
    private final Optional<DesignRun> run;
    private final double[] minimumsMw;

    private CurveLine(DesignMarket market, DesignMarket.Bought bought, Optional<DesignRun> run) {
        this.market = market;
        this.bought = bought;
        this.run = run;
        this.minimumsMw = Tabulate.doubles(axis().count(), bought.requirement().minimumMw()::at);
    }

    /** @param runs none if the markets were not cleared */
    static List<CurveLine> all(List<String> requirementIds, List<DesignMarket> markets, List<DesignRun> runs) {
        return markets.stream()
                .flatMap(market -> requirementIds.stream()
                        .flatMap(id -> market.lastBought(id).stream())
                        .map(bought -> new CurveLine(
                                market,
                                bought,
                                runs.stream()
                                        .filter(it -> it.market() == market)
                                        .findFirst())))
                .toList();
    }

    DesignMarket market() {
        return market;
    }

    String design() {
        return market.design().getLiteral();
    }

    String id() {
        return bought.requirement().id();
    }

    TimeAxis axis() {
        return bought.stage().axis();
    }

    /** With the minimum. */
    int stepCount() {
        return bought.requirement().steps().size() + 1;
    }

    Staircase beyond(int interval) {
        return Staircase.of(bought.requirement().steps(), interval);
    }

    double startMw(int interval, int step) {
        return Aggregate.sum(step, earlier -> widthMw(interval, earlier));
    }

    double widthMw(int interval, int step) {
        return step == 0
                ? minimumsMw[interval]
                : bought.requirement().steps().get(step - 1).mw().at(interval);
    }

    double pricePerMwh(int interval, int step) {
        return step == 0
                ? bought.requirement().shortagePerMwh()
                : bought.requirement().steps().get(step - 1).pricePerMwh().at(interval);
    }

    /** Steps fill from the left, as their prices fall. NaN if the market was not cleared. */
    double heldMw(int interval, int step) {
        return Math.max(0, Math.min(widthMw(interval, step), heldMw(interval) - startMw(interval, step)));
    }

    private double heldMw(int interval) {
        return run.map(it -> it.outcome(bought).get(ReserveQuantities.HELD_MW).get(interval, bought.index()))
                .orElse(Double.NaN);
    }

    /** The requirement's own shadow price, without those that stack on it. */
    double clearingPerMwh(int interval) {
        return run.map(it ->
                        it.outcome(bought).get(ReserveQuantities.PRICE_PER_MWH).get(interval, bought.index()))
                .orElse(Double.NaN);
    }

    DoubleStream overTime(Profile values) {
        return IntStream.range(0, axis().count()).mapToDouble(values::at);
    }

    double mean(Profile values) {
        return overTime(values).average().orElseThrow();
    }

    /** The most by which a step is dearer than the one before it. */
    double worstRisePerMwh() {
        return overTime(interval -> IntStream.range(1, stepCount())
                        .mapToDouble(step -> pricePerMwh(interval, step) - pricePerMwh(interval, step - 1))
                        .reduce(0, Math::max))
                .reduce(0, Math::max);
    }

    /** Whether its prices come from the same run as its volumes. */
    boolean isPricedAsCleared() {
        return run.isPresent() && bought.stage().pricing() == Stage.Pricing.FIXED;
    }

    /** The most by which the clearing price lies outside the prices of the curve on either side of what is held. */
    double worstPriceMissPerMwh() {
        return overTime(interval -> Math.max(
                        curvePerMwh(interval, heldMw(interval) + Market.VOLUME_TOLERANCE_MW) - clearingPerMwh(interval),
                        clearingPerMwh(interval)
                                - curvePerMwh(interval, heldMw(interval) - Market.VOLUME_TOLERANCE_MW)))
                .reduce(0, Math::max);
    }

    private double curvePerMwh(int interval, double mw) {
        if (mw >= minimumsMw[interval]) {
            return beyond(interval).pricePerMwh(mw - minimumsMw[interval]);
        }
        return mw < 0 || !bought.stage().market().rules().allowShortage()
                ? Double.POSITIVE_INFINITY
                : pricePerMwh(interval, 0);
    }
}
