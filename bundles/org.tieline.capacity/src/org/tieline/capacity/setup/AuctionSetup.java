package org.tieline.capacity.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tieline.adequacy.setup.Remarks;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.capacity.auction.AuctionClearing;
import org.tieline.capacity.auction.CapacityDemand;
import org.tieline.capacity.auction.NestedAuction;
import org.tieline.capacity.settings.CapacityArea;
import org.tieline.capacity.settings.CapacityAuctionStudy;
import org.tieline.capacity.settings.CapacityDemandPoint;
import org.tieline.capacity.settings.CapacityOffer;
import org.tieline.capacity.settings.SettingsPackage.Literals;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.meta.Metamodel;
import org.tieline.study.RunOptions;

/** Reads a study into the auction that is to be cleared. */
public final class AuctionSetup {
    private final CapacityAuctionStudy study;
    private final ModelData data;
    private final AreaTree tree;
    private final Remarks remarks = new Remarks();
    private final Optional<FleetOffers> fleetOffers;

    public AuctionSetup(CapacityAuctionStudy study, ModelData data) {
        this.study = study;
        this.data = data;
        this.tree = new AreaTree(study);
        tree.areas().stream().filter(area -> pointsOf(study, area).isEmpty()).forEach(this::requireCurveParameters);
        this.fleetOffers =
                gridOffers(study) ? Optional.of(new FleetOffers(study, data, tree, remarks)) : Optional.empty();
        if (fleetOffers.isEmpty()) {
            warnOfIdleSettings();
        }
    }

    public static boolean gridOffers(CapacityAuctionStudy study) {
        return study.getAdequacyStudy() != null || study.getCapacityOffers().isEmpty();
    }

    /** Those that are complete, by rising MW and then by falling price. */
    public static List<CapacityDemandPoint> pointsOf(CapacityAuctionStudy study, CapacityArea area) {
        return study.getCapacityDemandPoints().stream()
                .filter(it -> it.getArea() == area && it.getMw() != null && it.getPricePerMwDay() != null)
                .sorted(Comparator.comparingDouble(CapacityDemandPoint::getMw)
                        .thenComparingDouble(it -> -it.getPricePerMwDay()))
                .toList();
    }

    private void requireCurveParameters(CapacityArea area) {
        EObject place = area.eContainer() == null ? study : area;
        if (Double.isNaN(netCone(area))) {
            throw data.error(
                    place, "It has no demand curve. Give it capacity_demand_points, or set net_cone_per_mw_day.");
        }
        if (area.getRequirementMw() == null && !gridOffers(study)) {
            throw data.error(place, "It has no demand curve. Give it capacity_demand_points, or set requirement_mw.");
        }
        if (cone(area) < netCone(area)) {
            throw data.error(
                    place,
                    "Its cone_per_mw_day is below its net_cone_per_mw_day, which is the cost after earnings. Raise"
                            + " it.");
        }
    }

    private void warnOfIdleSettings() {
        remarks.warnOf(
                Stream.<EStructuralFeature>of(
                                Literals.CAPACITY_AUCTION_STUDY__EARNINGS_STUDY,
                                Literals.CAPACITY_AUCTION_STUDY__ACCREDITATION,
                                Literals.CAPACITY_AUCTION_STUDY__MARGINAL_MW,
                                Literals.CAPACITY_AUCTION_STUDY__LOCAL_TARGET_SHARE,
                                Literals.CAPACITY_AUCTION_STUDY__AVOIDABLE_COSTS)
                        .filter(study::eIsSet)
                        .map(Metamodel::key)
                        .toList(),
                "The grid does not offer, so the study leaves out %s. Set adequacy_study to use them.");
    }

    private double netCone(CapacityArea area) {
        return Grids.orElse(area.getNetConePerMwDay(), Grids.orElse(study.getNetConePerMwDay(), Double.NaN));
    }

    private double cone(CapacityArea area) {
        return Grids.orElse(area.getConePerMwDay(), Grids.orElse(study.getConePerMwDay(), netCone(area)));
    }

    /** Makes the adequacy run and the market run, if the grid offers. */
    public Optional<AccreditedFleet> accredit(RunOptions options) {
        return fleetOffers.map(it -> it.run(options));
    }

    /** The offers of the fleet come first. */
    public NestedAuction auction(Optional<AccreditedFleet> fleet) {
        List<NestedAuction.Offer> offers = new ArrayList<>();
        fleet.ifPresent(all -> all.units().forEach(unit -> offers.add(unit.offer())));
        for (CapacityOffer it : study.getCapacityOffers()) {
            offers.add(new NestedAuction.Offer(
                    it.getId(),
                    tree.areas().indexOf(it.getArea()),
                    it.getMw(),
                    it.getPricePerMwDay(),
                    it.getMinMw(),
                    Grids.orElse(it.getCapPerMwDay(), Double.NaN),
                    Objects.toString(it.getOwner(), "").strip(),
                    Objects.toString(it.getFuel(), "").strip()));
        }
        List<NestedAuction.Area> areas = Tabulate.list(tree.areas().size(), index -> area(index, fleet));
        for (int index = 0; index < areas.size(); index++) {
            int parent = index;
            double withinMw = Aggregate.sum(areas, it -> it.parent() == parent ? it.peakLoadMw() : 0);
            if (withinMw > areas.get(index).peakLoadMw() + AuctionClearing.NIL_MW) {
                throw data.error(
                        tree.areas().get(index),
                        "Its peak_load_mw is below that of the areas within it, which it includes. Raise it.");
            }
        }
        return new NestedAuction(areas, offers);
    }

    private NestedAuction.Area area(int index, Optional<AccreditedFleet> fleet) {
        CapacityArea area = tree.areas().get(index);
        List<CapacityDemandPoint> points = pointsOf(study, area);
        double derivedMw = fleet.map(it -> it.requirements().get(index).mw()).orElse(Double.NaN);
        double requirementMw = Grids.orElse(area.getRequirementMw(), derivedMw);
        if (fleet.isPresent() && (!points.isEmpty() || area.getRequirementMw() != null)) {
            remarks.warnings()
                    .add("The demand of " + Wording.quote(area.getId())
                            + " is given, while the credits come from the adequacy run. If it rests on other"
                            + " credits, the auction buys the wrong amount.");
        }
        if (!points.isEmpty()
                && (area.getShiftMw() != 0 || area.getNetConePerMwDay() != null || area.getConePerMwDay() != null)) {
            remarks.warnings()
                    .add("The curve of " + Wording.quote(area.getId())
                            + " is given by its points, so its shift and costs of new entry are not used.");
        }
        CapacityDemand demand = points.isEmpty()
                ? CurveShapes.of(study.getCurveShape(), requirementMw, area.getShiftMw(), cone(area), netCone(area))
                : new CapacityDemand(
                        points.stream()
                                .map(it -> new CapacityDemand.Point(it.getMw(), it.getPricePerMwDay()))
                                .toList(),
                        false);
        double floor = Grids.orElse(study.getPriceFloorPerMwDay(), 0);
        return new NestedAuction.Area(
                area.getId(),
                tree.areas().indexOf(area.getParent()),
                Grids.orElse(area.getImportLimitMw(), 0),
                demand.within(
                        floor,
                        Grids.orElse(study.getPriceCapPerMwDay(), Double.POSITIVE_INFINITY),
                        index == 0 && floor > 0),
                Grids.orElse(
                        area.getPeakLoadMw(),
                        fleet.map(it -> it.requirements().get(index).peakLoadMw())
                                .orElse(Double.NaN)),
                requirementMw);
    }

    public Remarks remarks() {
        return remarks;
    }
}
