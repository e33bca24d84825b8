package org.tieline.grid.snapshot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.tieline.grid.Combustion;
import org.tieline.grid.CostCurve;
import org.tieline.grid.Profile;
import org.tieline.model.Grids;
import org.tieline.model.grid.Fuel;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.OfferStep;
import org.tieline.model.grid.Zone;

/** Makes the curves of a generator's cost, fuel and CO2 against its output. */
record UnitCurves(Grid grid, Profiles profiles) {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final Profile ZERO = Profile.constant(0);

    Combustion combustion(Generator generator) {
        Optional<Fuel> fuel = Grids.fuelOf(grid, generator).filter(it -> Grids.burnsFuel(generator));
        CostCurve fuelPerH = new CostCurve(
                Profile.constant(generator.getNoLoadFuelPerH()),
                Profile.constant(generator.getHeatRate()),
                Profile.constant(generator.getFuelPerMw2h()),
                steps(generator, step -> Grids.orElse(step.getHeatRate(), 0)));
        double co2TPerFuel = fuel.map(it -> Grids.orElse(it.getCo2T(), 0)).orElse(0.0);
        CostCurve ownTPerH =
                fuelPerH.map(it -> ZERO).withPerMwh(Profile.constant(Grids.orElse(generator.getCo2TPerMwh(), 0)));
        Zone zone = generator.getBus().getZone();
        return new Combustion(
                fuelPerH,
                fuel.filter(it -> generator.isInService())
                        .map(it -> profiles.of(it, GridPackage.Literals.FUEL__PRICE, 0))
                        .orElse(ZERO),
                co2TPerFuel,
                ownTPerH.plus(Profile.constant(co2TPerFuel), fuelPerH),
                generator.getCo2TPerMwh() != null
                        || fuel.filter(it -> it.getCo2T() != null).isPresent(),
                zone == null ? "" : zone.getId());
    }

    /** With the cost of its fuel. */
    CostCurve cost(Generator generator, Combustion combustion) {
        return new CostCurve(
                        Profile.constant(generator.getNoLoadCostPerH()),
                        generator.isInService()
                                ? profiles.of(generator, GridPackage.Literals.GENERATOR__COST_PER_MWH, 0)
                                : ZERO,
                        Profile.constant(generator.getCostPerMw2h()),
                        steps(generator, step -> Grids.orElse(step.getPricePerMwh(), 0)))
                .plus(combustion.pricePerFuel(), combustion.fuelPerH());
    }

    private static List<CostCurve.Step> steps(Generator generator, ToDoubleFunction<OfferStep> rate) {
        List<OfferStep> offer = generator.getOfferSteps();
        List<CostCurve.Step> steps = new ArrayList<>();
        double fromMw = -NONE;
        for (OfferStep step : offer) {
            double toMw = steps.size() == offer.size() - 1 ? NONE : step.getUpToMw();
            steps.add(new CostCurve.Step(fromMw, toMw, Profile.constant(rate.applyAsDouble(step))));
            fromMw = toMw;
        }
        return offer.isEmpty() ? List.of(new CostCurve.Step(-NONE, NONE, ZERO)) : List.copyOf(steps);
    }
}
