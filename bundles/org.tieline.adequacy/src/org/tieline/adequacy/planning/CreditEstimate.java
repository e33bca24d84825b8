package org.tieline.adequacy.planning;

/**
 * The capacity credit of some resources.
 *
 * @param area empty text if they lie in several
 * @param areaRiskShare the unserved energy of their area without them, as a share of the worst area's
 * @param eventsCoveredShare the share of that area's events that are no longer than their energy lasts
 */
public record CreditEstimate(
        String id,
        String area,
        boolean marginal,
        double ratedMw,
        CreditEstimate.Amount elcc,
        CreditEstimate.Amount efc,
        double areaRiskShare,
        double eventsCoveredShare) {

    /**
     * An estimate with its 95% interval. All are NaN if the system has no risk that capacity there could change.
     *
     * @param samplesForOnePercent how many samples would bring the interval within 1% of the rating
     */
    public record Amount(double mw, double lowMw, double highMw, double samplesForOnePercent) {
        static final Amount UNDEFINED = new Amount(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
}
