package org.tieline.grid;

/**
 * An AC line or transformer. Its flow is {@code susceptance × (angle at from − angle at to − shift)}; this one model
 * serves both clearing and power flow.
 *
 * @param susceptanceMwPerRad 0 when it is out of service
 * @param minMw the lowest flow that its rating and its angle limits allow; may be infinite, as may {@code maxMw}
 * @param ratingMw its limit in either direction, without the angle limits
 * @param emergencyMw the largest flow after the loss of another circuit
 * @param contingency whether a secure market withstands its loss
 * @param lossPerMw2 its losses in MW are this times the square of its flow
 */
public record Circuit(
        String id,
        int from,
        int to,
        double susceptanceMwPerRad,
        double shiftRad,
        double minMw,
        double maxMw,
        double ratingMw,
        double emergencyMw,
        boolean contingency,
        double lossPerMw2)
        implements Connection {
    public static Circuit outOfService(String id, int from, int to) {
        double none = Double.POSITIVE_INFINITY;
        return new Circuit(id, from, to, 0, 0, -none, none, none, none, false, 0);
    }

    public boolean isInService() {
        return susceptanceMwPerRad != 0;
    }

    /** The difference between the angles at its ends, in degrees, at a flow. */
    public double angleDeg(double flowMw) {
        return Math.toDegrees(flowMw / susceptanceMwPerRad + shiftRad);
    }

    Circuit withLimitsTimes(double factor) {
        return new Circuit(
                id,
                from,
                to,
                susceptanceMwPerRad,
                shiftRad,
                factor * minMw,
                factor * maxMw,
                factor * ratingMw,
                factor * emergencyMw,
                contingency,
                lossPerMw2);
    }
}
