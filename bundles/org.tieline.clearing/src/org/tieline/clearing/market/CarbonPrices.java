package org.tieline.clearing.market;

import java.util.Map;
import org.tieline.grid.Profile;
import org.tieline.grid.Unit;

/** The price of a tonne of CO2, and the zones that have one of their own. */
public record CarbonPrices(Profile perT, Map<String, Profile> perTByZone) {

    public Profile of(Unit unit) {
        return perTByZone.isEmpty()
                ? perT
                : perTByZone.getOrDefault(unit.combustion().zoneId(), perT);
    }

    /** Whether it is one number for all zones and intervals. */
    public boolean isUniform() {
        return perT.isConstant() && perTByZone.isEmpty();
    }
}
