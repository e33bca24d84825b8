package org.tieline.marketpower.market;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.tieline.base.Aggregate;
import org.tieline.clearing.features.storage.StoragePart;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Quantity;
import org.tieline.grid.Demand;
import org.tieline.grid.Unit;

/**
 * A window as it cleared.
 *
 * @param pricesPerMwh by offset and bus; NaN where there is no price
 * @param unitCosts by unit, its true cost over the window
 * @param values by the position of an asset of the owner, the values of its variables
 * @param optimalityError how far volumes and prices are from proving each other optimal at the offers
 * @param modesFixed whether a store had to be kept from charging and discharging at once
 */
public record ClearedWindow(
        Day day,
        Markups offers,
        List<IntervalResult> volumes,
        List<double[]> pricesPerMwh,
        double[] unitCosts,
        List<double[]> values,
        double optimalityError,
        boolean modesFixed) {
    /** A bus has no price only where all that flows there is fixed and nets to 0. */
    public double settlementPerMwh(int offset, int bus) {
        double price = pricesPerMwh.get(offset)[bus];
        return Double.isNaN(price) ? 0 : price;
    }

    private Holdings holdings() {
        return day.study().holdings();
    }

    /** Of the owner's asset at a position, as are the next three. */
    public double outputMw(int offset, int position) {
        int stores = holdings().stores().size();
        return position < stores
                ? volumes.get(offset)
                        .get(StoragePart.NET_MW)[holdings().stores().get(position)]
                : volumes.get(offset).outputMw()[holdings().units().get(position - stores)];
    }

    public double pricePerMwh(int offset, int position) {
        return settlementPerMwh(offset, holdings().bus(position, day.study().grid()));
    }

    public double revenue(int offset, int position) {
        return outputMw(offset, position) * pricePerMwh(offset, position) * day.stepHours();
    }

    public double profit(int position) {
        int unit = position - holdings().stores().size();
        return Aggregate.sum(day.length(), offset -> revenue(offset, position))
                - (unit < 0 ? 0 : unitCosts[holdings().units().get(unit)]);
    }

    public double profit() {
        return Aggregate.sum(values.size(), position -> profit(position));
    }

    /** What an asset has put into the grid, with nothing taken off for charging. */
    public double soldMwh(int position) {
        return energyMwh(offset -> Math.max(0, outputMw(offset, position)));
    }

    public double loadPayment() {
        List<Demand> demands = day.study().grid().demands();
        return energyMwh(offset -> Aggregate.sum(
                demands.size(),
                load -> volumes.get(offset).servedMw()[load]
                        * settlementPerMwh(offset, demands.get(load).bus())));
    }

    /** Without the carbon tax, which is a transfer, as in the dispatch study. */
    public double productionCost() {
        List<Unit> units = day.study().grid().units();
        double co2T = energyMwh(offset -> Aggregate.sum(
                units.size(),
                unit -> volumes.get(offset).isOn(unit)
                        ? units.get(unit)
                                .combustion()
                                .co2TPerH()
                                .perHour(
                                        day.first() + offset,
                                        volumes.get(offset).outputMw()[unit])
                        : 0));
        return Arrays.stream(unitCosts).sum()
                - day.market().rules().carbon().perT().at(0) * co2T;
    }

    public double unservedMwh() {
        return energyMwh(offset ->
                Arrays.stream(volumes.get(offset).get(Quantity.UNSERVED_MW)).sum());
    }

    private double energyMwh(IntToDoubleFunction byOffset) {
        return Aggregate.sum(day.length(), byOffset) * day.stepHours();
    }
}
