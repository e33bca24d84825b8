package org.tieline.capacity;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.capacity.settings.AvoidableCost;
import org.tieline.capacity.settings.CapacityArea;
import org.tieline.capacity.settings.CapacityAuctionStudy;
import org.tieline.capacity.settings.CapacityDemandPoint;
import org.tieline.capacity.settings.CapacityOffer;
import org.tieline.capacity.settings.SettingsPackage.Literals;
import org.tieline.capacity.setup.AuctionSetup;
import org.tieline.capacity.setup.FleetOffers;
import org.tieline.clearing.settings.ProductionRun;
import org.tieline.model.Grids;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Zone;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.validation.Problems;

/** What the areas, curves and offers of an auction must keep to. */
record CapacityRules(CapacityAuctionStudy study, Problems problems) {
    void check() {
        checkNesting();
        study.getCapacityAreas().forEach(this::checkCurve);
        study.getCapacityDemandPoints()
                .forEach(it -> requireOwn(it, it.getArea(), Literals.CAPACITY_DEMAND_POINT__AREA));
        for (CapacityOffer offer : study.getCapacityOffers()) {
            requireOwn(offer, offer.getArea(), Literals.CAPACITY_OFFER__AREA);
            if (offer.getMinMw() > Grids.orElse(offer.getMw(), Double.POSITIVE_INFINITY)) {
                problems.error(offer, Literals.CAPACITY_OFFER__MIN_MW, "Its min_mw is above its mw. Lower it.");
            }
        }
        if (Grids.orElse(study.getPriceFloorPerMwDay(), 0)
                > Grids.orElse(study.getPriceCapPerMwDay(), Double.POSITIVE_INFINITY)) {
            problems.error(
                    study,
                    Literals.CAPACITY_AUCTION_STUDY__PRICE_FLOOR_PER_MW_DAY,
                    "The price floor is above the price cap. Lower it.");
        }
        if (study.getEarningsStudy() != null && !(study.getEarningsStudy() instanceof ProductionRun)) {
            problems.error(
                    study,
                    Literals.CAPACITY_AUCTION_STUDY__EARNINGS_STUDY,
                    "earnings_study gives no profits. Choose a dispatch, commitment or market study.");
        }
        checkCosts();
    }

    private void requireOwn(EObject user, @Nullable CapacityArea area, EReference field) {
        if (area != null && area.eContainer() != study) {
            problems.error(user, field, Metamodel.describe(area) + " is in another study. Choose an area of this one.");
        }
    }

    private void checkNesting() {
        List<CapacityArea> tops = study.getCapacityAreas().stream()
                .filter(it -> it.getParent() == null)
                .toList();
        tops.stream()
                .skip(1)
                .forEach(it -> problems.error(
                        it,
                        Literals.CAPACITY_AREA__PARENT,
                        "Neither it nor " + Metamodel.describe(tops.get(0))
                                + " has a parent. Put all areas within one."));
        Set<Zone> taken = new HashSet<>();
        for (CapacityArea area : study.getCapacityAreas()) {
            requireOwn(area, area.getParent(), Literals.CAPACITY_AREA__PARENT);
            Set<CapacityArea> chain = new LinkedHashSet<>();
            CapacityArea next = area;
            while (next != null && chain.add(next)) {
                next = next.getParent();
            }
            if (next == area) {
                problems.error(
                        area,
                        Literals.CAPACITY_AREA__PARENT,
                        "The areas "
                                + Wording.list(
                                        chain.stream().map(Metamodel::idOf).toList())
                                + " form a cycle. Change one parent.");
            }
            checkImports(area);
            area.getZones().stream()
                    .filter(zone -> !taken.add(zone))
                    .forEach(zone -> problems.error(
                            area,
                            Literals.CAPACITY_AREA__ZONES,
                            "Another area names " + Metamodel.describe(zone) + " too. Keep it in the smallest alone."));
        }
    }

    private void checkImports(CapacityArea area) {
        if (area.getParent() != null && area.getImportLimitMw() == null) {
            problems.error(
                    area,
                    Literals.CAPACITY_AREA__IMPORT_LIMIT_MW,
                    "It has a parent and no import limit. Set import_limit_mw, to 0 if it can import nothing.");
        } else if (area.getParent() == null && Grids.orElse(area.getImportLimitMw(), 0) > 0) {
            problems.error(
                    area,
                    Literals.CAPACITY_AREA__IMPORT_LIMIT_MW,
                    "It has an import limit and no parent. Set parent, or give its imports as offers.");
        }
    }

    private void checkCurve(CapacityArea area) {
        List<CapacityDemandPoint> points = AuctionSetup.pointsOf(study, area);
        for (int at = 1; at < points.size(); at++) {
            CapacityDemandPoint left = points.get(at - 1);
            CapacityDemandPoint right = points.get(at);
            if (right.getPricePerMwDay() > left.getPricePerMwDay()) {
                problems.error(
                        right,
                        Literals.CAPACITY_DEMAND_POINT__PRICE_PER_MW_DAY,
                        "The demand curve of " + Metamodel.describe(area) + " rises from "
                                + Numbers.brief(left.getPricePerMwDay()) + " to "
                                + Numbers.brief(right.getPricePerMwDay()) + " at " + Numbers.brief(right.getMw())
                                + " MW. Give it prices that fall as the MW grow.");
            }
        }
    }

    private void checkCosts() {
        Set<Object> seen = new HashSet<>();
        for (AvoidableCost cost : study.getAvoidableCosts()) {
            List<Object> named = new ArrayList<>(cost.getResources());
            if (!FleetOffers.key(cost.getFuel()).isEmpty()) {
                named.add(FleetOffers.key(cost.getFuel()));
            }
            if (named.isEmpty() || named.stream().anyMatch(Load.class::isInstance)) {
                problems.error(cost, null, "Give it a fuel, or generators and storage as its resources.");
            }
            if (named.stream().anyMatch(it -> !seen.add(it))) {
                problems.error(cost, null, "An earlier row names the same fuel or resource. Remove one.");
            }
        }
    }
}
