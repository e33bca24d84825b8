package org.tieline.windrules.analysis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.StudyPeriod;
import org.tieline.model.core.Series;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
import org.tieline.model.study.StudyFactory;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;
import org.tieline.windrules.market.Plant;
import org.tieline.windrules.market.Prices;
import org.tieline.windrules.market.RuleTerms;
import org.tieline.windrules.response.PlantBattery;
import org.tieline.windrules.response.Strategy;
import org.tieline.windrules.settings.PlantResponse;
import org.tieline.windrules.settings.SettingsFactory;
import org.tieline.windrules.settings.SettingsPackage.Literals;
import org.tieline.windrules.settings.WindRule;
import org.tieline.windrules.settings.WindRulesStudy;

/** Turns a model into a fleet and the runs to make. It requires only the series that those runs need. */
public final class WindSetup {
    private static final String FORECAST_REMEDY =
            "Add a series 'forecast' in MW for the fleet or 'ID_forecast' for each plant, or set forecast_mw or"
                    + " forecast_share.";

    private final WindRulesStudy study;
    private final ModelData data;
    private final List<String> warnings = new ArrayList<>();
    private final Readings readings;
    private final Fleet fleet;
    private final boolean rewardsViolations;
    private final List<Trial> sweep;

    public WindSetup(WindRulesStudy study, ModelData data) {
        this.study = study;
        this.data = data;
        List<Generator> generators = generators();
        warnings.addAll(IdleSettings.of(study));
        Forecasts forecasts = new Forecasts(study, data, generators);
        Set<WindRule> swept = sweptRules(forecasts.coverAll());
        Set<WindRule> rules = EnumSet.of(study.getRule());
        rules.addAll(swept);
        boolean needsForecast = rules.contains(WindRule.FORECAST);
        if (needsForecast && !forecasts.coverAll()) {
            throw data.error(study, "The rule forecast needs a forecast for every plant. " + FORECAST_REMEDY);
        }
        boolean bothWays = needsForecast || rules.contains(WindRule.RAMP_BOTH);
        Source price = required(Literals.WIND_RULES_STUDY__PRICE);
        Source subsidy = required(Literals.WIND_RULES_STUDY__SUBSIDY_PER_MWH);
        Source regUp = bothWays ? required(Literals.WIND_RULES_STUDY__REG_UP) : Source.ZERO;
        Source regDown = bothWays || rules.contains(WindRule.RAMP_UP)
                ? required(Literals.WIND_RULES_STUDY__REG_DOWN)
                : Source.ZERO;

        List<Source> needed = new ArrayList<>(List.of(price, subsidy, regUp, regDown));
        generators.forEach(it -> needed.add(Source.of(it.getAvailableMwSeries(), "MW")));
        needed.addAll(needsForecast ? forecasts.sources() : List.of());
        TimeAxis axis = period(needed);
        readings = new Readings(data, axis, warnings);
        Prices prices = new Prices(
                axis.stepHours(), readings.of(price), readings.of(subsidy), readings.of(regUp), readings.of(regDown));
        List<Plant> plants = generators.stream().map(it -> plant(it, axis)).toList();
        fleet = new Fleet(
                axis,
                prices,
                forecasts.coverAll() ? withForecasts(plants, forecasts, needsForecast) : plants,
                study.getSpectrumSegments(),
                study.isSpectrumTaper(),
                Grids.orElse(study.getVariabilityMinutes(), Math.max(30, 2 * 60 * axis.stepHours())));
        rewardsViolations = hasNegativeRegulation(prices, axis);
        sweep = new Sweep(study, data.placeOf(study), terms()).trials(swept, strategy(), !rewardsViolations);
    }

    private List<Generator> generators() {
        List<Generator> generators = data.grid().getGenerators().stream()
                .filter(it -> it.isInService() && it.getAvailableMwSeries() != null)
                .toList();
        if (generators.isEmpty()) {
            throw data.error(
                    study, "There is no wind plant. Give a generator that is in service a series as its available_mw.");
        }
        List<String> others = data.grid().getGenerators().stream()
                .filter(it -> it.isInService() && it.getAvailableMwSeries() == null)
                .map(Generator::getId)
                .toList();
        if (!others.isEmpty()) {
            warnings.add("Generators with no series of availability play no part: " + Wording.list(others) + ".");
        }
        return generators;
    }

    private Set<WindRule> sweptRules(boolean hasForecast) {
        Set<WindRule> rules = switch (study.getSweep()) {
            case NONE -> EnumSet.noneOf(WindRule.class);
            case RULE -> EnumSet.of(study.getRule());
            case ALL -> EnumSet.allOf(WindRule.class);
        };
        if (!hasForecast && rules.remove(WindRule.FORECAST)) {
            warnings.add("The sweep leaves out the rule forecast, as not every plant has one. " + FORECAST_REMEDY);
        }
        return rules;
    }

    /** What the setting holds, or else the series of its name. */
    private Source required(EAttribute setting) {
        Field field = Field.of(study.eClass(), setting);
        return Source.stated(study, setting)
                .or(() -> Source.named(data, field.key(), field.unit()))
                .orElseThrow(() -> data.error(
                        study,
                        "It needs a series " + Wording.quote(field.key()) + ". Add it, or set " + field.key()
                                + " to a number or to another series. "
                                + Wording.suggest(field.key(), data.series().keySet())));
    }

    /** From the needed series alone: a finer load series would otherwise change what a ramp limit means. */
    private TimeAxis period(List<Source> needed) {
        Model bare = StudyFactory.eINSTANCE.createModel();
        bare.setTimeZone(data.model().getTimeZone());
        bare.setGrid(GridFactory.eINSTANCE.createGrid());
        for (Series series : needed.stream().flatMap(it -> it.series().stream()).toList()) {
            bare.getSeries().add(EcoreUtil.copy(series));
        }
        WindRulesStudy period = SettingsFactory.eINSTANCE.createWindRulesStudy();
        period.setId(study.getId());
        period.setStart(study.getStart());
        period.setIntervals(study.getIntervals());
        period.setIntervalMinutes(study.getIntervalMinutes());
        return StudyPeriod.of(period, new ModelData(bare, data.series(), data.origin()));
    }

    private Plant plant(Generator generator, TimeAxis axis) {
        String id = Metamodel.idOf(generator);
        TimeSeries series = data.values(generator.getAvailableMwSeries());
        double[] mw = readings.of(Source.of(generator.getAvailableMwSeries(), "MW"));
        double capacityMw =
                generator.getMaxMw() == null ? DoubleStream.of(mw).max().orElse(0) : generator.getMaxMw();
        if (capacityMw <= 0) {
            throw data.error(generator, "It has no capacity. Set max_mw above 0, or take it out of service.");
        }
        if (generator.getMaxMw() == null) {
            warnings.add(Wording.quote(id) + " has no max_mw. Its capacity is taken as " + Numbers.brief(capacityMw)
                    + " MW, the most that is available in the period.");
        }
        if (series.stepBeside(axis).compareTo(axis.step()) > 0) {
            warnings.add("The availability of " + Wording.quote(id)
                    + " has longer steps than the study, so it changes in jumps that distort ramps and"
                    + " spectra. Set interval_minutes to its step.");
        }
        String what = "The availability of " + Wording.quote(id);
        return new Plant(id, capacityMw, readings.bounded(mw, capacityMw, what, series.origin()), new double[0]);
    }

    private List<Plant> withForecasts(List<Plant> plants, Forecasts forecasts, boolean needed) {
        try {
            return forecasts.addTo(plants, readings, data.placeOf(study), warnings);
        } catch (InputException e) {
            if (needed) {
                throw e;
            }
            warnings.add("The forecast error is not measured. " + e.getMessage());
            return plants;
        }
    }

    private boolean hasNegativeRegulation(Prices prices, TimeAxis axis) {
        int[] negative = IntStream.range(0, prices.count())
                .filter(t -> prices.regUpPerMwh()[t] < 0 || prices.regDownPerMwh()[t] < 0)
                .toArray();
        if (negative.length == 0) {
            return false;
        }
        String fact = "A regulation price is negative in " + Wording.count(negative.length, "interval")
                + ", the first at " + axis.label(negative[0]) + ", which rewards a violation.";
        if (strategy().hasBattery() || study.getResponse() == PlantResponse.UNDER_FORECAST) {
            throw data.error(
                    study,
                    fact + " The response " + study.getResponse()
                            + " cannot take that. Raise those prices to 0, or choose another response.");
        }
        warnings.add(fact + " Plants take the reward, and under-forecasting is not tried.");
        return true;
    }

    public WindRulesStudy study() {
        return study;
    }

    public Fleet fleet() {
        return fleet;
    }

    RuleTerms terms() {
        double level = switch (study.getRule()) {
            case NONE -> 0;
            case FEE -> study.getFeePerMwh();
            case TARIFF -> study.getTariffPerMwMonth();
            case RAMP_UP, RAMP_BOTH -> study.getRampLimit();
            case FORECAST -> study.getDeadband();
        };
        return new RuleTerms(
                study.getRule(),
                level,
                study.getPenaltyMultiplier(),
                study.getRampReference(),
                study.getDeadbandBasis());
    }

    Strategy strategy() {
        int modules = study.getBatteryModules();
        PlantBattery battery = new PlantBattery(
                modules * study.getModuleEnergyMwh(),
                modules * study.getModulePowerMw(),
                study.getRoundTripEfficiency(),
                modules * study.getModuleHeatingMw(),
                study.getForesightHours());
        return new Strategy(study.getResponse(), study.getReserveShare(), battery);
    }

    List<Trial> sweep() {
        return sweep;
    }

    boolean rewardsViolations() {
        return rewardsViolations;
    }

    public List<String> warnings() {
        return warnings;
    }

    public List<String> notes() {
        return readings.notes();
    }
}
