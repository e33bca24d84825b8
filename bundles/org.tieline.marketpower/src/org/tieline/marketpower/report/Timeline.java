package org.tieline.marketpower.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.marketpower.analysis.MarketPowerResults;
import org.tieline.marketpower.analysis.RuleRun;
import org.tieline.marketpower.bilevel.Strategy;
import org.tieline.marketpower.market.ClearedWindow;

/** The windows of one outcome in turn, read by interval of the study. */
record Timeline(String key, String label, List<ClearedWindow> windows) {

    /** Something of an outcome in one of its intervals. */
    @FunctionalInterface
    interface Reading {
        double at(ClearedWindow outcome, int offset);
    }

    /** The competitive, the strategic and the recleared outcome, and then that of any submitted offers. */
    static List<Timeline> of(MarketPowerResults findings) {
        RuleRun run = findings.main();
        return Stream.of(
                        new Timeline("competitive", "Competitive", run.outcomes(Strategy::competitive)),
                        new Timeline("strategic", "Strategic", run.outcomes(Strategy::strategic)),
                        new Timeline("recleared", "Recleared", run.outcomes(Strategy::recleared)),
                        new Timeline("submitted", "Submitted", findings.submitted()))
                .filter(it -> !it.windows().isEmpty())
                .toList();
    }

    double at(int interval, Reading reading) {
        int horizon = windows.get(0).day().study().horizon();
        return reading.at(windows.get(interval / horizon), interval % horizon);
    }

    double total(ToDoubleFunction<ClearedWindow> amount) {
        return Aggregate.sum(windows, amount);
    }

    /** A number that is infinite has no value to show. */
    static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
