package org.tieline.model.validation;

import org.eclipse.emf.ecore.EAttribute;
import org.tieline.model.Grids;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.StartStep;
import org.tieline.model.meta.Metamodel;

/** Rules for how a generator starts and stops. */
final class CommitmentRules {
    private CommitmentRules() {}

    static void check(Generator generator, Problems problems) {
        checkAboveMinimum(generator, GridPackage.Literals.GENERATOR__START_UP_LIMIT_MW, "start", problems);
        checkAboveMinimum(generator, GridPackage.Literals.GENERATOR__SHUT_DOWN_LIMIT_MW, "stop", problems);
        checkInitialState(generator, problems);
        double beforeH = 0;
        double costBefore = generator.getStartCost();
        double fuelBefore = generator.getStartFuel();
        for (StartStep step : generator.getStartSteps()) {
            double afterOffH = Grids.orElse(step.getAfterOffH(), Double.NaN);
            double cost = Grids.orElse(step.getCost(), Double.NaN);
            double fuel = Grids.orElse(step.getFuel(), fuelBefore);
            if (afterOffH > 0 && afterOffH <= beforeH || cost < costBefore || fuel < fuelBefore) {
                problems.error(
                        step,
                        null,
                        "It is no later than the step before it, or is cheaper than a start after a shorter time off."
                                + " Put the steps in rising order of time and cost, starting from start_cost.");
            }
            beforeH = afterOffH;
            costBefore = cost;
            fuelBefore = fuel;
        }
        if (generator.getMinMw() < 0 && generator.getEnergyBudgetMwh() != null) {
            problems.error(
                    generator,
                    GridPackage.Literals.GENERATOR__ENERGY_BUDGET_MWH,
                    "A unit that can consume cannot have an energy budget. Model it as storage.");
        }
    }

    private static void checkAboveMinimum(Generator generator, EAttribute limit, String verb, Problems problems) {
        if (generator.eGet(limit) instanceof Double limitMw && limitMw < generator.getMinMw()) {
            problems.error(
                    generator,
                    limit,
                    Metamodel.key(limit) + " is below min_mw, so it could never " + verb
                            + ". Raise it, or leave it empty.");
        }
    }

    private static void checkInitialState(Generator generator, Problems problems) {
        double statusH = Grids.orElse(generator.getInitialStatusH(), Double.NaN);
        double initialMw = Grids.orElse(generator.getInitialMw(), 0);
        if (statusH == 0) {
            problems.error(
                    generator,
                    GridPackage.Literals.GENERATOR__INITIAL_STATUS_H,
                    "initial_status_h is 0. Make it positive for a unit that is on, or negative for one that is off.");
        } else if (statusH < 0 && initialMw != 0) {
            problems.error(
                    generator,
                    GridPackage.Literals.GENERATOR__INITIAL_MW,
                    "It is off at the start but has an initial_mw. Empty that, or make initial_status_h positive.");
        }
    }
}
