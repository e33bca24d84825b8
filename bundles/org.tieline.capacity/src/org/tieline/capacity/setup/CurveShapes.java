package org.tieline.capacity.setup;

import org.tieline.base.Tabulate;
import org.tieline.capacity.auction.CapacityDemand;
import org.tieline.capacity.settings.CurveShape;

/** PJM's demand curves (Manual 18, section 3.4), from a requirement and the cost of new entry. */
final class CurveShapes {
    private CurveShapes() {}

    static CapacityDemand of(CurveShape shape, double requirementMw, double shiftMw, double cone, double netCone) {
        double[] shares = switch (shape) {
            case PJM_2025 -> new double[] {0.989, 1.016, 1.068};
            case PJM_2026 -> new double[] {0.99, 1.015, 1.045};
            case PJM_2028 -> new double[] {0.99, 1.015, 1.06};
        };
        double top = switch (shape) {
            case PJM_2025 -> Math.max(cone, 1.5 * netCone);
            case PJM_2026 -> Math.max(cone, 1.75 * netCone);
            case PJM_2028 -> Math.max(1.15 * cone - 0.75 * (cone - netCone), 0.2 * cone);
        };
        double[] prices = {top, shape == CurveShape.PJM_2028 ? top / 2 : 0.75 * netCone, 0};
        return new CapacityDemand(
                Tabulate.list(
                        prices.length,
                        at -> new CapacityDemand.Point(shares[at] * requirementMw + shiftMw, prices[at])),
                false);
    }
}
