package org.tieline.adequacy.setup;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.adequacy.settings.AdequacyStudy;
import org.tieline.adequacy.settings.DemandResponse;
import org.tieline.adequacy.settings.Variant;
import org.tieline.adequacy.settings.WindPlant;
import org.tieline.adequacy.system.Plant;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.Reservoir;
import org.tieline.adequacy.system.Resource;
import org.tieline.adequacy.system.StudyCalendar;
import org.tieline.adequacy.weather.Curve;
import org.tieline.grid.Budget;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Unit;
import org.tieline.grid.outages.ForcedOutageModel;
import org.tieline.grid.snapshot.Profiles;
import org.tieline.grid.snapshot.Snapshots;
import org.tieline.model.ModelData;
import org.tieline.model.core.Element;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Storage;
import org.tieline.model.meta.Metamodel;

/** Makes the resources of a study. */
final class Fleet {

    private final ModelData data;
    private final Profiles profiles;
    private final Weather weather;
    private final Failures failures;
    private final Map<Generator, Profile> availableMw = new HashMap<>();
    private final Map<Generator, Budget> budgets = new HashMap<>();

    Fleet(AdequacyStudy study, ModelData data, Snapshot grid, Profiles profiles, Weather weather, Failures failures) {
        this.data = data;
        this.profiles = profiles;
        this.weather = weather;
        this.failures = failures;
        List<Generator> generators = data.grid().getGenerators();
        for (int index = 0; index < generators.size(); index++) {
            Unit unit = grid.units().get(index);
            availableMw.put(
                    generators.get(index), interval -> Math.max(0, unit.maxMw().at(interval)));
        }
        for (WindPlant plant : study.getWindPlants()) {
            availableMw.merge(
                    plant.getGenerator(),
                    WindOutput.mw(plant, profiles),
                    (limit, wind) -> interval -> Math.min(limit.at(interval), wind.at(interval)));
        }
        for (int index = 0; index < generators.size(); index++) {
            Budget budget = grid.units().get(index).budget();
            if (budget.limits() && canBind(budget, availableMw(generators.get(index)))) {
                budgets.put(generators.get(index), budget);
            }
        }
    }

    private boolean canBind(Budget budget, Profile mw) {
        double mwh = 0;
        for (int interval = 0; interval < profiles.axis().count(); interval++) {
            mwh = (budget.startsAt(interval) ? 0 : mwh)
                    + mw.at(interval) * profiles.axis().stepHours();
            if (mwh > budget.mwh() + PowerSystem.ROUNDING_MW) {
                return true;
            }
        }
        return false;
    }

    /** Whether it has a budget that it could use up. */
    boolean isLimited(Generator generator) {
        return budgets.containsKey(generator);
    }

    static String keyOf(Element element) {
        return Metamodel.describe(element);
    }

    Resource of(Generator generator, int area, double warmingC) {
        return like(generator, generator, new Size(ratedMw(generator), availableMw(generator)), area, warmingC);
    }

    /** A generator of another fuel in its place. It keeps the old one's maintenance. */
    Resource replacing(Generator old, Variant variant, int area, double warmingC) {
        Generator pattern = Fuels.inService(data.grid(), variant.getNewFuel()).stream()
                .max(Comparator.comparingDouble(this::ratedMw))
                .orElseThrow();
        Generator shape = pattern.isRenewable() ? pattern : old;
        double ratedMw = ratedMw(old) * variant.getReplacementRatio();
        double factor = ratedMw == 0 ? 0 : ratedMw / ratedMw(shape);
        Profile shapeMw = availableMw(shape);
        Profile mw = shape == old && old.isRenewable()
                ? Profile.constant(ratedMw)
                : interval -> factor * shapeMw.at(interval);
        return like(old, pattern, new Size(ratedMw, mw), area, warmingC);
    }

    private Resource like(Generator generator, Generator pattern, Size size, int area, double warmingC) {
        double factor = pattern == generator ? 1 : size.ratedMw() / ratedMw(pattern);
        ForcedOutageModel failure =
                failures.of("generator", generator, rates(generator, pattern, warmingC), pattern.getMttrH());
        Plant plant = new Plant(
                keyOf(generator),
                area,
                pattern.isRenewable(),
                size.ratedMw(),
                size.availableMw(),
                factor * pattern.getDerateMw(),
                failure);
        Budget budget = budgets.getOrDefault(pattern, Budget.NONE);
        return budget.limits()
                ? new Reservoir(
                        Reservoir.Kind.BUDGET,
                        plant,
                        0,
                        1,
                        factor * budget.mwh(),
                        factor * budget.mwh(),
                        budget.periodIntervals())
                : plant;
    }

    private ForcedOutageModel.Rates rates(Generator generator, Generator pattern, double warmingC) {
        Profile own = profiles.of(pattern, GridPackage.Literals.GENERATOR__FORCED_OUTAGE_RATE, 0);
        DoubleSummaryStatistics usual = statistics(own, pattern.getForcedOutageRateSeries() != null);
        Optional<Curve> curve = weather.curveOf(pattern);
        // The curve's highest rate, and not the period's, so that warming leaves the draws as they are.
        double mostShare =
                curve.map(it -> DoubleStream.of(it.ys()).max().orElseThrow()).orElse(usual.getMax());

        return new ForcedOutageModel.Rates(
                        curve.map(it -> weather.outShare(it, generator, Fuels.key(pattern.getFuel()), warmingC))
                                .orElse(own),
                        pattern.getDeratedRate(),
                        usual.getAverage(),
                        mostShare)
                .checked(data.placeOf(pattern));
    }

    private Profile availableMw(Generator generator) {
        return availableMw.getOrDefault(generator, Profile.constant(0));
    }

    private double ratedMw(Generator generator) {
        Double statedMw = generator.getMaxMw();
        return statedMw == null ? statistics(availableMw(generator), true).getMax() : Math.max(0, statedMw);
    }

    private DoubleSummaryStatistics statistics(Profile profile, boolean varies) {
        return IntStream.range(0, varies ? profiles.axis().count() : 1)
                .mapToDouble(profile::at)
                .summaryStatistics();
    }

    Resource of(Storage storage, int area) {
        double powerMw = storage.getPowerMw();
        double outShare = storage.getDischargeEfficiency();
        ForcedOutageModel failure =
                failures.steady("storage", storage, storage.getForcedOutageRate(), storage.getMttrH());
        return new Reservoir(
                Reservoir.Kind.STORAGE,
                new Plant(keyOf(storage), area, false, powerMw, Profile.constant(powerMw), 0, failure),
                powerMw,
                storage.getChargeEfficiency() * outShare,
                storage.getEnergyMwh() * outShare,
                storage.getInitialMwh() * outShare,
                0);
    }

    /** @param spareLoadMw the part of its load that no earlier programme can call off */
    Resource of(DemandResponse response, int area, Profile spareLoadMw) {
        double ratedMw = response.getMw();
        double energyMwh = ratedMw * response.getHoursPerDay();
        Profile mw = interval -> Math.max(0, Math.min(ratedMw, spareLoadMw.at(interval)));
        Plant supply = new Plant(keyOf(response), area, false, ratedMw, mw, 0, ForcedOutageModel.NEVER);
        return new Reservoir(
                Reservoir.Kind.DEMAND_RESPONSE,
                supply,
                0,
                1,
                energyMwh,
                energyMwh,
                Snapshots.wholeIntervals(StudyCalendar.HOURS, "Its day", profiles.axis(), data.placeOf(response)));
    }

    private record Size(double ratedMw, Profile availableMw) {}
}
