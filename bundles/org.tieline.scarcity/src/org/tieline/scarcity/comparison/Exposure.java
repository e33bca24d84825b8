package org.tieline.scarcity.comparison;

import java.util.ArrayList;
import java.util.List;
import org.tieline.base.Aggregate;
import org.tieline.clearing.market.Market;
import org.tieline.scarcity.curves.FailingUnit;
import org.tieline.scarcity.curves.ReserveNeed;
import org.tieline.scarcity.setup.DesignMarket;
import org.tieline.scarcity.setup.ScarcitySetup;
import org.tieline.study.Parallel;
import org.tieline.study.RunOptions;

/**
 * What one design's reserve leaves at risk in an interval of the last stage, if the dynamic rates are the true ones:
 * Lavin (2021), Figure 4.11. All is NaN for a design without reserves, which is short by definition.
 *
 * @param chance that the first requirement falls below its minimum within its response time
 * @param chanceWithHeadroom the same if all that could respond counts, bought or not; as is {@code shortWithHeadroomMw}
 * @param expectedShortMw below the minimum, summed over the requirements as their penalties are
 */
public record Exposure(
        double heldMw, double chance, double chanceWithHeadroom, double expectedShortMw, double shortWithHeadroomMw) {
    private static final Exposure WITHOUT_RESERVES = new Exposure(0, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** By interval and then by run. */
    public static List<List<Exposure>> of(ScarcitySetup setup, List<DesignRun> runs, RunOptions options) {
        return Parallel.map(runs.get(0).cleared().physical().axis().count(), options, interval -> {
            List<ReserveNeed> needs = setup.actual().needs(interval, FailingUnit.Rates.DYNAMIC);
            return runs.stream().map(run -> of(setup, run, needs, interval)).toList();
        });
    }

    private static Exposure of(ScarcitySetup setup, DesignRun run, List<ReserveNeed> needs, int interval) {
        List<Exposure> each = new ArrayList<>();
        for (String id : setup.requirementIds()) {
            run.market()
                    .lastBought(id)
                    .ifPresent(bought -> each.add(of(run, bought, needs.get(setup.scopeIndex(id)), interval)));
        }
        if (each.isEmpty()) {
            return WITHOUT_RESERVES;
        }
        Exposure first = each.get(0);
        return new Exposure(
                first.heldMw,
                first.chance,
                first.chanceWithHeadroom,
                Aggregate.sum(each, Exposure::expectedShortMw),
                Aggregate.sum(each, Exposure::shortWithHeadroomMw));
    }

    private static Exposure of(DesignRun run, DesignMarket.Bought bought, ReserveNeed need, int interval) {
        int own = run.intervalOf(bought, interval);
        double minimumMw = bought.requirement().minimumMw().at(own);
        double heldMw = run.boughtMw(bought, own);
        double marginMw = heldMw - minimumMw;
        double wideMarginMw = Math.max(heldMw, run.respondingMw(bought, interval)) - minimumMw;
        return new Exposure(
                heldMw,
                chance(need, marginMw),
                chance(need, wideMarginMw),
                shortMw(need, marginMw),
                shortMw(need, wideMarginMw));
    }

    /** Times the penalty, it is the area under the true curve to the right of what is held. */
    private static double shortMw(ReserveNeed need, double marginMw) {
        return Math.max(0, -marginMw) + need.expectedMwAbove(Math.max(0, marginMw));
    }

    private static double chance(ReserveNeed need, double marginMw) {
        double tolerantMw = marginMw + Market.VOLUME_TOLERANCE_MW;
        return tolerantMw < 0 ? 1 : need.chanceAbove(tolerantMw);
    }
}
