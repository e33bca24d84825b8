package org.tieline.clearing.market;

import java.util.List;
import java.util.Optional;
import org.tieline.grid.Combustion;
import org.tieline.grid.CostCurve;
import org.tieline.grid.Demand;
import org.tieline.grid.Network;
import org.tieline.grid.OperatingLimits;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.grid.Unit;
import org.tieline.grid.flow.Contingencies;
import org.tieline.grid.flow.Islands;
import org.tieline.grid.flow.NetworkState;
import org.tieline.grid.flow.NetworkStates;
import org.tieline.grid.flow.PowerFlow;
import org.tieline.optimization.OptimalityCheck;

/**
 * A grid and the rules by which it clears, as one stage sees them. Immutable.
 *
 * @param grid over the study's intervals and any look-ahead past them
 * @param networks the grid's network in each interval
 * @param unitOffers the reserve offers of each unit, as {@code storeOffers} are of each store
 */
public record Market(
        Snapshot grid,
        NetworkStates networks,
        Rules rules,
        Reserves reserves,
        List<List<Integer>> unitOffers,
        List<List<Integer>> storeOffers) {
    /** The one volume tolerance: less than this is not accepted, not marginal and not a shortage. */
    public static final double VOLUME_TOLERANCE_MW = OptimalityCheck.TOLERANCE;

    public static Market of(Snapshot grid, NetworkStates networks, Rules rules, Reserves reserves) {
        return new Market(
                grid,
                networks,
                rules,
                reserves,
                reserves.offersByProvider(false, grid.units().size()),
                reserves.offersByProvider(true, grid.stores().size()));
    }

    /** Its power flow follows the grid's network. */
    public Market withGrid(Snapshot other) {
        return of(
                other,
                other.network() == network()
                        ? networks
                        : new NetworkStates(
                                NetworkState.of(other.network(), security().isPresent()), Optional.empty()),
                rules,
                reserves);
    }

    public Market withRules(Rules other) {
        return new Market(grid, networks, other, reserves, unitOffers, storeOffers);
    }

    public Market withReserves(Reserves other) {
        return of(grid, networks, rules, other);
    }

    public double stepHours() {
        return grid.axis().stepHours();
    }

    public NetworkState at(int interval) {
        return networks.at(interval);
    }

    public PowerFlow powerFlow() {
        return networks.base().powerFlow();
    }

    /** The outages that flows must withstand, if any. */
    public Optional<Contingencies> security() {
        return networks.base().security();
    }

    /** Its buses and branches. Their limits and islands hold in an interval only as {@link #at} gives them. */
    public List<Unit> units() {
        return grid.units();
    }

    public List<Store> stores() {
        return grid.stores();
    }

    public List<Demand> demands() {
        return grid.demands();
    }

    public List<Reserves.Offer> reserveOffers() {
        return reserves.offers();
    }

    public Network network() {
        return grid.network();
    }

    public Islands islands() {
        return powerFlow().islands();
    }

    /** What a generator asks for output just above a level (side 1) or just below it (side -1), with carbon. */
    public double offerPerMwh(Unit unit, int interval, double mw, int side) {
        double nearMw = mw + side * VOLUME_TOLERANCE_MW;
        double perT = rules.carbon().of(unit).at(interval);
        return unit.cost().marginalPerMwh(interval, mw, nearMw)
                + (perT == 0 ? 0 : perT * unit.combustion().co2TPerH().marginalPerMwh(interval, mw, nearMw));
    }

    /** A generator's costs with carbon. */
    public CostCurve offer(Unit unit) {
        Profile perT = rules.carbon().of(unit);
        return perT.isZero()
                ? unit.cost()
                : unit.cost().plus(perT, unit.combustion().co2TPerH());
    }

    /** What a generator that is on pays per hour at an output, with carbon. */
    public double costPerH(Unit unit, int interval, double mw) {
        double perT = rules.carbon().of(unit).at(interval);
        return unit.cost().perHour(interval, mw)
                + (perT == 0 ? 0 : perT * unit.combustion().co2TPerH().perHour(interval, mw));
    }

    /** The cost of a start after so long off, with its fuel and the carbon of that. */
    public double startCost(Unit unit, int interval, double offH) {
        OperatingLimits.Start start = unit.dynamics().start(offH);
        Combustion burnt = unit.combustion();
        return start.cost()
                + start.fuel()
                        * (burnt.pricePerFuel().at(interval)
                                + burnt.co2TPerFuel() * rules.carbon().of(unit).at(interval));
    }

    /** Whether nothing but its offer and the price at its bus decides a unit's output while it is on. */
    public boolean isUncoupled(int unit) {
        Unit found = grid.units().get(unit);
        OperatingLimits dynamics = found.dynamics();
        return !dynamics.hasRamps()
                && !found.budget().limits()
                && unitOffers.get(unit).isEmpty()
                && !grid.constraints().bearsOn(unit)
                && Double.isNaN(dynamics.startUpLimitMw())
                && Double.isNaN(dynamics.shutDownLimitMw());
    }
}
