package org.tieline.retail.setup;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tieline.base.Aggregate;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.grid.Profile;
import org.tieline.grid.snapshot.Profiles;
import org.tieline.grid.snapshot.Snapshots;
import org.tieline.model.ModelData;
import org.tieline.model.StudyPeriod;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Load;
import org.tieline.model.meta.Field;
import org.tieline.retail.analysis.Customer;
import org.tieline.retail.analysis.PeakDesign;
import org.tieline.retail.analysis.RetailCase;
import org.tieline.retail.avoided.Allocation;
import org.tieline.retail.avoided.AvoidedCostComponent;
import org.tieline.retail.avoided.AvoidedCosts;
import org.tieline.retail.avoided.CriticalPeakCalls;
import org.tieline.retail.battery.CustomerBattery;
import org.tieline.retail.billing.LocalCalendar;
import org.tieline.retail.billing.Span;
import org.tieline.retail.settings.Foresight;
import org.tieline.retail.settings.PeakAllocation;
import org.tieline.retail.settings.PeakPricing;
import org.tieline.retail.settings.RetailStudy;
import org.tieline.retail.settings.SettingsPackage;
import org.tieline.retail.settings.Tariff;
import org.tieline.series.TimeAxis;
import org.tieline.series.Times;
import org.tieline.study.RunOptions;

/** Turns a study's settings into a question. The model has MW and MWh; customers and tariffs have kW and kWh. */
public final class RetailSetup {
    private static final double KW_PER_MW = 1000;

    private final RetailStudy study;
    private final ModelData data;
    private final Place place;
    private final LocalCalendar calendar;
    private final Profiles profiles;
    private final Map<Load, double[]> loadsKw = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    public RetailSetup(RetailStudy study, ModelData data) {
        this.study = study;
        this.data = data;
        this.place = data.placeOf(study);
        TimeAxis axis = StudyPeriod.of(study, data);
        long stepMs = axis.step().toMillis();
        if (stepMs % 60_000 != 0
                || Duration.ofHours(1).toMillis() % stepMs != 0
                || axis.start().toLocalTime().toNanoOfDay() % axis.step().toNanos() != 0) {
            throw new InputException(
                    place,
                    "Intervals of " + Times.describe(axis.step()) + " from " + axis.label(0)
                            + " do not fit the hours of a tariff. Set interval_minutes to 60, 30 or 15, and start on"
                            + " one of them.");
        }
        this.calendar = new LocalCalendar(axis, study.isProrate());
        this.profiles = new Profiles(data, axis);
        readLoads();
    }

    private void readLoads() {
        List<String> idle = new ArrayList<>();
        for (Load load : data.grid().getLoads()) {
            if (load.isInService()) {
                double[] kw = values(load, GridPackage.Literals.LOAD__MW, KW_PER_MW * load.getScale());
                if (DoubleStream.of(kw).anyMatch(it -> it > 0)) {
                    loadsKw.put(load, kw);
                } else {
                    idle.add(load.getId());
                }
            }
        }
        if (loadsKw.isEmpty()) {
            throw new InputException(place, "The grid has no load that draws power, so there is no customer. Add one.");
        }
        if (!idle.isEmpty()) {
            warnings.add("These loads never draw power, and are no customers: " + Wording.list(idle) + ".");
        }
    }

    private double[] values(EObject object, EAttribute field, double factor) {
        Profile profile = profiles.of(object, field, 0);
        return calendar.all()
                .intervals()
                .mapToDouble(it -> factor * profile.at(it))
                .toArray();
    }

    private boolean clears() {
        return !RatesSetup.isBlank(study.getPriceStudy());
    }

    private boolean isGiven(EAttribute field) {
        return Field.of(study.eClass(), field).isSet(study);
    }

    /** Finds the faults of the input without clearing a market. */
    public void check() {
        if (clears()) {
            new ClearedPrices(study, data).check();
        }
        question(givenPrices());
    }

    /** Runs the study that gives the prices, if there is one. */
    public RetailCase question(RunOptions options) {
        return question(
                clears() ? new ClearedPrices(study, data).run(calendar.axis(), options, warnings::add) : givenPrices());
    }

    private Function<String, double[]> givenPrices() {
        double[] prices = values(study, SettingsPackage.Literals.RETAIL_STUDY__ENERGY_PRICE_PER_MWH, 1);
        return bus -> prices;
    }

    private RetailCase question(Function<String, double[]> pricesByBus) {
        List<Tariff> tariffs = Tariffs.chosen(study, data);
        Allocation allocation = new Allocation(calendar);
        AvoidedCosts costs = costs(allocation, meanPrices(pricesByBus));
        boolean priced = clears() || isGiven(SettingsPackage.Literals.RETAIL_STUDY__ENERGY_PRICE_PER_MWH);
        boolean valued = priced || DoubleStream.of(costs.totalPerMwh()).anyMatch(it -> it != 0);
        List<Customer> customers = new ArrayList<>();
        loadsKw.forEach((load, kw) -> customers.add(new Customer(
                load.getId(),
                kw,
                battery(kw),
                costs.at(pricesByBus.apply(load.getBus().getId())))));
        boolean designs = valued && study.getPeakPricing() != PeakPricing.NONE;
        boolean needsCalls = designs
                || valued
                        && tariffs.stream()
                                .anyMatch(it -> it.getCriticalPeak() != PeakPricing.NONE
                                        && RatesSetup.isBlank(it.getCriticalPeakStarts()));
        List<Span> calls = needsCalls ? calls(costs) : List.of();
        RetailCase question = new RetailCase(
                calendar,
                customers,
                tariffs.stream()
                        .map(it -> new RatesSetup(it, calendar, data, warnings::add).rates(study, profiles, calls))
                        .toList(),
                study.getForesight() == Foresight.PERFECT,
                valued ? Optional.of(costs) : Optional.empty(),
                new EnumMap<>(Map.of(
                        AvoidedCostComponent.CAPACITY, allocation.years() * study.getCapacityCostPerKwYear(),
                        AvoidedCostComponent.TRANSMISSION, allocation.years() * study.getTransmissionCostPerKwYear(),
                        AvoidedCostComponent.DISTRIBUTION, allocation.years() * study.getDistributionCostPerKwYear())),
                calls,
                designs
                        ? Optional.of(new PeakDesign(
                                study.getPeakPricePerKwh(),
                                study.getPeakPricing() == PeakPricing.REBATE,
                                study.isRevenueNeutral()))
                        : Optional.empty(),
                // Savings come at the end of each year (Lavin's appendix C.6).
                IntStream.rangeClosed(1, study.getBatteryLifeYears())
                        .mapToDouble(year -> Math.pow(1 + study.getDiscountRate(), -year))
                        .sum(),
                study.getTimeLimitS());
        Cautions cautions = new Cautions(study, question, warnings::add);
        cautions.ofCustomers(data.grid(), tariffs);
        cautions.ofPeriod();
        cautions.ofCosts(allocation.years());
        return question;
    }

    private CustomerBattery battery(double[] loadKw) {
        double kw = study.getBatteryShare() * DoubleStream.of(loadKw).max().orElseThrow();
        double kwh = kw * study.getBatteryHours();
        return new CustomerBattery(
                kw,
                kwh,
                kwh * study.getMinimumCharge(),
                Math.sqrt(study.getRoundTripEfficiency()),
                study.getWearPerMwh() / KW_PER_MW,
                study.isExport());
    }

    /** Each customer counts by its peak, as its battery does. */
    private double[] meanPrices(Function<String, double[]> pricesByBus) {
        double[] mean = new double[calendar.axis().count()];
        double allKw =
                Aggregate.sum(loadsKw.values(), it -> DoubleStream.of(it).max().orElseThrow());
        loadsKw.forEach((load, kw) -> {
            double share = DoubleStream.of(kw).max().orElseThrow() / allKw;
            double[] prices = pricesByBus.apply(load.getBus().getId());
            Arrays.setAll(mean, it -> mean[it] + share * prices[it]);
        });
        return mean;
    }

    private AvoidedCosts costs(Allocation allocation, double[] pricesPerMwh) {
        double[] system = isGiven(SettingsPackage.Literals.RETAIL_STUDY__SYSTEM_LOAD_MW)
                ? values(study, SettingsPackage.Literals.RETAIL_STUDY__SYSTEM_LOAD_MW, 1)
                : calendar.all()
                        .intervals()
                        .mapToDouble(at -> Aggregate.sum(loadsKw.values(), kw -> kw[at]))
                        .toArray();
        double[] feeder = isGiven(SettingsPackage.Literals.RETAIL_STUDY__DISTRIBUTION_LOAD_MW)
                ? values(study, SettingsPackage.Literals.RETAIL_STUDY__DISTRIBUTION_LOAD_MW, 1)
                : system;
        return new AvoidedCosts(
                pricesPerMwh,
                study.getLossShare(),
                study.getCapacityAllocation() == PeakAllocation.PEAK_FACTORS
                        ? allocation.byPeakFactors(system, study.getCapacityCostPerKwYear())
                        : allocation.byCoincidentPeaks(
                                system, study.getCapacityCostPerKwYear(), study.getCoincidentPeaks()),
                allocation.byPeakFactors(system, study.getTransmissionCostPerKwYear()),
                allocation.byPeakFactors(feeder, study.getDistributionCostPerKwYear()),
                values(study, SettingsPackage.Literals.RETAIL_STUDY__MARGINAL_CO2_TPER_MWH, study.getCo2PricePerT()));
    }

    private List<Span> calls(AvoidedCosts costs) {
        int length = Snapshots.wholeIntervals(study.getPeakCallHours(), "peak_call_hours", calendar.axis(), place);
        List<Span> calls = CriticalPeakCalls.best(
                costs.totalPerMwh(),
                study.getPeakCalls(),
                length,
                it -> calendar.time(it).getMinute() == 0);
        if (calls.size() < study.getPeakCalls()) {
            warnings.add("The study has room for only " + Wording.count(calls.size(), "critical peak call") + ".");
        }
        return calls;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** How series were resampled, filled or repaired. */
    public List<String> notes() {
        return profiles.resamplingNotes();
    }
}
