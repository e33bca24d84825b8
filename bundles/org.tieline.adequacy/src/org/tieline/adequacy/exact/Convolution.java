package org.tieline.adequacy.exact;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.adequacy.settings.LoadModel;
import org.tieline.adequacy.system.Assessor;
import org.tieline.adequacy.system.Estimate;
import org.tieline.adequacy.system.LoadUncertaintySteps;
import org.tieline.adequacy.system.Plant;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.ReliabilityIndex;
import org.tieline.adequacy.system.Risk;
import org.tieline.adequacy.system.StudyCalendar;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.study.Progress;
import org.tieline.study.result.Check;

/** The exact method, for a system of one area without reservoirs. */
public final class Convolution implements Assessor {
    private final PowerSystem system;
    private final LoadModel model;
    private final Progress progress;
    private final List<Plant> failing;
    private final OutageTables tables;
    private final double[] failingMw;
    private final NetLoad load;

    public Convolution(PowerSystem system, LoadModel model, Progress progress) {
        if (system.areas().size() != 1 || !system.reservoirs().isEmpty()) {
            throw new IllegalArgumentException("Convolution sees neither limits between areas nor limits on energy");
        }
        this.system = system;
        this.model = model;
        this.progress = progress;
        this.failing =
                system.plants().stream().filter(it -> it.failure().isPossible()).toList();
        this.tables = new OutageTables(failing, system.intervalCount());
        this.failingMw = new double[system.intervalCount()];
        double[] netMw = Tabulate.doubles(failingMw.length, system::loadMw);
        for (Plant plant : system.plants()) {
            for (int interval = 0; interval < netMw.length; interval++) {
                if (plant.failure().isPossible()) {
                    failingMw[interval] += plant.availableMw().at(interval);
                } else {
                    netMw[interval] -= plant.availableMw().at(interval);
                }
            }
        }
        this.load = NetLoad.of(model, system, netMw);
    }

    @Override
    public PowerSystem system() {
        return system;
    }

    @Override
    public Risk assess(double[] firmMw) {
        double[] chance = new double[failingMw.length];
        double[] unservedMw = new double[failingMw.length];
        LoadUncertaintySteps steps = load.steps();
        for (int group = 0; group < tables.groups().size(); group++) {
            progress.checkCancelled();
            OutageTable.Tail table = tables.of(group);
            for (int interval : tables.groups().get(group)) {
                double meanMarginMw = failingMw[interval] + firmMw[0] - load.meanMw()[interval];
                for (int step = 0; step < steps.count() && !Double.isNaN(meanMarginMw); step++) {
                    double marginMw = meanMarginMw - steps.deviations()[step] * load.deviationMw()[interval];
                    chance[interval] += steps.chances()[step] * table.shortChance(marginMw);
                    unservedMw[interval] += steps.chances()[step] * table.unservedMw(marginMw);
                }
            }
        }
        return sum(shareInSlices(chance), shareInSlices(unservedMw));
    }

    private double[] shareInSlices(double[] values) {
        int[] slices = load.slices();
        double[] sums = new double[IntStream.of(slices).max().orElseThrow() + 1];
        int[] counts = new int[sums.length];
        for (int interval = 0; interval < values.length; interval++) {
            sums[slices[interval]] += values[interval];
            counts[slices[interval]]++;
        }
        return IntStream.of(slices).mapToDouble(it -> sums[it] / counts[it]).toArray();
    }

    private Risk sum(double[] chance, double[] unservedMw) {
        StudyCalendar almanac = system.almanac();
        double[] total = new double[ReliabilityIndex.COUNT];
        double[][] months = new double[StudyCalendar.MONTHS][ReliabilityIndex.COUNT];
        double[][] years = new double[almanac.years()][ReliabilityIndex.COUNT];
        double worstOfDay = 0;
        for (int interval = 0; interval < chance.length; interval++) {
            boolean endsDay = interval == chance.length - 1 || almanac.day(interval + 1) != almanac.day(interval);
            worstOfDay = Math.max(worstOfDay, chance[interval]);
            for (double[] sums : List.of(total, months[almanac.month(interval)], years[almanac.year(interval)])) {
                sums[ReliabilityIndex.HOURS.ordinal()] +=
                        chance[interval] * almanac.axis().stepHours();
                sums[ReliabilityIndex.ENERGY.ordinal()] +=
                        unservedMw[interval] * almanac.axis().stepHours();
                sums[ReliabilityIndex.DAYS.ordinal()] += endsDay ? worstOfDay : 0;
            }
            worstOfDay = endsDay ? 0 : worstOfDay;
        }
        Estimate whole = estimate(total, almanac.years());
        return new Risk(
                whole,
                List.of(whole),
                Stream.of(months).map(it -> estimate(it, almanac.years())).toList(),
                Stream.of(years).map(it -> estimate(it, 1)).toList(),
                chance,
                unservedMw,
                Optional.empty());
    }

    private Estimate estimate(double[] sums, int years) {
        double[] means = new double[ReliabilityIndex.COUNT];
        double[] errors = new double[ReliabilityIndex.COUNT];
        for (ReliabilityIndex index : ReliabilityIndex.values()) {
            means[index.ordinal()] = tells(model, index) ? sums[index.ordinal()] / years : Double.NaN;
            errors[index.ordinal()] = tells(model, index) ? 0 : Double.NaN;
        }
        return new Estimate(means, errors);
    }

    /** Events need the order of failures, and weekly peaks say nothing of the other hours. */
    public static boolean tells(LoadModel model, ReliabilityIndex index) {
        return index == ReliabilityIndex.DAYS || index != ReliabilityIndex.EVENTS && model != LoadModel.WEEKLY_PEAK;
    }

    @Override
    public Assessor on(PowerSystem other) {
        return new Convolution(other, model, progress);
    }

    @Override
    public double differenceError(double[] firmMw, Assessor other, double[] otherFirmMw, ReliabilityIndex index) {
        return 0;
    }

    @Override
    public boolean isExact() {
        return true;
    }

    /** The step of the tables, if some plant's size lies between two steps. */
    public OptionalDouble roundingMw() {
        return tables.isOnGrid() ? OptionalDouble.empty() : OptionalDouble.of(tables.stepMw());
    }

    @Override
    public List<Check> checks() {
        double worstChance = 0;
        double worstMw = 0;
        for (int group = 0; group < tables.groups().size(); group++) {
            progress.checkCancelled();
            int interval = tables.groups().get(group)[0];
            double expectedMw = Aggregate.sum(
                    failing,
                    it -> it.failure().outShare().at(interval)
                                    * it.availableMw().at(interval)
                            + it.failure().deratedShare() * it.derateMwAt(interval));
            OutageTable.Tail table = tables.of(group);
            worstChance = Math.max(worstChance, Math.abs(table.totalChance() - 1));
            worstMw = Math.max(worstMw, Math.abs(table.meanOutMw() - expectedMw));
        }
        return List.of(
                Check.ofWorst(
                        "table_probability",
                        "The probabilities in each outage table add up to 1.",
                        "share",
                        worstChance,
                        1e-9),
                Check.ofWorst(
                        "table_mean",
                        "The mean of each outage table is the sum of the units' expected outages.",
                        "MW",
                        worstMw,
                        1e-3));
    }
}
