package org.tieline.windrules.market;

import org.tieline.windrules.settings.RampReference;
import org.tieline.windrules.settings.WindRule;

/**
 * Takes one plant through the intervals: {@link #open} each, choose an output, and {@link #close} it. Every rule
 * comes down to a value per MWh and a band of output, with one price below it and another above (equations 1 to 11).
 * A sweep passes through here 100 million times, so nothing is allocated.
 */
public final class RuleMeter {
    /** Less than this outside the band is rounding, and no violation. */
    public static final double RESIDUE_MW = 1e-9;
    /** Prices this close are tied, and a tie goes to the higher output. */
    private static final double TIED_PER_MWH = 1e-9;

    private static final double FREE = Double.POSITIVE_INFINITY;

    private final Prices prices;
    private final double[] energyPerMwh;
    private final double[] subsidyPerMwh;
    private final double[] regUpPerMwh;
    private final double[] regDownPerMwh;
    private final double[] forecastMw;
    private final double[] outputMw;
    private final double feePerMwh;
    private final double tariffPerHour;
    private final double multiplier;
    private final double riseMw;
    private final double fallMw;
    private final boolean fromLastCompliant;
    private final boolean followsForecast;
    private final double deadbandMw;
    private final double lowPerForecast;
    private final double highPerForecast;

    private double valuePerMwh;
    private double shortfallPerMwh;
    private double excessPerMwh;
    private double lowMw = -FREE;
    private double highMw = FREE;

    // Sums of hourly rates, which the interval's length turns into money and energy.
    private double energySum;
    private double subsidySum;
    private double penaltySum;
    private double outputSum;
    private int violations;

    /**
     * @param underForecast the share by which the plant lowers its forecast
     * @param outputMw gets the output of each interval
     */
    public RuleMeter(Prices prices, Plant plant, RuleTerms terms, double underForecast, double[] outputMw) {
        this.prices = prices;
        this.energyPerMwh = prices.energyPerMwh();
        this.subsidyPerMwh = prices.subsidyPerMwh();
        this.regUpPerMwh = prices.regUpPerMwh();
        this.regDownPerMwh = prices.regDownPerMwh();
        this.forecastMw = plant.forecastMw();
        this.outputMw = outputMw;
        this.feePerMwh = terms.feePerMwh();
        this.tariffPerHour = terms.tariffPerMwHour() * plant.capacityMw();
        this.multiplier = terms.hasBand() ? terms.multiplier() : 0;
        this.fallMw = terms.rule() == WindRule.RAMP_BOTH ? terms.level() * plant.capacityMw() : FREE;
        this.riseMw = terms.rule() == WindRule.RAMP_UP ? terms.level() * plant.capacityMw() : fallMw;
        this.fromLastCompliant = terms.reference() == RampReference.LAST_COMPLIANT;
        this.followsForecast = terms.rule() == WindRule.FORECAST;
        this.deadbandMw = terms.fixedDeadbandMw(plant);
        this.lowPerForecast = (1 - underForecast) * (1 - terms.relativeDeadband());
        this.highPerForecast = (1 - underForecast) * (1 + terms.relativeDeadband());
    }

    public void open(int interval) {
        valuePerMwh = energyPerMwh[interval] + subsidyPerMwh[interval] - feePerMwh;
        shortfallPerMwh = multiplier * regUpPerMwh[interval];
        excessPerMwh = multiplier * regDownPerMwh[interval];
        if (followsForecast) {
            lowMw = lowPerForecast * forecastMw[interval] - deadbandMw;
            highMw = highPerForecast * forecastMw[interval] + deadbandMw;
        }
    }

    /**
     * The output from 0 to a ceiling that earns most in the open interval.
     *
     * @param costPerMwh what a MWh would be worth if it were not delivered
     */
    public double bestMw(double costPerMwh, double ceilingMw) {
        double margin = valuePerMwh - costPerMwh + TIED_PER_MWH;
        if (shortfallPerMwh < 0 || excessPerMwh < 0) {
            return bestCornerMw(margin, ceilingMw);
        }
        // Each further MWh earns no more than the last, so output rises until one would lose.
        double mw = margin >= excessPerMwh ? ceilingMw : margin >= 0 ? highMw : margin >= -shortfallPerMwh ? lowMw : 0;
        return mw > ceilingMw ? ceilingMw : mw > 0 ? mw : 0;
    }

    /** A negative regulation price rewards a violation. Revenue is then not concave, but still peaks at a corner. */
    private double bestCornerMw(double margin, double ceilingMw) {
        double mw = better(0, Math.max(0, Math.min(lowMw, ceilingMw)), margin);
        return better(better(mw, Math.min(highMw, ceilingMw), margin), ceilingMw, margin);
    }

    private double better(double lowerMw, double higherMw, double margin) {
        return margin * (higherMw - lowerMw) >= penaltyPerHour(higherMw) - penaltyPerHour(lowerMw) ? higherMw : lowerMw;
    }

    private double penaltyPerHour(double mw) {
        return mw > highMw ? (mw - highMw) * excessPerMwh : mw < lowMw ? (lowMw - mw) * shortfallPerMwh : 0;
    }

    public void close(int interval, double mw) {
        outputMw[interval] = mw;
        outputSum += mw;
        energySum += mw * energyPerMwh[interval];
        subsidySum += mw * subsidyPerMwh[interval];
        if (mw > highMw + RESIDUE_MW || mw < lowMw - RESIDUE_MW) {
            violations++;
            penaltySum += penaltyPerHour(mw);
            if (fromLastCompliant) {
                lowMw -= fallMw;
                highMw += riseMw;
                return;
            }
        }
        lowMw = mw - fallMw;
        highMw = mw + riseMw;
    }

    /** The price and the subsidy, less any fee. */
    public double valuePerMwh() {
        return valuePerMwh;
    }

    public double shortfallPerMwh() {
        return shortfallPerMwh;
    }

    public double excessPerMwh() {
        return excessPerMwh;
    }

    public double lowMw() {
        return lowMw;
    }

    public double highMw() {
        return highMw;
    }

    /** Once every interval is closed. */
    public Account account() {
        double hours = prices.stepHours();
        double penalties = penaltySum + feePerMwh * outputSum + tariffPerHour * prices.count();
        return new Account(energySum * hours, subsidySum * hours, penalties * hours, outputSum * hours, violations);
    }
}
