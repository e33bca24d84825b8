package org.tieline.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tieline.base.Numbers;
import org.tieline.model.Grids;
import org.tieline.model.grid.AcBranch;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Link;
import org.tieline.model.grid.Transfer;
import org.tieline.model.grid.Zone;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Study;

/** Rules for buses and branches. */
final class NetworkRules {
    /** Below this the susceptance swamps its neighbours', and flows lose the digits that the checks ask for. */
    private static final double LEAST_REACTANCE_PU = 1e-9;

    private NetworkRules() {}

    static void check(Grid grid, List<Study> studies, Problems problems) {
        boolean gridless = !studies.isEmpty() && studies.stream().allMatch(it -> Metamodel.isGridless(it.eClass()));
        if (grid.getBuses().isEmpty() && !gridless) {
            problems.error(grid, GridPackage.Literals.GRID__BUSES, "It has no buses. Add at least one.");
        }
        checkTransfers(grid, problems);
        for (Branch branch : Grids.branches(grid)) {
            if (branch.getFrom() != null && branch.getFrom() == branch.getTo()) {
                problems.error(
                        branch,
                        GridPackage.Literals.BRANCH__TO,
                        "Both its ends are at " + Metamodel.describe(branch.getFrom())
                                + ". Connect it to another bus, or remove it.");
            }
            if (branch instanceof AcBranch ac) {
                check(ac, problems);
            } else if (branch instanceof Link link && Grids.minFlowMw(link) > Grids.maxFlowMw(link)) {
                problems.error(
                        link,
                        GridPackage.Literals.LINK__MIN_MW,
                        "No flow lies within min_mw, max_mw and rating_mw together. Widen one of them.");
            }
        }
    }

    private static void check(AcBranch branch, Problems problems) {
        Double reactancePu = branch.getReactancePu();
        if (branch.isInService() && reactancePu != null && Math.abs(reactancePu) < LEAST_REACTANCE_PU) {
            problems.error(
                    branch,
                    GridPackage.Literals.AC_BRANCH__REACTANCE_PU,
                    "Its reactance is " + Numbers.brief(reactancePu)
                            + ", so its flow is not defined. Give it a small one such as 0.0001, or merge its two"
                            + " buses.");
        }
        Double minAngleDeg = branch.getMinAngleDeg();
        Double maxAngleDeg = branch.getMaxAngleDeg();
        if (minAngleDeg != null && maxAngleDeg != null && minAngleDeg > maxAngleDeg) {
            problems.error(
                    branch,
                    GridPackage.Literals.AC_BRANCH__MIN_ANGLE_DEG,
                    "min_angle_deg is above max_angle_deg. Swap or correct them.");
        }
        Double ratingMw = branch.getRatingMw();
        if (branch.isInService() && ratingMw != null && ratingMw == 0) {
            problems.warning(
                    branch,
                    GridPackage.Literals.BRANCH__RATING_MW,
                    "A rating of 0 allows no flow at all. For no limit, leave rating_mw empty.");
        }
    }

    private static void checkTransfers(Grid grid, Problems problems) {
        Set<Set<Zone>> pairs = new HashSet<>();
        for (Transfer transfer : grid.getTransfers()) {
            if (transfer.getFrom() == null || transfer.getTo() == null) {
                continue;
            }
            if (transfer.getFrom() == transfer.getTo()) {
                problems.error(
                        transfer, GridPackage.Literals.TRANSFER__TO, "Both its ends are in one zone. Choose another.");
            } else if (!pairs.add(Set.of(transfer.getFrom(), transfer.getTo()))) {
                problems.error(
                        transfer,
                        GridPackage.Literals.TRANSFER__TO,
                        "Another transfer joins the same zones. Merge the two.");
            }
        }
    }
}
