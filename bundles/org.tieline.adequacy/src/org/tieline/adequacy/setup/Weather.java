package org.tieline.adequacy.setup;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tieline.adequacy.settings.AdequacyStudy;
import org.tieline.adequacy.settings.OutageCurve;
import org.tieline.adequacy.settings.OutageHistory;
import org.tieline.adequacy.settings.OutagePoint;
import org.tieline.adequacy.settings.OutagePreset;
import org.tieline.adequacy.settings.SettingsPackage;
import org.tieline.adequacy.settings.ZoneTemperature;
import org.tieline.adequacy.weather.Curve;
import org.tieline.adequacy.weather.OutageFit;
import org.tieline.adequacy.weather.PjmRates;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.grid.Profile;
import org.tieline.grid.snapshot.Profiles;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.SeriesValues;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Zone;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.ValueRange;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;

/** The temperatures of a study, and the outage curves that follow them. */
public final class Weather {
    private final Settings settings;
    private final ModelData data;
    private final Profiles profiles;
    private final Map<Optional<Zone>, Profile> temperaturesC = new LinkedHashMap<>();
    private final Map<String, Curve> curves = new LinkedHashMap<>();
    private final Map<String, Curve> used = new TreeMap<>();
    private final Set<String> beyondCurve = new TreeSet<>();

    /**
     * What a study of any kind says about the weather.
     *
     * @param temperatureC the study's field for zones that have no temperature of their own
     */
    public record Settings(
            EObject study,
            EAttribute temperatureC,
            List<ZoneTemperature> zones,
            List<OutageCurve> curves,
            OutagePreset preset) {}

    Weather(AdequacyStudy study, ModelData data, Profiles profiles) {
        this(
                new Settings(
                        study,
                        SettingsPackage.Literals.ADEQUACY_STUDY__TEMPERATURE_C,
                        study.getZoneTemperatures(),
                        study.getOutageCurves(),
                        study.getOutagePreset()),
                data,
                profiles);
    }

    public Weather(Settings settings, ModelData data, Profiles profiles) {
        this.settings = settings;
        this.data = data;
        this.profiles = profiles;
        EObject study = settings.study();
        if (study.eGet(settings.temperatureC()) != null
                || temperatureField().series(study).isPresent()) {
            temperaturesC.put(Optional.empty(), profiles.of(study, settings.temperatureC(), 0));
        }
        for (ZoneTemperature own : settings.zones()) {
            temperaturesC.put(
                    Optional.of(own.getZone()),
                    profiles.of(own, SettingsPackage.Literals.ZONE_TEMPERATURE__TEMPERATURE_C, 0));
        }
        settings.curves().forEach(it -> curves.put(Fuels.key(it.getFuel()), curve(it)));
    }

    private Field temperatureField() {
        return Field.of(settings.study().eClass(), settings.temperatureC());
    }

    private Curve curve(OutageCurve curve) {
        if (!curve.getHistories().isEmpty()) {
            return OutageFit.curveOf(
                    curve.getHistories().stream().map(this::fit).toList());
        }
        return new Curve(
                Tabulate.doubles(curve.getPoints(), OutagePoint::getTemperatureC),
                Tabulate.doubles(curve.getPoints(), OutagePoint::getRate));
    }

    private OutageFit fit(OutageHistory history) {
        TimeSeries outages = data.values(history.getOutages());
        TimeAxis axis = outages.axis();
        double[] out = SeriesValues.over(history.getOutages(), outages, axis, "share");
        for (int interval = 0; interval < out.length; interval++) {
            if (out[interval] != 0 && out[interval] != 1) {
                throw new InputException(
                        outages.origin(),
                        "It is " + Numbers.brief(out[interval]) + " at " + axis.label(interval)
                                + ". An outage history has 1 for out and 0 for available.");
            }
        }
        double[] celsius =
                SeriesValues.over(history.getTemperatures(), data.values(history.getTemperatures()), axis, "°C");
        ValueRange range = temperatureField().range();
        for (double value : celsius) {
            if (!range.contains(value)) {
                throw new InputException(
                        data.values(history.getTemperatures()).origin(),
                        "It has " + Numbers.brief(value) + " as a temperature in °C. " + range.remedy(value));
            }
        }
        return new OutageFit(out, celsius, history.getCapacityMw(), outages.origin());
    }

    public Collection<Profile> stationsC() {
        return temperaturesC.values();
    }

    public Optional<Curve> curveOf(Generator generator) {
        String fuel = Fuels.key(generator.getFuel());
        Optional<Curve> curve = Optional.ofNullable(curves.get(fuel))
                .or(() -> settings.preset() == OutagePreset.PJM ? PjmRates.of(fuel) : Optional.empty());
        curve.ifPresent(it -> used.put(fuel, it));
        return curve;
    }

    /** Whole degrees keep the number of outage tables small. */
    public Profile outShare(Curve curve, Generator generator, String fuel, double warmingC) {
        Profile celsius = Optional.ofNullable(
                        temperaturesC.get(Optional.ofNullable(generator.getBus().getZone())))
                .or(() -> Optional.ofNullable(temperaturesC.get(Optional.empty())))
                .orElseThrow(() -> data.error(
                        generator,
                        "Its outage rate follows temperature, but the study has none for its zone. Set the"
                                + " study's temperature_c, or add a zone temperature."));
        if (IntStream.range(0, profiles.axis().count())
                .anyMatch(it -> !curve.covers(Math.rint(celsius.at(it)) + warmingC))) {
            beyondCurve.add(fuel);
        }
        return interval -> curve.at(Math.rint(celsius.at(interval)) + warmingC);
    }

    /** By fuel. */
    Map<String, Curve> curvesUsed() {
        return used;
    }

    public void remark(Remarks remarks) {
        remarks.warnOf(
                beyondCurve,
                "Temperatures go beyond the outage curve of %s. The rate at its end is held, which may understate the"
                        + " risk.");
        remarkOnPerfectUnits(remarks);
        if (used.isEmpty()) {
            if (isMeantToActOnRates()) {
                remarks.warnings()
                        .add("Temperature has no effect, as no generator's fuel has an outage curve. Name the fuels"
                                + " as the preset does, or add outage curves.");
            }
            return;
        }
        remarks.assumptions()
                .add("The outage rates of " + Wording.list(used.keySet())
                        + " follow temperature, rounded to whole degrees, at once. Apart from that, failures"
                        + " are independent.");
        remarks.warnOf(
                data.grid().getGenerators().stream()
                        .filter(it -> it.isInService() && hasOwnRate(it) && !followsCurve(it))
                        .map(Generator::getId)
                        .toList(),
                "There is no outage curve for the fuel of %s, whose rates do not follow temperature.");
    }

    /** Where none can fail, the study says so without naming them all. */
    private void remarkOnPerfectUnits(Remarks remarks) {
        if (!canAnyGeneratorFail()) {
            return;
        }
        Map<Boolean, List<String>> byRenewable = data.grid().getGenerators().stream()
                .filter(it -> it.isInService() && Grids.orElse(it.getMaxMw(), 1) > 0 && !canFail(it))
                .collect(Collectors.partitioningBy(
                        Generator::isRenewable, Collectors.mapping(Generator::getId, Collectors.toList())));
        remarks.warnOf(
                byRenewable.getOrDefault(false, List.of()),
                "Generators with neither a forced_outage_rate nor an outage curve for their fuel never fail, which"
                        + " understates the risk: %s. Set their rate"
                        + (settings.preset() == OutagePreset.PJM
                                ? ", add a curve, or name the fuel as the preset does: cc, ct, diesel, hydro, nuclear,"
                                        + " steam or coal."
                                : "."));
        remarks.assumeOf(
                byRenewable.getOrDefault(true, List.of()),
                "Renewables with no outage rate give all that they have available: %s.");
    }

    boolean canAnyGeneratorFail() {
        return data.grid().getGenerators().stream().anyMatch(it -> it.isInService() && canFail(it));
    }

    private boolean canFail(Generator generator) {
        return hasOwnRate(generator) || followsCurve(generator);
    }

    private static boolean hasOwnRate(Generator generator) {
        return generator.getForcedOutageRate() + generator.getDeratedRate() > 0
                || generator.getForcedOutageRateSeries() != null;
    }

    private boolean followsCurve(Generator generator) {
        return used.containsKey(Fuels.key(generator.getFuel()));
    }

    private boolean isMeantToActOnRates() {
        boolean warmed = settings.study() instanceof AdequacyStudy study && study.getWarmingC() != 0;
        boolean detrends = settings.study() instanceof AdequacyStudy study && study.getDetrendTo() != null;
        return settings.preset() != OutagePreset.NONE || warmed || !temperaturesC.isEmpty() && !detrends;
    }
}
