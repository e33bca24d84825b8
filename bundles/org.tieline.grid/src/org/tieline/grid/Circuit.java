package org.tieline.grid;

/**
 * An AC line or transformer. Its flow is {@code susceptance × (angle at from − angle at to − shift)}; this one model
 * serves both clearing and power flow.
 *
 * @param susceptanceMwPerRad 0 when it is out of service
 * @param minMw the lowest flow that its rating and its angle limits allow; may be infinite, as may {@code maxMw}
 */
public record Circuit(
        String id, int from, int to, double susceptanceMwPerRad, double shiftRad, double minMw, double maxMw)
        implements Connection {
    public boolean isInService() {
        return susceptanceMwPerRad != 0;
    }
}
