package org.tieline.scarcity.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.clearing.market.Market;
import org.tieline.grid.CommitmentStatus;
import org.tieline.grid.Unit;

/** The units that are expected to run: Lavin (2021), section 4.2.1, step 1. */
public final class MeritOrder {
    private final Market market;
    private final List<FailingUnit> fleet;
    private final List<Unit> renewables;
    /** Only a start for the next sort, which is quick if little has changed. No result depends on it. */
    private volatile List<Integer> latestOrder;

    public MeritOrder(Market market, List<FailingUnit> fleet) {
        this.market = market;
        this.fleet = List.copyOf(fleet);
        this.renewables = market.units().stream().filter(Unit::renewable).toList();
        this.latestOrder = IntStream.range(0, fleet.size()).boxed().toList();
    }

    public List<FailingUnit> fleet() {
        return fleet;
    }

    /** Fixed demand less all that renewables have available. */
    public double netLoadMw(int interval) {
        return Aggregate.sum(market.demands(), it -> it.fixedMw().at(interval))
                - Aggregate.sum(renewables, it -> it.availableMw(interval));
    }

    /** Those that must run, and then the cheapest until their capacity meets the net load. */
    public List<FailingUnit> online(int interval) {
        List<FailingUnit> online = new ArrayList<>();
        double lackingMw = netLoadMw(interval) + consumedMw(interval);
        for (int index : sorted(interval)) {
            Unit unit = fleet.get(index).unit();
            if (lackingMw <= Market.VOLUME_TOLERANCE_MW && !mustRun(unit, interval)) {
                break;
            }
            double sizeMw = unit.availableMw(interval);
            if (sizeMw > 0) {
                online.add(fleet.get(index));
                lackingMw -= sizeMw;
            }
        }
        return online;
    }

    /** What units whose whole range is below 0 must draw. One that is off, or may be, draws nothing. */
    private double consumedMw(int interval) {
        double mw = 0;
        for (FailingUnit each : fleet) {
            double mostMw = each.unit().availableMw(interval);
            mw -= mostMw < 0 && each.unit().duty().apply(interval) == CommitmentStatus.ON ? mostMw : 0;
        }
        return mw;
    }

    /** By the offer at full output. Equal offers keep the order of the model. */
    private List<Integer> sorted(int interval) {
        double[] offers = new double[fleet.size()];
        for (int index = 0; index < offers.length; index++) {
            Unit unit = fleet.get(index).unit();
            offers[index] = mustRun(unit, interval)
                    ? Double.NEGATIVE_INFINITY
                    : market.offerPerMwh(unit, interval, unit.maxMw().at(interval), -1);
        }
        List<Integer> order = new ArrayList<>(latestOrder);
        order.sort((one, other) ->
                offers[one] == offers[other] ? one - other : Double.compare(offers[one], offers[other]));
        latestOrder = order;
        return order;
    }

    private static boolean mustRun(Unit unit, int interval) {
        return (unit.selfCommitted() || unit.minMw().at(interval) > 0)
                && unit.duty().apply(interval) == CommitmentStatus.ON;
    }
}
