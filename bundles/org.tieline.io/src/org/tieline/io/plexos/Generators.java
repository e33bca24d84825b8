package org.tieline.io.plexos;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.tieline.base.Numbers;
import org.tieline.io.Values;
import org.tieline.model.Grids;
import org.tieline.model.grid.Fuel;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.StartStep;

/** Generators. Each of their Units becomes one of Tieline's, unless all can be added up without changing a thing. */
final class Generators {
    private static final double NONE = Conversion.NONE;
    private static final int MOST_UNITS = 1000;
    private static final String PER_UNIT =
            "Min Stable .*|Heat Rate (Base|Incr.*)|Load Point|Start Cost|Shutdown Cost|Running Cost|Max Ramp .*"
                    + "|Min (Up|Down) Time|Commit|Must-Run Units|Initial .*|Forced Outage Rate";

    private final Conversion to;
    private final Properties of;
    private final Fuels fuels;

    Generators(Conversion to, Fuels fuels) {
        this.to = to;
        this.of = to.properties();
        this.fuels = fuels;
    }

    void add(Entry source) {
        double[] installed = of.values(source, "Units", 0);
        double[] units =
                Values.join(installed, of.values(source, "Units Out", 0), (all, out) -> Math.max(0, all - out));
        double count = Math.max(1, Values.most(installed));
        boolean apart = count > 1
                && source.data().anyMatch(it -> it.property().matches(PER_UNIT) && it.value() != 0 && of.isActive(it));
        if (apart && (count > MOST_UNITS || count != Math.rint(count))) {
            throw source.fault(
                    "It has " + Numbers.brief(count) + " Units. Give a whole number, up to " + MOST_UNITS + ".");
        }
        boolean inService = to.takesPart(source, Values.most(installed) > 0);
        if (!of.has(source, "Units")) {
            to.note("Without Units, these are out of service", source);
        }
        for (int index = 0; index < (apart ? count : 1); index++) {
            int before = index;
            Generator unit = to.add(
                    to.grid().getGenerators(),
                    Conversion.NEW.createGenerator(),
                    source,
                    apart ? " #" + (index + 1) : "");
            unit.setBus(to.bus(source, "Generator\\.Nodes"));
            unit.setInService(inService);
            setRange(
                    unit,
                    source,
                    apart ? 1 : count,
                    !inService
                            ? Values.of(1)
                            : apart ? Values.map(units, it -> Math.max(0, Math.min(1, it - before))) : units);
            setCosts(unit, source);
            setDynamics(unit, source, index);
        }
        if (inService) {
            addLimits(source, to.made(source, Generator.class));
        }
    }

    private void setRange(Generator unit, Entry source, double count, double[] running) {
        double[] capacityMw = of.values(source, "Max Capacity", 0);
        double[] ratingMw = Values.join(
                of.band(source, "Rating", 1),
                Values.join(
                        capacityMw,
                        of.values(source, "Rating Factor", 100),
                        (mw, percent) -> percent == 100 ? mw : mw * percent / 100),
                (rating, derated) -> Double.isNaN(rating) ? derated : rating);
        double[] availableMw = Values.join(ratingMw, running, (mw, units) -> mw * units);
        unit.setMaxMw(Math.max(count * Values.most(capacityMw), Values.most(availableMw)));
        if (Values.least(availableMw) < unit.getMaxMw()) {
            to.set(unit, GridPackage.Literals.GENERATOR__AVAILABLE_MW, availableMw);
        }
        double[] stableMw = of.has(source, "Min Stable Level")
                ? of.values(source, "Min Stable Level", 0)
                : Values.join(
                        capacityMw, of.values(source, "Min Stable Factor", 0), (mw, percent) -> mw * percent / 100);
        if (Values.least(stableMw) > unit.getMaxMw()) {
            to.note("These can never run, as their Min Stable Level is above their capacity", source);
            unit.setInService(false);
        }
        to.set(unit, GridPackage.Literals.GENERATOR__MIN_MW, Values.map(stableMw, it -> Math.min(it, unit.getMaxMw())));
        unit.setForcedOutageRate(of.number(source, "Forced Outage Rate", 0) / 100);
        double repairH = of.number(source, "Mean Time to Repair", 24);
        if (unit.getForcedOutageRate() > 0) {
            unit.setMttrH(repairH > 0 ? repairH : 24);
            to.note(
                    "PLEXOS draws forced outages in its run, and Tieline only with the setting outage_draws, for",
                    source);
        }
    }

    private void setCosts(Generator unit, Entry source) {
        to.set(
                unit,
                GridPackage.Literals.GENERATOR__COST_PER_MWH,
                Values.join(of.values(source, "VO&M Charge", 0), of.values(source, "UoS Charge", 0), Double::sum));
        unit.setNoLoadCostPerH(of.number(source, "Running Cost", 0));
        unit.setShutDownCost(of.number(source, "Shutdown Cost", 0));
        new HeatRates(to, source).applyTo(unit);
        fuels.applyTo(unit, source);
        unit.setRenewable(!Grids.burnsFuel(unit)
                && unit.getAvailableMwSeries() != null
                && (of.has(source, "Rating") || of.has(source, "Rating Factor")));
        to.memberships(source, "Generator\\.Companies").stream()
                .findFirst()
                .ifPresent(it -> unit.setOwner(it.other(source).name()));
        setStarts(unit, source);
    }

    /** Bands of Start Cost and Offtake at Start pair with those of Start Cost Time. */
    private void setStarts(Generator unit, Entry source) {
        Optional<Entry> offtake = to.membership(source, "Generator\\.Start Fuels");
        Optional<Entry> otherFuel = offtake.map(it -> it.other(source))
                .filter(it -> !to.made(it, Fuel.class).get(0).getId().equals(unit.getFuel()));
        double price = otherFuel.map(it -> of.number(it, "Price", 0)).orElse(0.0);
        double cost = 0;
        double fuel = 0;
        double beforeH = 0;
        for (int band = 1; band <= Math.max(1, of.bands(source, "Start Cost Time")); band++) {
            double afterH = of.number(source, "Start Cost Time", band, 0);
            cost = Math.max(cost, of.number(source, "Start Cost", band, 0));
            fuel = Math.max(fuel, offtake.isEmpty() ? 0 : of.number(offtake.get(), "Offtake at Start", band, 0));
            if (band == 1) {
                unit.setStartCost(cost + price * fuel);
                unit.setStartFuel(otherFuel.isEmpty() ? fuel : 0);
            } else if (afterH > beforeH) {
                StartStep step = Conversion.NEW.createStartStep();
                step.setAfterOffH(afterH);
                step.setCost(cost + price * fuel);
                step.setFuel(otherFuel.isEmpty() && fuel > 0 ? (Double) fuel : null);
                unit.getStartSteps().add(step);
                beforeH = afterH;
                to.note("The cost of a start rises in steps at each Start Cost Time, and not gradually, for", source);
            } else {
                of.miss(source, "Start Cost Time", "A band that is no later than the one before would be left out.");
            }
        }
    }

    private void setDynamics(Generator unit, Entry source, int index) {
        unit.setMinUpH(of.number(source, "Min Up Time", 0));
        unit.setMinDownH(of.number(source, "Min Down Time", 0));
        double upMw = 60 * of.number(source, "Max Ramp Up", NONE);
        double downMw = 60 * of.number(source, "Max Ramp Down", NONE);
        unit.setRampUpMwPerH(upMw == NONE ? null : (Double) upMw);
        unit.setRampDownMwPerH(downMw == NONE ? null : (Double) downMw);
        double committed = of.number(source, "Commit", -1);
        unit.setMustRun(index < Math.max(committed, of.number(source, "Must-Run Units", 0)));
        unit.setInService(unit.isInService() && (committed < 0 || index < committed));
        double initialMw = of.number(source, "Initial Generation", Double.NaN);
        double on = of.number(
                source, "Initial Units Generating", Double.isNaN(initialMw) ? Double.NaN : initialMw > 0 ? 1 : 0);
        if (!Double.isNaN(on)) {
            setInitialState(unit, source, index < on, initialMw / on);
        }
    }

    private void setInitialState(Generator unit, Entry source, boolean on, double initialMw) {
        double statedH = of.number(source, on ? "Initial Hours Up" : "Initial Hours Down", 0);
        double hours = statedH > 0 && statedH < NONE ? statedH : Math.max(8760, unit.getMinUpH());
        unit.setInitialStatusH(on ? hours : -hours);
        unit.setInitialMw(on && !Double.isNaN(initialMw) ? (Double) initialMw : null);
    }

    /** These hold for all its Units together. */
    private void addLimits(Entry source, List<Generator> units) {
        boolean zeroIsFree = of.number(source, "Fixed Load Method", 1) == 0;
        double[] fixedMw =
                Values.map(of.band(source, "Fixed Load", 1), it -> it < 0 || it == 0 && zeroIsFree ? Double.NaN : it);
        if (units.size() == 1 && Values.all(fixedMw, Double::isFinite)) {
            to.set(units.get(0), GridPackage.Literals.GENERATOR__SELF_SCHEDULE_MW, fixedMw);
            fixedMw = Values.of(Double.NaN);
        }
        DoubleBinaryOperator unlessFixed = (fixed, bound) -> Double.isNaN(fixed) ? bound : fixed;
        to.limit(
                source.name() + " range",
                source,
                units,
                Values.join(
                        fixedMw, Values.map(of.values(source, "Min Load", 0), it -> it > 0 ? it : -NONE), unlessFixed),
                Values.join(fixedMw, of.values(source, "Max Load", NONE), unlessFixed));
        for (String period : SumLimits.periods(to)) {
            double[] leastMwh =
                    Values.map(of.values(source, "Min Energy " + period, 0), it -> it > 0 ? 1000 * it : -NONE);
            to.limit(
                            source.name() + " energy per " + period.toLowerCase(Locale.ROOT),
                            source,
                            units,
                            leastMwh,
                            Values.times(of.values(source, "Max Energy " + period, NONE), 1000))
                    .ifPresent(it -> it.setPer(SumLimits.per(period)));
        }
    }
}
