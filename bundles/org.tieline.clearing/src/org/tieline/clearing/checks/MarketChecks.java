package org.tieline.clearing.checks;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.MarketFeature;
import org.tieline.clearing.features.MarketFeatures;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.study.result.Check;

/** The checks of all features of a cleared market. */
public final class MarketChecks {
    private MarketChecks() {}

    /** Whether each interval obeys Kirchhoff's laws and every limit, and its prices prove that none is cheaper. */
    public static List<Check> of(StageResult outcome) {
        Checks checks = new Checks();
        WorstDeviation imbalanceMw = checks.ofMw("nodal_balance", "At every bus, what comes in equals what goes out.");
        IntFunction<double[]> imbalancesMw = imbalancesMw(outcome);
        IntStream.range(0, outcome.axis().count())
                .forEach(interval -> imbalanceMw.seeAll(imbalancesMw.apply(interval)));
        MarketFeatures.of(outcome.market()).forEach(feature -> feature.check(outcome, checks));
        checks.of(
                        "optimality",
                        "Every dispatch and pricing run meets the Karush-Kuhn-Tucker conditions of its program.",
                        "MW or ¤/MWh",
                        2 * OptimalityCheck.TOLERANCE)
                .see(outcome.log().worstOptimalityError());
        return checks.all();
    }

    public static List<Check> overTime(ClearedMarket cleared) {
        Checks checks = new Checks();
        MarketFeatures.of(cleared.market()).forEach(feature -> feature.checkOverTime(cleared, checks));
        return checks.all();
    }

    /** By interval and bus: what comes in less what goes out. */
    public static IntFunction<double[]> imbalancesMw(StageResult outcome) {
        List<MarketFeature> features = MarketFeatures.of(outcome.market());
        return interval -> {
            double[] netMw = new double[outcome.market().network().busCount()];
            features.forEach(feature -> feature.inject(outcome, interval, netMw));
            return netMw;
        };
    }
}
