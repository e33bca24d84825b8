package org.tieline.model.validation;

import java.util.List;
import java.util.Objects;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.model.Grids;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.OfferStep;
import org.tieline.model.grid.Storage;
import org.tieline.model.meta.Metamodel;

/** Rules for generators and storage. */
final class ParticipantRules {
    private ParticipantRules() {}

    static void check(Grid grid, Problems problems) {
        for (Generator generator : grid.getGenerators()) {
            checkLimits(generator, problems);
            checkOffer(generator, problems);
            checkFuel(grid, generator, problems);
            CommitmentRules.check(generator, problems);
        }
        for (Storage storage : grid.getStorage()) {
            Double energyMwh = storage.getEnergyMwh();
            checkLevels(storage, problems);
            if (energyMwh != null && storage.getInitialMwh() > energyMwh) {
                problems.error(
                        storage,
                        GridPackage.Literals.STORAGE__INITIAL_MWH,
                        "initial_mwh is " + Numbers.brief(storage.getInitialMwh()) + ", more than the "
                                + Numbers.brief(energyMwh) + " MWh that it holds. Lower it, or raise energy_mwh.");
            }
        }
    }

    private static void checkLevels(Storage storage, Problems problems) {
        double energyMwh = Grids.orElse(storage.getEnergyMwh(), Double.POSITIVE_INFINITY);
        Double finalMwh = storage.getFinalMwh();
        if (storage.getMinMwh() > energyMwh) {
            problems.error(storage, GridPackage.Literals.STORAGE__MIN_MWH, "min_mwh is above energy_mwh. Lower it.");
        } else if (!storage.isCyclic() && storage.getInitialMwh() < storage.getMinMwh()) {
            problems.error(
                    storage,
                    GridPackage.Literals.STORAGE__INITIAL_MWH,
                    "initial_mwh is below min_mwh. Raise it, or make the storage cyclic.");
        } else if (storage.isFreeEnd() && (finalMwh != null || storage.isCyclic())) {
            problems.error(
                    storage,
                    GridPackage.Literals.STORAGE__FREE_END,
                    "Its end is free, so it can be neither cyclic nor have a final_mwh. Keep one of the three.");
        } else if (finalMwh != null && storage.isCyclic()) {
            problems.error(
                    storage,
                    GridPackage.Literals.STORAGE__FINAL_MWH,
                    "Cyclic storage ends where it begins. Empty final_mwh, or switch cyclic off.");
        } else if (finalMwh != null && (finalMwh > energyMwh || finalMwh < storage.getMinMwh())) {
            problems.error(
                    storage,
                    GridPackage.Literals.STORAGE__FINAL_MWH,
                    "final_mwh is outside min_mwh and energy_mwh. Put it between them.");
        }
    }

    private static void checkFuel(Grid grid, Generator generator, Problems problems) {
        boolean named = Grids.fuelOf(grid, generator).isPresent();
        if (Grids.burnsFuel(generator) && !named) {
            List<String> fuels = grid.getFuels().stream().map(Metamodel::idOf).toList();
            String fuel = Objects.requireNonNullElse(generator.getFuel(), "");
            problems.error(
                    generator,
                    GridPackage.Literals.GENERATOR__FUEL,
                    "It states how much it burns, but there is no fuel " + Wording.quote(fuel)
                            + " to give that a price. "
                            + (fuels.isEmpty() ? "Add it to the fuels." : Wording.suggest(fuel, fuels)));
        } else if (named
                && !Grids.burnsFuel(generator)
                && Grids.fuelOf(grid, generator)
                        .filter(it -> it.getPrice() > 0 || it.getPriceSeries() != null)
                        .isPresent()) {
            problems.warning(
                    generator,
                    GridPackage.Literals.GENERATOR__HEAT_RATE,
                    "It has no heat_rate, so the price of its fuel costs it nothing. Give it one.");
        }
    }

    private static void checkLimits(Generator generator, Problems problems) {
        Double maxMw = generator.getMaxMw();
        if (maxMw == null && (generator.getAvailableShare() != 1 || generator.getAvailableShareSeries() != null)) {
            problems.error(
                    generator,
                    GridPackage.Literals.GENERATOR__MAX_MW,
                    "available_share is a share of max_mw, which is missing. Give it a capacity.");
            return;
        }
        if (maxMw == null && generator.getAvailableMw() == null && generator.getAvailableMwSeries() == null) {
            problems.error(generator, GridPackage.Literals.GENERATOR__MAX_MW, "max_mw is missing. Give it a capacity.");
        } else if (maxMw != null && generator.getMinMw() > maxMw) {
            problems.error(
                    generator,
                    GridPackage.Literals.GENERATOR__MIN_MW,
                    "min_mw is " + Numbers.brief(generator.getMinMw()) + ", above its max_mw of " + Numbers.brief(maxMw)
                            + ". Lower min_mw or raise max_mw.");
        }
    }

    private static void checkOffer(Generator generator, Problems problems) {
        List<OfferStep> steps = generator.getOfferSteps();
        if (steps.isEmpty() || steps.stream().anyMatch(it -> it.getUpToMw() == null)) {
            return;
        }
        steps.stream()
                .filter(it -> it.getPricePerMwh() == null && it.getHeatRate() == null)
                .forEach(it -> problems.error(
                        it,
                        GridPackage.Literals.OFFER_STEP__PRICE_PER_MWH,
                        "price_per_mwh is missing. Give it a value, or give the step a heat_rate."));
        for (int i = 1; i < steps.size(); i++) {
            OfferStep before = steps.get(i - 1);
            OfferStep step = steps.get(i);
            if (step.getUpToMw() <= before.getUpToMw()) {
                problems.error(
                        step,
                        GridPackage.Literals.OFFER_STEP__UP_TO_MW,
                        "It ends at " + Numbers.brief(step.getUpToMw())
                                + " MW, no later than the step before it. Put the steps in rising order of output.");
            } else if (Grids.orElse(step.getHeatRate(), 0) < Grids.orElse(before.getHeatRate(), 0)) {
                problems.error(
                        step,
                        GridPackage.Literals.OFFER_STEP__HEAT_RATE,
                        "Its heat rate is below that of the step before it, so the cost is not convex. Give marginal"
                                + " heat rates, not mean ones, or merge the two steps.");
            } else if (Grids.orElse(step.getPricePerMwh(), 0) < Grids.orElse(before.getPricePerMwh(), 0)) {
                problems.error(
                        step,
                        GridPackage.Literals.OFFER_STEP__PRICE_PER_MWH,
                        "Its price falls from " + Numbers.brief(Grids.orElse(before.getPricePerMwh(), 0)) + " to "
                                + Numbers.brief(Grids.orElse(step.getPricePerMwh(), 0))
                                + ", so the cost is not convex. Raise it, or merge the two steps.");
            }
        }
        Double maxMw = generator.getMaxMw();
        double offeredMw = steps.get(steps.size() - 1).getUpToMw();
        if (maxMw == null || offeredMw < maxMw) {
            problems.error(
                    generator,
                    GridPackage.Literals.GENERATOR__MAX_MW,
                    "Its offer ends at " + Numbers.brief(offeredMw)
                            + " MW. Set max_mw to that or less, or extend the last step to max_mw.");
        }
    }
}
