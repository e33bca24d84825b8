package org.tieline.scarcity.curves;

import java.util.List;
import org.tieline.adequacy.exact.OutageTable;

/**
 * The distribution of all that independent units lose.
 *
 * <p>Convolution multiplies one polynomial per unit, 1 + odds × z^size, and costs the length of the table for each.
 * Their logarithms add instead, and as a failure within minutes is rare, each is a series of a few terms. One transform
 * of that sum, an exponential and one transform back give the table, whatever the temperatures and the units online.
 */
final class OutageSum {
    /** Above this chance of failing the series is slow, and from 0.5 it diverges. */
    private static final double MOST_CHANCE = 0.25;

    private static final double LEAST_TERM = 1e-18;
    /** Outages beyond the length of the transform wrap around to its start. They are no more likely than this. */
    private static final double WRAPPED_CHANCE = 1e-12;
    /** The exponents tried in Chernoff's bound, times the largest size. Any gives a valid bound. */
    private static final double[] EXPONENTS = {0.05, 0.3, 1, 2.5, 4, 6, 9};

    private OutageSum() {}

    static PowerDistribution of(List<Hazard> hazards) {
        int largest = 0;
        int total = 0;
        for (Hazard hazard : hazards) {
            if (hazard.chance() > MOST_CHANCE) {
                return convolved(hazards);
            }
            largest = Math.max(largest, hazard.outSteps());
            total += hazard.outSteps();
        }
        if (largest == 0) {
            return PowerDistribution.NOTHING;
        }
        double[] logarithm =
                new double[HalfSpectrum.lengthFor((int) Math.min(total, reachSteps(hazards, largest)) + 1)];
        hazards.forEach(hazard -> addLogarithm(hazard, logarithm));
        return PowerDistribution.cleaned(
                0, HalfSpectrum.of(logarithm).normalisedExponential().terms(), total + 1);
    }

    /** Unit by unit, as the adequacy study does. */
    static PowerDistribution convolved(List<Hazard> hazards) {
        OutageTable table = OutageTable.empty(1);
        for (Hazard hazard : hazards) {
            table = table.with(hazard.outSteps(), hazard.outChance(), hazard.derateSteps(), hazard.derateChance());
        }
        return new PowerDistribution(0, table.chances());
    }

    /** Chernoff: the chance of x or more is at most exp(Σ chance × (exp(t × size) − 1) − t × x). */
    private static double reachSteps(List<Hazard> hazards, int largest) {
        double[] chanceBySize = new double[largest + 1];
        hazards.forEach(hazard -> chanceBySize[hazard.outSteps()] += hazard.chance());
        double least = Double.POSITIVE_INFINITY;
        for (double exponent : EXPONENTS) {
            double growth = Math.exp(exponent / largest);
            double power = 1;
            double sum = 0;
            for (double chance : chanceBySize) {
                sum += chance * (power - 1);
                power *= growth;
            }
            least = Math.min(least, (sum - Math.log(WRAPPED_CHANCE)) * largest / exponent);
        }
        return least;
    }

    /** log(1 + u) = u − u²/2 + u³/3 − …, with each power of u = a z^out + b z^derate expanded binomially. */
    private static void addLogarithm(Hazard hazard, double[] sum) {
        double odds = hazard.chance() / (1 - hazard.chance());
        double outShare = hazard.outChance() / hazard.chance();
        int wrap = sum.length - 1;
        double power = odds;
        for (int order = 1; Math.abs(power) > LEAST_TERM; order++) {
            if (hazard.derateChance() == 0) {
                sum[order * hazard.outSteps() & wrap] += power / order;
            } else {
                double ways = 1;
                for (int outs = 0; outs <= order; outs++) {
                    int steps = outs * hazard.outSteps() + (order - outs) * hazard.derateSteps();
                    sum[steps & wrap] +=
                            power / order * ways * Math.pow(outShare, outs) * Math.pow(1 - outShare, order - outs);
                    ways *= (order - outs) / (outs + 1.0);
                }
            }
            power *= -odds;
        }
    }
}
