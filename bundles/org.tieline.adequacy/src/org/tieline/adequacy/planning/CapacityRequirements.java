package org.tieline.adequacy.planning;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.tieline.adequacy.system.Assessor;
import org.tieline.adequacy.system.Estimate;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.ReliabilityIndex;
import org.tieline.adequacy.system.Risk;
import org.tieline.adequacy.system.SamplingStatistics;
import org.tieline.adequacy.system.StudyCalendar;
import org.tieline.base.Tabulate;

/**
 * The firm capacity that targets need. It is shared among the areas by their peak loads, and is negative for a surplus.
 */
public final class CapacityRequirements {
    private static final double[] TARGET_FACTORS = {0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8};
    private static final int OWN_TARGET = 4;

    /** A month with less than this share of the yearly target may hold less capacity: Lavin (2021), section 3.5.2. */
    private static final double MONTH_SHARE = 1e-4;

    private static final double FIRST_STRIDE = 0.02;
    private static final double MOST_PEAKS = 4;

    private final Assessor assessor;
    private final ReliabilityIndex index;
    private final double[] peaksMw;
    private final double peakMw;
    private final NavigableMap<Double, Point> tried = new TreeMap<>();

    /**
     * @param firmMw NaN if no amount gives that risk
     * @param impliedValuePerMwh what each MWh saved costs, between the neighbouring targets
     */
    public record Need(
            double target,
            double firmMw,
            double errorMw,
            double unservedMwh,
            double impliedValuePerMwh,
            boolean fewSamples) {}

    private record Point(Estimate total, List<Estimate> months, boolean fewSamples) {}

    public CapacityRequirements(Assessor assessor, ReliabilityIndex index) {
        this.assessor = assessor;
        this.index = index;
        PowerSystem system = assessor.system();
        peaksMw = Tabulate.doubles(system.areas(), it -> Math.max(0, system.highest(it.loadMw())));
        peakMw = system.peakMw();
        at(0);
    }

    private Point at(double firmMw) {
        return tried.computeIfAbsent(firmMw, it -> {
            Risk risk = assessor.assess(Bisection.spread(firmMw, peaksMw));
            return new Point(
                    risk.total(),
                    risk.months(),
                    risk.sampled()
                            .filter(each -> each.shortSamples() < SamplingStatistics.LEAST_SHORT_SAMPLES)
                            .isPresent());
        });
    }

    public double firmMw(double target) {
        return firmMw(point -> point.total().mean(index), target);
    }

    private double firmMw(ToDoubleFunction<Point> measure, double limit) {
        DoubleUnaryOperator risk = mw -> measure.applyAsDouble(at(mw));
        double reachMw = MOST_PEAKS * (peakMw + assessor.system().installedMw());
        for (double strideMw = FIRST_STRIDE * peakMw; strideMw < reachMw; strideMw *= 2) {
            if (!Bisection.meets(risk.applyAsDouble(tried.lastKey()), limit)) {
                at(tried.lastKey() + strideMw);
            } else if (Bisection.meets(risk.applyAsDouble(tried.firstKey()), limit)) {
                at(tried.firstKey() - strideMw);
            } else {
                double failsMw = tried.descendingKeySet().stream()
                        .filter(it -> !Bisection.meets(risk.applyAsDouble(it), limit))
                        .findFirst()
                        .orElseThrow();
                return Bisection.leastMw(
                        risk,
                        limit,
                        failsMw,
                        Objects.requireNonNull(tried.higherKey(failsMw)),
                        peakMw * (assessor.isExact() ? 1e-6 : 1e-4));
            }
        }
        return Double.NaN;
    }

    /** For targets from a fifth of the one given to nearly twice it. */
    public List<Need> curve(double target, double costPerMwYear) {
        double[] targets = DoubleStream.of(TARGET_FACTORS)
                .map(it -> BigDecimal.valueOf(it)
                        .multiply(BigDecimal.valueOf(target))
                        .doubleValue())
                .toArray();
        double[] firmMw = DoubleStream.of(targets).map(this::firmMw).toArray();
        double[] unservedMwh = DoubleStream.of(firmMw)
                .map(mw -> Double.isNaN(mw) ? mw : at(mw).total().mean(ReliabilityIndex.ENERGY))
                .toArray();
        List<Need> needs = new ArrayList<>();
        for (int row = 0; row < targets.length; row++) {
            int tighter = Math.max(0, row - 1);
            int looser = Math.min(targets.length - 1, row + 1);
            double moreMw = firmMw[tighter] - firmMw[looser];
            Point point = at(Double.isNaN(firmMw[row]) ? 0 : firmMw[row]);
            needs.add(new Need(
                    targets[row],
                    firmMw[row],
                    point.total().error(index) * moreMw / (targets[looser] - targets[tighter]),
                    unservedMwh[row],
                    moreMw * costPerMwYear / (unservedMwh[looser] - unservedMwh[tighter]),
                    point.fewSamples()));
        }
        return needs;
    }

    public static Need ownOf(List<Need> curve) {
        return curve.get(OWN_TARGET);
    }

    /** By month of the year; NaN for those outside the period. Sampling cannot see risks so small. */
    public double[] monthlyFirmMw(double target) {
        double yearlyMw = firmMw(target);
        double[] firmMw = new double[StudyCalendar.MONTHS];
        Arrays.fill(firmMw, Double.NaN);
        for (int month : assessor.system().almanac().monthsCovered()) {
            firmMw[month] =
                    Math.min(yearlyMw, firmMw(point -> point.months().get(month).mean(index), MONTH_SHARE * target));
        }
        return firmMw;
    }
}
