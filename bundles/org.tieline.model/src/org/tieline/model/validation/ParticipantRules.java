package org.tieline.model.validation;

import java.util.List;
import org.tieline.base.Numbers;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.OfferStep;
import org.tieline.model.grid.Storage;

/** Rules for generators and storage. */
final class ParticipantRules {
    private ParticipantRules() {}

    static void check(Grid grid, Problems problems) {
        for (Generator generator : grid.getGenerators()) {
            checkLimits(generator, problems);
            checkOffer(generator, problems);
            CommitmentRules.check(generator, problems);
        }
        for (Storage storage : grid.getStorage()) {
            Double energyMwh = storage.getEnergyMwh();
            if (energyMwh != null && storage.getInitialMwh() > energyMwh) {
                problems.error(
                        storage,
                        GridPackage.Literals.STORAGE__INITIAL_MWH,
                        "initial_mwh is " + Numbers.brief(storage.getInitialMwh()) + ", more than the "
                                + Numbers.brief(energyMwh) + " MWh that it holds. Lower it, or raise energy_mwh.");
            }
        }
    }

    private static void checkLimits(Generator generator, Problems problems) {
        Double maxMw = generator.getMaxMw();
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
        if (steps.isEmpty() || steps.stream().anyMatch(it -> it.getUpToMw() == null || it.getPricePerMwh() == null)) {
            return;
        }
        for (int i = 1; i < steps.size(); i++) {
            OfferStep before = steps.get(i - 1);
            OfferStep step = steps.get(i);
            if (step.getUpToMw() <= before.getUpToMw()) {
                problems.error(
                        step,
                        GridPackage.Literals.OFFER_STEP__UP_TO_MW,
                        "It ends at " + Numbers.brief(step.getUpToMw())
                                + " MW, no later than the step before it. Put the steps in rising order of output.");
            } else if (step.getPricePerMwh() < before.getPricePerMwh()) {
                problems.error(
                        step,
                        GridPackage.Literals.OFFER_STEP__PRICE_PER_MWH,
                        "Its price falls from " + Numbers.brief(before.getPricePerMwh()) + " to "
                                + Numbers.brief(step.getPricePerMwh())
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
