package org.tieline.grid.snapshot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tieline.base.Wording;
import org.tieline.grid.Budget;
import org.tieline.grid.Combustion;
import org.tieline.grid.CommitmentStatus;
import org.tieline.grid.CostCurve;
import org.tieline.grid.OperatingLimits;
import org.tieline.grid.Profile;
import org.tieline.grid.Unit;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Outage;
import org.tieline.model.meta.Field;

/** Makes the immutable form of generators. */
final class UnitSnapshots {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final Profile ZERO = Profile.constant(0);

    private final ModelData data;
    private final Profiles profiles;
    private final UnitCurves curves;
    private final Snapshots.Linking linking;
    private final List<String> availableBelowMinimum = new ArrayList<>();
    private final List<String> availableAboveCapacity = new ArrayList<>();
    private final List<String> scheduledOutOfRange = new ArrayList<>();

    UnitSnapshots(ModelData data, Profiles profiles, Snapshots.Linking linking) {
        this.data = data;
        this.profiles = profiles;
        this.curves = new UnitCurves(data.grid(), profiles);
        this.linking = linking;
    }

    Unit of(Generator generator, int bus) {
        boolean on = generator.isInService();
        IntPredicate out = on ? out(generator) : interval -> true;
        Range range = on ? range(generator, out) : new Range(ZERO, ZERO, interval -> CommitmentStatus.OFF);
        if (!varies(generator)) {
            CommitmentStatus duty = range.duty().apply(0);
            range = new Range(
                    Profile.constant(range.minMw().at(0)),
                    Profile.constant(range.maxMw().at(0)),
                    interval -> duty);
        }
        Combustion combustion = curves.combustion(generator);
        CostCurve cost = curves.cost(generator, combustion);
        Double budgetMwh = generator.getEnergyBudgetMwh();

        return new Unit(
                generator.getId(),
                bus,
                Snapshots.orEmpty(generator.getOwner()),
                Snapshots.orEmpty(generator.getFuel()),
                generator.isRenewable(),
                range.minMw(),
                range.maxMw(),
                cost,
                combustion,
                range.duty(),
                out,
                isSelfCommitted(generator),
                on ? dynamics(generator) : OperatingLimits.ofRamps(NONE, NONE, Double.NaN),
                budgetMwh == null || !on
                        ? Budget.NONE
                        : Snapshots.budget(
                                budgetMwh, generator.getBudgetPeriodH(), profiles.axis(), data.placeOf(generator)));
    }

    private static boolean isSelfCommitted(Generator generator) {
        return generator.isMustRun() || !generator.isCurtailable() || Grids.isScheduled(generator);
    }

    /** Whether being off differs from being on at no output. */
    private static boolean cycles(Generator generator) {
        return generator.getMinMw() > 0
                || generator.getMinMwSeries() != null
                || generator.getNoLoadCostPerH() != 0
                || generator.getNoLoadFuelPerH() != 0
                || generator.getStartCost() + generator.getStartFuel() + generator.getShutDownCost() > 0
                || !generator.getStartSteps().isEmpty()
                || generator.getStartUpLimitMw() != null
                || generator.getShutDownLimitMw() != null
                || generator.getMinDownH() > 0;
    }

    /** A capacity of 0 is not this: a unit that only consumes has one. */
    private IntPredicate out(Generator generator) {
        Profile leftMw = leftMw(generator, profiles.of(generator, GridPackage.Literals.GENERATOR__AVAILABLE_MW, NONE));
        Profile share = profiles.of(generator, GridPackage.Literals.GENERATOR__AVAILABLE_SHARE, 1);
        return interval -> leftMw.at(interval) == 0 || share.at(interval) == 0;
    }

    private Range range(Generator generator, IntPredicate out) {
        Profile maxMw = upperLimitMw(generator);
        Profile leastMw = profiles.of(generator, GridPackage.Literals.GENERATOR__MIN_MW, 0);
        Range range = Grids.isScheduled(generator)
                ? scheduled(generator, leastMw, maxMw)
                : offered(generator, leastMw, maxMw, out);
        // An upper limit of 0 would leave it free to consume.
        IntPredicate stopped = interval -> out.test(interval) && range.minMw().at(interval) < 0;
        return !ever(generator, stopped)
                ? range
                : new Range(
                        interval -> stopped.test(interval) ? 0 : range.minMw().at(interval),
                        interval -> stopped.test(interval) ? 0 : range.maxMw().at(interval),
                        interval -> stopped.test(interval)
                                ? CommitmentStatus.OFF
                                : range.duty().apply(interval));
    }

    private Range scheduled(Generator generator, Profile leastMw, Profile maxMw) {
        Profile askedMw = profiles.of(generator, GridPackage.Literals.GENERATOR__SELF_SCHEDULE_MW, 0);
        Profile mw = interval -> Math.min(maxMw.at(interval), askedMw.at(interval));
        if (ever(
                generator, t -> askedMw.at(t) != 0 && (askedMw.at(t) > maxMw.at(t) || askedMw.at(t) < leastMw.at(t)))) {
            scheduledOutOfRange.add(generator.getId());
        }
        return new Range(mw, mw, interval -> mw.at(interval) == 0 ? CommitmentStatus.OFF : CommitmentStatus.ON);
    }

    private Range offered(Generator generator, Profile leastMw, Profile maxMw, IntPredicate out) {
        boolean free = linking == Snapshots.Linking.COMMITMENT && cycles(generator) && !isSelfCommitted(generator);
        // A unit of no capacity, such as a synchronous condenser, is not out for that.
        boolean stopsWhenOut = cycles(generator) && Grids.orElse(generator.getMaxMw(), NONE) > 0;
        IntFunction<CommitmentStatus> duty = interval -> {
            double mw = maxMw.at(interval);
            if (stopsWhenOut && mw == 0 && (leastMw.at(interval) >= 0 || out.test(interval))
                    || free && mw < leastMw.at(interval)) {
                return CommitmentStatus.OFF;
            }
            return free ? CommitmentStatus.FREE : CommitmentStatus.ON;
        };
        if (ever(
                generator,
                interval -> duty.apply(interval) == CommitmentStatus.ON && maxMw.at(interval) < leastMw.at(interval))) {
            availableBelowMinimum.add(generator.getId());
        }
        return new Range(
                generator.isCurtailable() ? interval -> Math.min(leastMw.at(interval), maxMw.at(interval)) : maxMw,
                maxMw,
                duty);
    }

    private Profile upperLimitMw(Generator generator) {
        double capacityMw = Grids.orElse(generator.getMaxMw(), NONE);
        Profile availableMw = profiles.of(generator, GridPackage.Literals.GENERATOR__AVAILABLE_MW, capacityMw);
        if (ever(generator, interval -> availableMw.at(interval) > capacityMw)) {
            availableAboveCapacity.add(generator.getId());
        }
        Profile share = profiles.of(generator, GridPackage.Literals.GENERATOR__AVAILABLE_SHARE, 1);
        return leftMw(
                generator,
                interval -> Math.min(
                        capacityMw > 0 ? capacityMw * share.at(interval) : capacityMw, availableMw.at(interval)));
    }

    /** What its planned outages leave of an amount. */
    private Profile leftMw(Generator generator, Profile wholeMw) {
        Profile limitMw = wholeMw;
        for (Outage outage : generator.getOutages()) {
            IntPredicate during = profiles.during(outage.getStart(), outage.getEnd());
            double remainingMw = outage.getRemainingMw();
            Profile withoutIt = limitMw;
            limitMw = interval -> Math.min(withoutIt.at(interval), during.test(interval) ? remainingMw : NONE);
        }
        return limitMw;
    }

    private static boolean varies(Generator generator) {
        return !generator.getOutages().isEmpty()
                || Field.of(generator.eClass()).stream()
                        .anyMatch(field -> field.series(generator).isPresent());
    }

    private boolean ever(Generator generator, IntPredicate holds) {
        return IntStream.range(0, varies(generator) ? profiles.axis().count() : 1)
                .anyMatch(holds);
    }

    private OperatingLimits dynamics(Generator generator) {
        // A schedule that the owner has fixed is taken as it is.
        boolean ramps = linking != Snapshots.Linking.NONE && !Grids.isScheduled(generator);
        double upMwPerH = ramps ? Grids.orElse(generator.getRampUpMwPerH(), NONE) : NONE;
        double downMwPerH = ramps ? Grids.orElse(generator.getRampDownMwPerH(), NONE) : NONE;
        double initialMw = Grids.orElse(generator.getInitialMw(), Double.NaN);
        double statusH = Grids.orElse(generator.getInitialStatusH(), initialMw > 0 ? NONE : Double.NaN);
        if (linking != Snapshots.Linking.COMMITMENT || !cycles(generator)) {
            return OperatingLimits.ofRamps(upMwPerH, downMwPerH, statusH < 0 ? 0 : initialMw);
        }
        List<OperatingLimits.Start> starts = new ArrayList<>(
                List.of(new OperatingLimits.Start(0, generator.getStartCost(), generator.getStartFuel())));
        generator
                .getStartSteps()
                .forEach(step -> starts.add(new OperatingLimits.Start(
                        step.getAfterOffH(),
                        step.getCost(),
                        Grids.orElse(
                                step.getFuel(), starts.get(starts.size() - 1).fuel()))));
        return new OperatingLimits(
                upMwPerH,
                downMwPerH,
                Grids.orElse(generator.getStartUpLimitMw(), Double.NaN),
                Grids.orElse(generator.getShutDownLimitMw(), Double.NaN),
                generator.getMinUpH(),
                generator.getMinDownH(),
                Grids.orElse(generator.getStartTimeH(), NONE),
                List.copyOf(starts),
                generator.getShutDownCost(),
                statusH,
                initialMw);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!availableBelowMinimum.isEmpty()) {
            warnings.add("At times less than min_mw is available from " + Wording.list(availableBelowMinimum)
                    + ". The output is then what is available.");
        }
        if (!availableAboveCapacity.isEmpty()) {
            warnings.add("At times more than max_mw is available from " + Wording.list(availableAboveCapacity)
                    + ". The output is held to max_mw.");
        }
        if (!scheduledOutOfRange.isEmpty()) {
            warnings.add("At times the self-schedule of " + Wording.list(scheduledOutOfRange)
                    + " is below min_mw or above what is available. It is followed, up to what is available.");
        }
        return warnings;
    }

    private record Range(Profile minMw, Profile maxMw, IntFunction<CommitmentStatus> duty) {}
}
