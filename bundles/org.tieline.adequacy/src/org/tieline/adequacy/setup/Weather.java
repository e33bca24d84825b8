package org.tieline.adequacy.setup;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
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
import org.tieline.base.Wording;
import org.tieline.grid.Profile;
import org.tieline.grid.snapshot.Profiles;
import org.tieline.model.ModelData;
import org.tieline.model.SeriesValues;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Zone;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.ValueRange;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;

/** The temperatures of a study, and the outage curves that follow them. */
final class Weather {
    private final AdequacyStudy study;
    private final ModelData data;
    private final Profiles profiles;
    private final Map<Optional<Zone>, Profile> temperaturesC = new LinkedHashMap<>();
    private final Map<String, Curve> curves = new LinkedHashMap<>();
    private final Map<String, Curve> used = new TreeMap<>();
    private final Set<String> beyondCurve = new TreeSet<>();

    Weather(AdequacyStudy study, ModelData data, Profiles profiles) {
        this.study = study;
        this.data = data;
        this.profiles = profiles;
        if (study.getTemperatureC() != null || study.getTemperatureCSeries() != null) {
            temperaturesC.put(
                    Optional.empty(), profiles.of(study, SettingsPackage.Literals.ADEQUACY_STUDY__TEMPERATURE_C, 0));
        }
        for (ZoneTemperature own : study.getZoneTemperatures()) {
            temperaturesC.put(
                    Optional.of(own.getZone()),
                    profiles.of(own, SettingsPackage.Literals.ZONE_TEMPERATURE__TEMPERATURE_C, 0));
        }
        study.getOutageCurves().forEach(it -> curves.put(Fuels.key(it.getFuel()), curve(it)));
    }

    private Curve curve(OutageCurve curve) {
        if (!curve.getHistories().isEmpty()) {
            return OutageFit.curveOf(
                    curve.getHistories().stream().map(this::fit).toList());
        }
        return new Curve(
                curve.getPoints().stream()
                        .mapToDouble(OutagePoint::getTemperatureC)
                        .toArray(),
                curve.getPoints().stream().mapToDouble(OutagePoint::getRate).toArray());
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
        ValueRange range = Field.of(study.eClass(), SettingsPackage.Literals.ADEQUACY_STUDY__TEMPERATURE_C)
                .range();
        for (double value : celsius) {
            if (!range.contains(value)) {
                throw new InputException(
                        data.values(history.getTemperatures()).origin(),
                        "It has " + Numbers.brief(value) + " as a temperature in °C. " + range.remedy(value));
            }
        }
        return new OutageFit(out, celsius, history.getCapacityMw(), outages.origin());
    }

    Collection<Profile> stationsC() {
        return temperaturesC.values();
    }

    Optional<Curve> curveOf(Generator generator) {
        String fuel = Fuels.key(generator.getFuel());
        Optional<Curve> curve = Optional.ofNullable(curves.get(fuel))
                .or(() -> study.getOutagePreset() == OutagePreset.PJM ? PjmRates.of(fuel) : Optional.empty());
        curve.ifPresent(it -> used.put(fuel, it));
        return curve;
    }

    /** Whole degrees keep the number of outage tables small. */
    Profile outShare(Curve curve, Generator generator, String fuel, double warmingC) {
        Profile celsius = Optional.ofNullable(
                        temperaturesC.get(Optional.ofNullable(generator.getBus().getZone())))
                .or(() -> Optional.ofNullable(temperaturesC.get(Optional.empty())))
                .orElseThrow(() -> new InputException(
                        data.placeOf(generator),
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

    void remark(Remarks remarks) {
        remarks.warnOf(
                beyondCurve,
                "Temperatures go beyond the outage curve of %s. The rate at its end is held, which may understate the"
                        + " risk.");
        if (used.isEmpty()) {
            if (study.getOutagePreset() != OutagePreset.NONE
                    || study.getWarmingC() != 0
                    || !temperaturesC.isEmpty() && study.getDetrendTo() == null) {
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
                data.model().getGrid().getGenerators().stream()
                        .filter(it -> it.isInService()
                                && it.getForcedOutageRate() > 0
                                && !used.containsKey(Fuels.key(it.getFuel())))
                        .map(Generator::getId)
                        .toList(),
                "There is no outage curve for the fuel of %s, whose rates do not follow temperature.");
    }
}
