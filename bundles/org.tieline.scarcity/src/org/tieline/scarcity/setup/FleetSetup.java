package org.tieline.scarcity.setup;

import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.adequacy.exact.OutageTable;
import org.tieline.adequacy.settings.OutagePreset;
import org.tieline.adequacy.setup.Fuels;
import org.tieline.adequacy.setup.Remarks;
import org.tieline.adequacy.setup.Weather;
import org.tieline.adequacy.weather.Curve;
import org.tieline.base.Aggregate;
import org.tieline.base.Numbers;
import org.tieline.base.Tabulate;
import org.tieline.clearing.market.Stage;
import org.tieline.grid.Profile;
import org.tieline.grid.Unit;
import org.tieline.grid.outages.ForcedOutageModel;
import org.tieline.grid.snapshot.Profiles;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.core.Series;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Participant;
import org.tieline.model.meta.Field;
import org.tieline.scarcity.curves.FailingUnit;
import org.tieline.scarcity.curves.MeritOrder;
import org.tieline.scarcity.settings.ScarcityStudy;
import org.tieline.scarcity.settings.SettingsPackage;
import org.tieline.series.TimeAxis;

/** Reads how the generators fail, as one stage sees it. */
final class FleetSetup {
    /** The most steps of the resolution that a distribution may span. */
    static final double MOST_STEPS = 4e6;
    /** With fewer steps than this in the largest unit, rounding sizes can move a curve by over half a percent. */
    private static final double ENOUGH_STEPS = 100;

    private final ScarcityStudy study;
    private final ModelData data;
    private final Stage stage;
    private final Profiles profiles;
    private final Weather weather;
    private final List<FailingUnit> fleet = new ArrayList<>();
    private final List<String> withoutRepairTime = new ArrayList<>();
    private final List<String> withoutStaticRate = new ArrayList<>();

    FleetSetup(ScarcityStudy study, ModelData data, Stage stage, Map<Series, Series> forecasts) {
        this.study = study;
        this.data = data;
        this.stage = stage;
        this.profiles = new Profiles(data, axisWithWeather(forecasts), forecasts);
        boolean hasTemperature = study.getTemperatureC() != null
                || study.getTemperatureCSeries() != null
                || !study.getZoneWeather().isEmpty();
        this.weather = new Weather(
                new Weather.Settings(
                        study,
                        SettingsPackage.Literals.SCARCITY_STUDY__TEMPERATURE_C,
                        study.getZoneWeather(),
                        study.getOutageCurves(),
                        hasTemperature ? study.getOutagePreset() : OutagePreset.NONE),
                data,
                profiles);
        List<Generator> generators = data.grid().getGenerators();
        for (int index = 0; index < generators.size(); index++) {
            if (generators.get(index).isInService() && !generators.get(index).isRenewable()) {
                fleet.add(unit(generators.get(index), stage.market().units().get(index)));
            }
        }
    }

    /** The stage's intervals, and as much of its look-ahead as the temperatures reach. */
    private TimeAxis axisWithWeather(Map<Series, Series> forecasts) {
        TimeAxis whole = stage.market().grid().axis();
        long reached = Stream.concat(Stream.of(study), study.getZoneWeather().stream())
                .flatMap(it -> Field.of(it.eClass()).stream().flatMap(field -> field.series(it).stream()))
                .mapToLong(it -> Duration.between(
                                whole.start(),
                                data.values(forecasts.getOrDefault(it, it))
                                        .axis()
                                        .end())
                        .dividedBy(whole.step()))
                .reduce(whole.count(), Math::min);
        return new TimeAxis(
                whole.start(), whole.step(), (int) Math.max(stage.axis().count(), reached));
    }

    /** Where the look-ahead goes past the temperatures, the last one holds. */
    private Profile held(Profile profile) {
        int last = profiles.axis().count() - 1;
        return interval -> profile.at(Math.min(last, interval));
    }

    private FailingUnit unit(Generator generator, Unit unit) {
        Profile own = profiles.of(generator, GridPackage.Literals.GENERATOR__FORCED_OUTAGE_RATE, 0);
        boolean varies = generator.getForcedOutageRateSeries() != null;
        Optional<Curve> curve = weather.curveOf(generator);
        Profile outShare = curve.map(it -> weather.outShare(it, generator, Fuels.key(generator.getFuel()), 0))
                .orElse(own);
        double usualShare = varies ? overStudy(own).getAverage() : own.at(0);
        if (usualShare == 0 && curve.isPresent() && study.getStaticOutageRate() == null) {
            usualShare = overStudy(outShare).getAverage();
            withoutStaticRate.add(generator.getId());
        }
        double staticShare = Grids.orElse(study.getStaticOutageRate(), usualShare);
        double mostShare = Math.max(
                        staticShare,
                        curve.map(it -> DoubleStream.of(it.ys()).max().orElseThrow())
                                .orElseGet(() -> varies ? overStudy(own).getMax() : own.at(0)))
                + generator.getDeratedRate();
        if (mostShare > 1 + Math.ulp(1.0)) {
            throw data.error(
                    generator,
                    "Its outage rate and its derated_rate together reach " + Numbers.brief(mostShare)
                            + ", which is more than 1. Lower one of them.");
        }
        if (mostShare > 0 && generator.getMttrH() == null) {
            withoutRepairTime.add(generator.getId());
        }
        return new FailingUnit(
                unit,
                zoneId(generator),
                held(outShare),
                curve,
                staticShare,
                new FailingUnit.Repairs(
                        Grids.orElse(generator.getMttrH(), ForcedOutageModel.ASSUMED_MTTR_H),
                        generator.getDeratedRate(),
                        generator.getDerateMw()));
    }

    static String zoneId(Participant participant) {
        return Optional.ofNullable(participant.getBus().getZone())
                .map(zone -> zone.getId())
                .orElse("");
    }

    private DoubleSummaryStatistics overStudy(Profile profile) {
        return IntStream.range(0, stage.axis().count()).mapToDouble(profile::at).summaryStatistics();
    }

    MeritOrder meritOrder() {
        return new MeritOrder(stage.market(), fleet);
    }

    Profile meanTemperatureC() {
        List<Profile> stations = List.copyOf(weather.stationsC());
        return held(interval -> Aggregate.mean(stations, it -> it.at(interval)));
    }

    void remark(Remarks remarks) {
        weather.remark(remarks);
        remarks.assumptions().addAll(profiles.resamplingNotes());
        if (fleet.stream()
                .allMatch(it -> it.curve().isEmpty()
                        && overStudy(it.outShare()).getMax() + it.repairs().deratedShare() == 0)) {
            remarks.warnings()
                    .add("No generator can fail, so outages add nothing to the curves. Set forced_outage_rate and"
                            + " mttr_h, or fuels and a temperature.");
        } else if (weather.stationsC().isEmpty()) {
            remarks.warnings()
                    .add("The study has no temperature, so no curve follows the weather. Set temperature_c to a"
                            + " number or a series.");
        }
        remarks.warnOf(
                withoutRepairTime,
                "A repair time of 24 h is assumed for %s. Half that time doubles the chance of failing. Set mttr_h.");
        remarks.warnOf(
                withoutStaticRate,
                "There is no forced_outage_rate for %s, so the static design takes the mean rate of the period"
                        + " studied, and so knows its weather. Set that rate, or static_outage_rate.");
        remarks.warnOf(
                data.grid().getGenerators().stream()
                        .filter(it -> it.isInService() && it.isRenewable())
                        .filter(it -> it.getForcedOutageRate() > 0 || it.getForcedOutageRateSeries() != null)
                        .map(Generator::getId)
                        .toList(),
                "Renewables do not fail here, so the outage rates of %s are not used.");
        checkResolution(remarks);
    }

    private void checkResolution(Remarks remarks) {
        double stepMw = study.getResolutionMw();
        double[] sizesMw = Tabulate.doubles(
                fleet, it -> Math.max(0, overStudy(it.unit()::availableMw).getMax()));
        if (DoubleStream.of(sizesMw).sum() > MOST_STEPS * stepMw) {
            throw data.error(study, "The fleet spans more than four million steps of resolution_mw. Raise that.");
        }
        if (DoubleStream.of(sizesMw).max().orElse(0) < ENOUGH_STEPS * stepMw
                && !DoubleStream.of(sizesMw).allMatch(it -> OutageTable.isOnGrid(it, stepMw))) {
            remarks.warnings()
                    .add("Outages are rounded to multiples of " + Numbers.brief(stepMw)
                            + " MW, which is coarse for this fleet. Lower resolution_mw.");
        }
    }
}
