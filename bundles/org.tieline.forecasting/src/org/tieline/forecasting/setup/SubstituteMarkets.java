package org.tieline.forecasting.setup;

import java.util.List;
import java.util.function.UnaryOperator;
import org.tieline.clearing.market.Market;
import org.tieline.grid.CommitmentStatus;
import org.tieline.grid.CostCurve;
import org.tieline.grid.Demand;
import org.tieline.grid.Profile;
import org.tieline.grid.Unit;
import org.tieline.series.TimeAxis;

/** Makes markets with the elements of another and other numbers, such as draws or means, for their intervals. */
public final class SubstituteMarkets {
    private SubstituteMarkets() {}

    /** A generator that changes is on, with limits of 0 where it was off. The change must leave a constant as it is. */
    public static Market of(Market market, int count, UnaryOperator<Profile> change) {
        return of(
                market,
                count,
                market.units().stream()
                        .map(unit -> unit.isSteady()
                                ? unit
                                : of(
                                        unit,
                                        change.apply(it -> unit.duty().apply(it) == CommitmentStatus.OFF
                                                ? 0
                                                : unit.minMw().at(it)),
                                        change.apply(unit::availableMw),
                                        unit.cost().map(change)))
                        .toList(),
                market.demands().stream()
                        .map(it -> it.withFixedMw(change.apply(it.fixedMw())))
                        .toList());
    }

    static Market of(Market market, int count, List<Unit> units, List<Demand> demands) {
        TimeAxis axis = market.grid().axis();
        return market.withGrid(market.grid()
                .withAxis(new TimeAxis(axis.start(), axis.step(), count))
                .withParticipants(units, demands, List.of()));
    }

    static Unit of(Unit unit, Profile minMw, Profile maxMw, CostCurve costs) {
        CostCurve cost = costs.withoutNoLoad();
        return unit.withOffer(minMw, maxMw, interval -> CommitmentStatus.ON, interval -> false, cost);
    }
}
