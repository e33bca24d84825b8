package org.tieline.io.pypsa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.tieline.io.Values;
import org.tieline.model.Grids;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.OfferStep;

/** Generators for PyPSA, which has one cost for each: fuel and carbon are added in, and offer steps become units. */
final class ExportedUnits {
    /** A stretch of output at one price, on top of the generator's own. */
    private record Step(double fromMw, double toMw, double pricePerMwh, double heatRate) {}

    private record Carrier(String word, double co2TPerMwh) {}

    private final Export export;
    private final Map<Carrier, String> carriers = new HashMap<>();

    ExportedUnits(Export export) {
        this.export = export;
    }

    void add(Generator unit) {
        double[] availableMw = Values.orElse(export.values(unit, "available_mw"), Double.POSITIVE_INFINITY);
        double sizeMw = Grids.orElse(unit.getMaxMw(), Values.most(availableMw));
        double[] capMw = Values.join(
                availableMw, export.values(unit, "available_share"), (mw, share) -> Math.min(mw, share * sizeMw));
        double[] floorMw = Values.join(
                export.values(unit, "min_mw"),
                capMw,
                (min, cap) -> cap == 0 && sizeMw > 0 ? 0 : unit.isCurtailable() ? Math.min(min, cap) : cap);
        double[] scheduleMw = Values.join(export.values(unit, "self_schedule_mw"), capMw, Math::min);
        double[] leastMw = Conversion.fixed(floorMw, scheduleMw);
        double[] mostMw = Conversion.fixed(capMw, scheduleMw);
        boolean free = Double.isNaN(scheduleMw[0]);
        boolean committed = free && isCommitted(unit, floorMw);
        boolean ramped = free && isRamped(unit);
        List<Step> steps =
                steps(unit, sizeMw, committed || ramped || unit.getCostPerMw2h() + unit.getFuelPerMw2h() > 0);
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.get(index);
            double lowestMw = index == 0 ? Double.NEGATIVE_INFINITY : 0;
            DoubleUnaryOperator part = mw -> Math.max(lowestMw, Math.min(mw, step.toMw()) - step.fromMw());
            ExportTables.Row row =
                    export.add("generators", unit.getId() + (index == 0 ? "" : " step " + (index + 1)), unit);
            double ownMw = Math.max(step.toMw() - step.fromMw(), index == 0 ? -Values.least(leastMw) : 0);
            Export.range(row, ownMw, Values.map(leastMw, part), Values.map(mostMw, part));
            setCosts(row, unit, step);
            setDynamics(row, unit, ownMw, committed, ramped);
        }
        if (!committed && hasNoLoadCost(unit)) {
            export.note(
                    "PyPSA has no no-load cost for a unit that it does not commit, so its total lacks that of", unit);
        }
    }

    private boolean isCommitted(Generator unit, double[] floorMw) {
        return export.commits()
                && !unit.isMustRun()
                && unit.isCurtailable()
                && (Values.most(floorMw)
                                        + unit.getStartCost()
                                        + unit.getStartFuel()
                                        + unit.getShutDownCost()
                                        + unit.getMinDownH()
                                > 0
                        || hasNoLoadCost(unit));
    }

    private boolean isRamped(Generator unit) {
        return export.ramps() && (unit.getRampUpMwPerH() != null || unit.getRampDownMwPerH() != null);
    }

    private static boolean hasNoLoadCost(Generator unit) {
        return unit.getNoLoadCostPerH() != 0 || unit.getNoLoadFuelPerH() != 0;
    }

    private List<Step> steps(Generator unit, double sizeMw, boolean whole) {
        List<Step> steps = new ArrayList<>();
        double fromMw = 0;
        for (OfferStep step : unit.getOfferSteps()) {
            double toMw = Math.min(sizeMw, step.getUpToMw());
            if (toMw > fromMw) {
                steps.add(new Step(
                        fromMw, toMw, Grids.orElse(step.getPricePerMwh(), 0), Grids.orElse(step.getHeatRate(), 0)));
                fromMw = toMw;
            }
        }
        if (steps.size() > 1 && !whole) {
            return steps;
        }
        if (steps.size() > 1) {
            export.note(
                    "Offer steps of a unit with commitment, ramps or a quadratic cost became their mean, which changes"
                            + " the dispatch of",
                    unit);
        }
        ToDoubleFunction<ToDoubleFunction<Step>> mean = value -> steps.stream()
                .mapToDouble(it -> value.applyAsDouble(it) * (it.toMw() - it.fromMw()) / sizeMw)
                .sum();
        return List.of(new Step(0, sizeMw, mean.applyAsDouble(Step::pricePerMwh), mean.applyAsDouble(Step::heatRate)));
    }

    private double fuelCo2T(Generator unit) {
        return Grids.fuelOf(export.grid(), unit)
                .map(it -> Grids.orElse(it.getCo2T(), 0))
                .orElse(0.0);
    }

    /** What a unit of its fuel costs, with carbon. */
    private double[] fuelPrice(Generator unit) {
        return Values.join(
                Grids.fuelOf(export.grid(), unit)
                        .map(it -> export.values(it, "price"))
                        .orElse(Values.of(0)),
                Values.times(carbonPerT(), fuelCo2T(unit)),
                Double::sum);
    }

    private double[] carbonPerT() {
        return export.values(export.design(), "carbon_price_per_t");
    }

    private void setCosts(ExportTables.Row row, Generator unit, Step step) {
        double heatRate = unit.getHeatRate() + step.heatRate();
        double co2TPerMwh = Grids.orElse(unit.getCo2TPerMwh(), 0);
        double[] ownPerMwh = Values.join(
                export.values(unit, "cost_per_mwh"),
                carbonPerT(),
                (cost, carbon) -> cost + step.pricePerMwh() + carbon * co2TPerMwh);
        row.over("marginal_cost", Values.join(ownPerMwh, fuelPrice(unit), (own, fuel) -> own + heatRate * fuel));
        row.over(
                "marginal_cost_quadratic",
                Values.map(fuelPrice(unit), it -> unit.getCostPerMw2h() + unit.getFuelPerMw2h() * it));
        if (!export.grid().getEmissionCaps().isEmpty()
                && fuelCo2T(unit) * (unit.getFuelPerMw2h() + Math.abs(unit.getNoLoadFuelPerH()) + unit.getStartFuel())
                        > 0) {
            export.note("Emission caps lack the no-load, start and quadratic fuel of", unit);
        }
        Carrier carrier = new Carrier(
                Objects.requireNonNullElse(unit.getFuel(), "other"), co2TPerMwh + heatRate * fuelCo2T(unit));
        row.with("carrier", carriers.computeIfAbsent(carrier, it -> {
            long twins = carriers.keySet().stream()
                    .filter(other -> other.word().equals(it.word()))
                    .count();
            return export.add("carriers", it.word() + (twins == 0 ? "" : " " + (twins + 1)))
                    .with("co2_emissions", it.co2TPerMwh())
                    .name();
        }));
    }

    private void setDynamics(ExportTables.Row row, Generator unit, double sizeMw, boolean committed, boolean ramped) {
        double hours = export.axis().stepHours();
        double upMw = hours * Grids.orElse(unit.getRampUpMwPerH(), Double.NaN);
        double downMw = hours * Grids.orElse(unit.getRampDownMwPerH(), Double.NaN);
        if (ramped && sizeMw > 0) {
            row.with("ramp_limit_up", upMw / sizeMw)
                    .with("ramp_limit_down", downMw / sizeMw)
                    .with("p_init", Grids.orElse(unit.getInitialMw(), Double.NaN));
            if (Values.vary(export.values(unit, "available_mw"))
                    || Values.vary(export.values(unit, "available_share"))) {
                export.note("In PyPSA a fall in availability is bound by the ramp too, which may hold back", unit);
            }
        }
        if (!committed || sizeMw == 0) {
            return;
        }
        double[] fuelPrice = fuelPrice(unit);
        double statusH = Grids.orElse(unit.getInitialStatusH(), Math.max(hours, unit.getMinUpH()));
        if (unit.getInitialStatusH() == null) {
            export.note("PyPSA needs a state at the start, so these begin on", unit);
        }
        if (Grids.orElse(unit.getStartUpLimitMw(), 0) - upMw > unit.getMinMw()
                || Grids.orElse(unit.getShutDownLimitMw(), 0) - downMw > unit.getMinMw()) {
            export.note("At a start or a stop, PyPSA keeps output at least at the other limit less a ramp, for", unit);
        }
        if (unit.getStartFuel() > 0 && Values.vary(fuelPrice)) {
            export.note("Start fuel is at its first price for", unit);
        }
        row.with("committable", true)
                .with("start_up_cost", unit.getStartCost() + unit.getStartFuel() * fuelPrice[0])
                .with("shut_down_cost", unit.getShutDownCost())
                .over(
                        "stand_by_cost",
                        Values.map(fuelPrice, it -> unit.getNoLoadCostPerH() + unit.getNoLoadFuelPerH() * it))
                .with("min_up_time", Math.ceil(unit.getMinUpH() / hours - 1e-9))
                .with("min_down_time", Math.ceil(unit.getMinDownH() / hours - 1e-9))
                .with("up_time_before", Math.ceil(Math.max(0, statusH) / hours))
                .with("down_time_before", Math.ceil(Math.max(0, -statusH) / hours))
                .with("ramp_limit_start_up", Grids.orElse(unit.getStartUpLimitMw(), unit.getMinMw() + upMw) / sizeMw)
                .with(
                        "ramp_limit_shut_down",
                        Grids.orElse(unit.getShutDownLimitMw(), unit.getMinMw() + downMw) / sizeMw);
    }
}
