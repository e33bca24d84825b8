package org.tieline.capacity.report;

import java.util.List;
import org.tieline.adequacy.setup.Remarks;
import org.tieline.adequacy.system.Estimate;
import org.tieline.adequacy.system.ReliabilityIndex;
import org.tieline.base.Numbers;
import org.tieline.capacity.auction.ClearedAuction;
import org.tieline.capacity.auction.NestedAuction;
import org.tieline.capacity.setup.AccreditedFleet;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Rows;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** Shows each step from the grid to its offers, and the risk of the fleet that has cleared. */
record FleetExhibits(AccreditedFleet fleet, ClearedAuction cleared, Exhibits out) {
    /** A tenth of the first slope of PJM's curves. */
    private static final double NOTABLE_ERROR_SHARE = 0.0025;

    void addRisk(Remarks remarks) {
        Estimate risk = fleet.riskOf().apply(cleared);
        out.metric(
                "requirement_mw",
                "Requirement",
                Units.MW,
                cleared.auction().areas().get(0).requirementMw());
        List<ReliabilityIndex> indices =
                List.of(ReliabilityIndex.DAYS, ReliabilityIndex.HOURS, ReliabilityIndex.ENERGY);
        indices.forEach(it -> out.metric(it.key(), it.label() + " a year, of what cleared", it.unit(), risk.mean(it)));
        out.table("cleared_risk", "Risk of the fleet that cleared", indices)
                .about("Per year, if all that does not clear closes.")
                .text("index", "Index", it -> it.label() + ", " + it.unit())
                .number("mean", "Mean", "", risk::mean)
                .number("standard_error", "Standard error", "", risk::error)
                .number("target", "Target", "", it -> it == fleet.index() ? fleet.target() : Double.NaN)
                .build();
        AccreditedFleet.Requirement whole = fleet.requirements().get(0);
        if (whole.errorMw() > NOTABLE_ERROR_SHARE * whole.mw()) {
            remarks.warnings()
                    .add("The requirement has a standard error of " + Math.round(whole.errorMw())
                            + " MW, which is enough to move the price. Raise samples.");
        }
        if (risk.mean(fleet.index()) > fleet.target()) {
            remarks.warnings()
                    .add("The fleet that clears misses the target: its "
                            + fleet.index().key() + " is " + Numbers.brief(risk.mean(fleet.index()))
                            + " a year, against " + Numbers.brief(fleet.target()) + ".");
        }
    }

    void addChain() {
        Table classes = out.table("class_ratings", "Step 1, ratings by class", fleet.classes())
                .about("The firm capacity that does as much for reliability as one installed MW, with its 95%"
                        + " interval. The system is first brought to its target.")
                .text("class", "Class", AccreditedFleet.ClassRating::id)
                .total("installed_mw", "Installed", Units.MW, AccreditedFleet.ClassRating::installedMw)
                .number("rating", "Rating", Units.SHARE, AccreditedFleet.ClassRating::share)
                .number("rating_low", "Lowest", Units.SHARE, AccreditedFleet.ClassRating::lowShare)
                .number("rating_high", "Highest", Units.SHARE, AccreditedFleet.ClassRating::highShare)
                .build();
        out.bars("Ratings by class", classes, "class", List.of("rating"), "Rating");
        addRequirements();
        addOffers();
        out.checks().addAll(fleet.checks());
    }

    private void addRequirements() {
        Rows<AccreditedFleet.Requirement> each = new Rows<>(fleet.requirements());
        Column.OfNumber peak =
                each.number("peak_load_mw", "Load at the peak", Units.MW, AccreditedFleet.Requirement::peakLoadMw);
        Column.OfNumber accredited =
                each.number("accredited_mw", "Accredited fleet", Units.MW, AccreditedFleet.Requirement::accreditedMw);
        Column.OfNumber firm =
                each.number("firm_mw", "Firm capacity lacking", Units.MW, AccreditedFleet.Requirement::firmMw);
        Column.OfNumber required = Column.derived("requirement_mw", "Requirement", Units.MW, accredited.plus(firm));
        out.table("area_requirements", "Step 2, requirements", cleared.auction().areas())
                .about("The accredited fleet, plus the firm capacity that brings it to the target. For an area within"
                        + " another, that is the import that it needs (CETO). A requirement below the peak is"
                        + " usual with marginal credits.")
                .text("id", "Area", NestedAuction.Area::id)
                .add(peak, accredited, firm, required)
                .add(each.number("standard_error_mw", "Standard error", Units.MW, AccreditedFleet.Requirement::errorMw))
                .add(Column.derived("requirement_per_peak", "Per MW of peak (FPR)", "factor", required.over(peak)))
                .build();
    }

    private void addOffers() {
        Rows<AccreditedFleet.Member> each = new Rows<>(fleet.units());
        Column.OfNumber installed =
                each.total("installed_mw", "Installed", Units.MW, AccreditedFleet.Member::installedMw);
        Column.OfNumber rating =
                each.number("class_rating", "Class rating", Units.SHARE, AccreditedFleet.Member::classShare);
        Column.OfNumber own = each.number("adjustment", "Own adjustment", "factor", AccreditedFleet.Member::adjustment);
        out.table("derived_offers", "Step 3, offers", fleet.units())
                .about("The cost-based offer is the avoidable cost less the earnings, and at least 0, per accredited"
                        + " MW and day. The offer adds any markup.")
                .text("id", "Resource", it -> it.offer().id())
                .text("class", "Class", it -> it.offer().fuel())
                .add(
                        installed,
                        rating,
                        own,
                        Column.derivedTotal(
                                "accredited_mw",
                                "Accredited",
                                Units.MW,
                                installed.times(rating).times(own)))
                .total("avoidable_cost", "Avoidable cost", Units.MONEY, AccreditedFleet.Member::costPerYear)
                .total("earnings", "Earnings", Units.MONEY, AccreditedFleet.Member::earningsPerYear)
                .number(
                        "cap_per_mw_day",
                        "Cost-based offer",
                        AuctionReport.PRICE,
                        it -> it.offer().mw() > 0 ? it.offer().capPerMwDay() : Double.NaN)
                .number(
                        "offer_per_mw_day",
                        "Offer",
                        AuctionReport.PRICE,
                        it -> it.offer().mw() > 0 ? it.offer().pricePerMwDay() : Double.NaN)
                .build();
    }
}
