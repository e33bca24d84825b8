package org.tieline.marketpower.analysis;

import java.util.Optional;
import org.tieline.base.Aggregate;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.clearing.formulation.Asset;
import org.tieline.grid.Snapshot;
import org.tieline.marketpower.bilevel.Strategy;
import org.tieline.marketpower.market.ClearedWindow;
import org.tieline.marketpower.market.Day;
import org.tieline.marketpower.market.Holdings;
import org.tieline.marketpower.market.Markups;
import org.tieline.marketpower.market.OperatorProblem;

/**
 * One window's day-ahead strategy held against what really happens (Lavin 2021, sections 5.4.3 and 6.4).
 *
 * @param foreseen the best strategy had the owner known, with the competitive outcome of real time
 * @param offers with the day-ahead offers unchanged
 * @param quantities with the day-ahead quantities that moved the price; empty if the market could not take them
 */
public record RealTime(Strategy foreseen, ClearedWindow offers, Optional<ClearedWindow> quantities) {
    static RealTime of(Strategy dayAhead, Strategy foreseen, SolverSettings effort) {
        Day day = foreseen.competitive().day();
        OperatorProblem auction = new OperatorProblem(day, effort);
        for (int position = 0; position < day.study().holdings().stores().size(); position++) {
            Asset store = auction.assets().get(position);
            for (int offset = 0; offset < day.length(); offset++) {
                if (isHeld(dayAhead, day, offset, position)) {
                    double mw = dayAhead.strategic().outputMw(offset, position);
                    store.offered().get(offset).get(0).bounds(Math.max(0, mw), Math.max(0, mw));
                    store.charges().get(offset).bounds(Math.max(0, -mw), Math.max(0, -mw));
                }
            }
        }
        return new RealTime(
                foreseen,
                OperatorProblem.clear(day, dayAhead.recleared().offers(), effort),
                auction.clear(Markups.AT_COST));
    }

    /**
     * Equations B.1 and B.2: the price rose, and the owner's generators have at least the store's power to gain on.
     * The paper has no rule for storage alone, which here holds wherever the price moved its way.
     */
    private static boolean isHeld(Strategy dayAhead, Day day, int offset, int position) {
        double mw = dayAhead.strategic().outputMw(offset, position);
        double risePerMwh = dayAhead.strategic().pricePerMwh(offset, position)
                - dayAhead.competitive().pricePerMwh(offset, position);
        Holdings holdings = day.study().holdings();
        if (holdings.units().isEmpty()) {
            return risePerMwh * Math.signum(mw) > Tactic.LEAST_CHANGE_PER_MWH;
        }
        Snapshot grid = day.study().grid();
        double availableMw =
                Aggregate.sum(holdings.units(), unit -> grid.units().get(unit).availableMw(day.first() + offset));
        return mw != 0
                && risePerMwh > Tactic.LEAST_CHANGE_PER_MWH
                && availableMw
                        >= grid.stores().get(holdings.stores().get(position)).powerMw();
    }

    /** Where the quantities cannot be held, the operator schedules the store as in competition. */
    public ClearedWindow quantitiesOrCompetitive() {
        return quantities.orElse(foreseen.competitive());
    }
}
