package org.tieline.scarcity.curves;

import java.util.ArrayList;
import java.util.List;
import org.tieline.base.Tabulate;
import org.tieline.grid.Profile;
import org.tieline.series.TimeAxis;

/**
 * What one stage expects reserve to have to cover. Any thread may read it.
 *
 * @param axis the stage's intervals and its look-ahead
 * @param errors by scope
 * @param temperatureC the mean of those given; NaN if there are none
 */
public record Outlook(
        TimeAxis axis,
        MeritOrder meritOrder,
        List<Scope> scopes,
        List<ForecastErrors> errors,
        Blocks blocks,
        Profile temperatureC,
        double resolutionMw) {
    /** By scope: outages and forecast errors together. */
    public List<ReserveNeed> needs(int interval, FailingUnit.Rates rates) {
        List<FailingUnit> online = meritOrder.online(interval);
        double[] shares = Tabulate.doubles(online, unit -> rates.of(unit, interval));
        int block = blocks.of(axis.time(interval));
        return Tabulate.list(
                scopes.size(),
                scope -> OutageSum.of(hazards(online, shares, interval, scopes.get(scope)))
                        .plus(errors.get(scope).besideOutages(interval, block, resolutionMw))
                        .toNeed(resolutionMw));
    }

    private List<Hazard> hazards(List<FailingUnit> online, double[] shares, int interval, Scope scope) {
        List<Hazard> hazards = new ArrayList<>(shares.length);
        for (int index = 0; index < shares.length; index++) {
            FailingUnit unit = online.get(index);
            if (scope.covers(unit.zoneId()) && shares[index] + unit.repairs().deratedShare() > 0) {
                hazards.add(unit.hazard(interval, shares[index], scope.responseH(), resolutionMw));
            }
        }
        return hazards;
    }

    /** The most by which a chance of outages above some size differs from that of convolving unit by unit. */
    public double transformError(int interval) {
        List<FailingUnit> online = meritOrder.online(interval);
        double[] shares = Tabulate.doubles(online, unit -> unit.outShare().at(interval));
        double worst = 0;
        for (Scope scope : scopes) {
            List<Hazard> hazards = hazards(online, shares, interval, scope);
            ReserveNeed fast = OutageSum.of(hazards).toNeed(1);
            ReserveNeed plain = OutageSum.convolved(hazards).toNeed(1);
            for (int step = 0; step < plain.tail().beyond().length; step++) {
                worst = Math.max(worst, Math.abs(fast.chanceAbove(step) - plain.chanceAbove(step)));
            }
        }
        return worst;
    }
}
