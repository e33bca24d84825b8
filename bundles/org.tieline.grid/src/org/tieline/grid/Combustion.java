package org.tieline.grid;

/**
 * What a generator burns and emits while it is on. Both curves have the steps of its cost.
 *
 * @param fuelPerH in the unit of its fuel; 0 if it states no heat rate
 * @param co2TPerH 0 for what is not known
 * @param co2Known whether it, or the fuel that it burns, states a rate
 * @param zoneId that of its bus in the model, which decides the caps and the carbon price that it is under
 */
public record Combustion(
        CostCurve fuelPerH,
        Profile pricePerFuel,
        double co2TPerFuel,
        CostCurve co2TPerH,
        boolean co2Known,
        String zoneId) {}
