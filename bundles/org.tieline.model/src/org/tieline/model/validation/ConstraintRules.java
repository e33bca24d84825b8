package org.tieline.model.validation;

import org.tieline.model.Grids;
import org.tieline.model.grid.Contingency;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Limit;
import org.tieline.model.grid.Link;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.PlannedOutage;
import org.tieline.model.grid.Storage;
import org.tieline.model.meta.Metamodel;

/** Rules for limits, planned outages, contingencies and hubs. */
final class ConstraintRules {
    private ConstraintRules() {}

    static void check(Grid grid, Problems problems) {
        grid.getLimits().forEach(limit -> check(limit, problems));
        for (PlannedOutage outage : grid.getPlannedOutages()) {
            if (outage.getElement() instanceof Generator || outage.getElement() instanceof Load) {
                problems.error(
                        outage,
                        GridPackage.Literals.PLANNED_OUTAGE__ELEMENT,
                        "It is of " + Metamodel.describe(outage.getElement())
                                + ". Name a branch or a storage unit. A generator has its own list of outages.");
            }
        }
        for (Contingency contingency : grid.getContingencies()) {
            if (contingency.getElements().isEmpty()
                    || contingency.getElements().stream().anyMatch(it -> it instanceof Load || it instanceof Storage)) {
                problems.error(
                        contingency,
                        GridPackage.Literals.CONTINGENCY__ELEMENTS,
                        "List one or more lines, transformers, links or generators, and nothing else.");
            }
        }
        grid.getHubs().stream()
                .filter(hub -> hub.getBuses().isEmpty())
                .forEach(hub ->
                        problems.error(hub, GridPackage.Literals.HUB__BUSES, "It has no buses. List at least one."));
        for (Link link : grid.getLinks()) {
            if (link.getEfficiency() < 1
                    && link.getRatingMwSeries() == null
                    && Double.isInfinite(Grids.maxFlowMw(link) - Grids.minFlowMw(link))
                    && Grids.minFlowMw(link) < 0
                    && Grids.maxFlowMw(link) > 0) {
                problems.error(
                        link,
                        GridPackage.Literals.BRANCH__RATING_MW,
                        "A link that has losses and runs both ways needs a limit. Give it a rating_mw.");
            }
        }
    }

    private static void check(Limit limit, Problems problems) {
        Double min = limit.getMin();
        Double max = limit.getMax();
        if (limit.getLimitTerms().isEmpty()) {
            problems.error(
                    limit,
                    GridPackage.Literals.LIMIT__LIMIT_TERMS,
                    "It has no terms. Add one to limit_terms for each element that it limits.");
        } else if (min == null && max == null && limit.getMinSeries() == null && limit.getMaxSeries() == null) {
            problems.warning(
                    limit, GridPackage.Literals.LIMIT__MAX, "It has neither min nor max, so its sum is only reported.");
        } else if (min != null && max != null && min > max) {
            problems.error(limit, GridPackage.Literals.LIMIT__MIN, "min is above max. Swap or correct them.");
        }
    }
}
