package org.tieline.capacity.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.adequacy.setup.Remarks;
import org.tieline.base.Aggregate;
import org.tieline.base.Numbers;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.capacity.auction.CapacityDemand;
import org.tieline.capacity.auction.ClearedAuction;
import org.tieline.capacity.auction.NestedAuction;
import org.tieline.capacity.auction.PivotalScreen;
import org.tieline.capacity.settings.CapacityAuctionStudy;
import org.tieline.capacity.setup.AccreditedFleet;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Rows;
import org.tieline.study.result.Status;
import org.tieline.study.result.StudyResult;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** The result of an auction, with its awards and who earns and pays what. */
public final class AuctionReport {
    static final String PRICE = "¤/MW-day";
    private static final int MOST_CHARTED = 15;
    private static final double CENT = 0.01;
    private static final String OPEN_END = """
        The demand curve of %s ends at %s, and the price is below that, as nothing is demanded past its last point. \
        If that is meant as a floor, set price_floor_per_mw_day.\
        """;

    private final CapacityAuctionStudy study;
    private final ClearedAuction cleared;
    private final List<NestedAuction.Area> areas;
    private final List<NestedAuction.Offer> offers;
    private final Remarks remarks;
    private final Exhibits out = new Exhibits();

    public AuctionReport(CapacityAuctionStudy study, ClearedAuction cleared, Remarks remarks) {
        this.study = study;
        this.cleared = cleared;
        this.areas = cleared.auction().areas();
        this.offers = cleared.auction().offers();
        this.remarks = remarks;
    }

    /** @param capped the same auction with the offers of pivotal sellers capped */
    public StudyResult result(Optional<AccreditedFleet> fleet, PivotalScreen screen, ClearedAuction capped) {
        Table prices = addPrices(capped);
        CurveExhibits.add(cleared, out);
        Table awards = addAwards();
        out.metric("price_per_mw_day", "Price in " + areas.get(0).id(), PRICE, cleared.pricesPerMwDay()[0]);
        out.metric(
                "highest_price_per_mw_day",
                "Highest price of any area",
                PRICE,
                Aggregate.max(areas.size(), area -> cleared.pricesPerMwDay()[area]));
        Metric clearedMw = out.metric("cleared_mw", "Cleared", Units.MW, awards.sum("cleared_mw"));
        Metric payment = out.metric("load_payment", "Paid by load in the year", Units.MONEY, awards.sum("revenue"));
        fleet.ifPresent(it -> new FleetExhibits(it, cleared, out).addRisk(remarks));
        out.metric("offered_mw", "Offered", Units.MW, awards.sum("offered_mw"));
        out.metric("capped_price_per_mw_day", "Price with pivotal sellers capped", PRICE, capped.pricesPerMwDay()[0]);
        out.metric(
                "capped_load_payment",
                "Paid by load with pivotal sellers capped",
                Units.MONEY,
                study.getDeliveryDays() * capped.paymentPerDay());
        new LoadCharges(cleared, study.getDeliveryDays()).add(out, payment, remarks);
        addRevenue("owner", NestedAuction.Offer::seller);
        addRevenue("fuel", it -> it.fuel().isEmpty() ? "not stated" : it.fuel());
        addUncovered(fleet.map(AccreditedFleet::units).orElse(List.of()));
        addScreen(screen);
        fleet.ifPresent(it -> new FleetExhibits(it, cleared, out).addChain());
        out.bars("Price by area", prices, "id", List.of("price_per_mw_day", "capped_price_per_mw_day"), "Price");
        out.check(
                "awards_add_up",
                "The awards add up to what the top area clears.",
                Units.MW,
                clearedMw,
                Formula.of(cleared.clearedMw()[0]),
                AuctionChecks.TOLERANCE_MW);
        AuctionChecks.add(cleared, out);
        remark(screen);
        return StudyResult.titled("Capacity auction", out)
                .method(AuctionWords.method(study, fleet.isPresent()))
                .assumptions(remarks.assumptions())
                .alarms(alarms())
                .warnings(remarks.warnings())
                .build(
                        Status.COMPLETE,
                        "Cleared " + Wording.count(offers.size(), "offer") + " in "
                                + Wording.count(areas.size(), "area") + " exactly, without a solver.");
    }

    private Table addPrices(ClearedAuction capped) {
        double[] clearedMw = cleared.clearedMw();
        double[] offeredMw =
                cleared.auction().sumByArea(offer -> offers.get(offer).mw());
        return out.table("area_prices", "Prices by area", areas.size())
                .about("The MW of an area include those of the areas within it, so do not add them up. The adder is"
                        + " over the price of its parent.")
                .text("id", "Area", area -> areas.get(area).id())
                .number("price_per_mw_day", "Price", PRICE, area -> cleared.pricesPerMwDay()[area])
                .number("cleared_mw", "Cleared", Units.MW, area -> clearedMw[area])
                .number("offered_mw", "Offered", Units.MW, area -> offeredMw[area])
                .number("adder_per_mw_day", "Adder", PRICE, cleared::adderPerMwDay)
                .number("capped_price_per_mw_day", "With caps", PRICE, area -> capped.pricesPerMwDay()[area])
                .number(
                        "import_limit_mw",
                        "Import limit",
                        Units.MW,
                        area -> area == 0 ? Double.NaN : areas.get(area).importLimitMw())
                .text(
                        "parent",
                        "Parent",
                        area -> area == 0
                                ? ""
                                : areas.get(areas.get(area).parent()).id())
                .build();
    }

    private Table addAwards() {
        Rows<NestedAuction.Offer> each = new Rows<>(offers);
        Column.OfNumber mw = Column.total("cleared_mw", "Cleared", Units.MW, offer -> cleared.awardsMw()[offer]);
        Column.OfNumber wholeMw = Column.total("make_whole_mw", "Made whole", Units.MW, cleared::makeWholeMw);
        Column.OfNumber price = Column.number("price_per_mw_day", "Price", PRICE, cleared::priceOfOffer);
        return out.table("awards", "Awards", offers)
                .about("Each offer is paid the price of its area for every day of the year, on what clears and on the"
                        + " rest of a minimum block.")
                .text("id", "Offer", NestedAuction.Offer::id)
                .text("area", "Area", it -> areas.get(it.area()).id())
                .text("owner", "Owner", NestedAuction.Offer::owner)
                .text("fuel", "Fuel or class", NestedAuction.Offer::fuel)
                .add(each.total("offered_mw", "Offered", Units.MW, NestedAuction.Offer::mw))
                .number("offer_per_mw_day", "Offer price", PRICE, NestedAuction.Offer::pricePerMwDay)
                .add(
                        mw,
                        wholeMw,
                        price,
                        Column.derivedTotal(
                                "revenue",
                                "Revenue",
                                Units.MONEY,
                                mw.plus(wholeMw).times(price).times(study.getDeliveryDays())))
                .build();
    }

    private double revenue(int offer) {
        return study.getDeliveryDays() * cleared.paidMw(offer) * cleared.priceOfOffer(offer);
    }

    private void addRevenue(String by, Function<NestedAuction.Offer, String> group) {
        Map<String, List<Integer>> groups = IntStream.range(0, offers.size())
                .boxed()
                .collect(Collectors.groupingBy(it -> group.apply(offers.get(it)), TreeMap::new, Collectors.toList()));
        List<Map.Entry<String, List<Integer>>> rows = new ArrayList<>(groups.entrySet());
        rows.sort(Comparator.comparingDouble(it -> -Aggregate.sum(it.getValue(), this::revenue)));
        Table table = out.table("revenue_by_" + by, "Revenue by " + by, rows)
                .about("The largest first.")
                .text(by, Wording.capitalize(by), Map.Entry::getKey)
                .total(
                        "offered_mw",
                        "Offered",
                        Units.MW,
                        it -> Aggregate.sum(
                                it.getValue(), offer -> offers.get(offer).mw()))
                .total(
                        "cleared_mw",
                        "Cleared",
                        Units.MW,
                        it -> Aggregate.sum(it.getValue(), offer -> cleared.awardsMw()[offer]))
                .total("revenue", "Revenue", Units.MONEY, it -> Aggregate.sum(it.getValue(), this::revenue))
                .build();
        out.chart(Chart.of(table.title(), Chart.Kind.BARS, table, by, List.of("revenue"), "Revenue")
                .top(MOST_CHARTED));
    }

    private void addUncovered(List<AccreditedFleet.Member> units) {
        double[] netCosts = Tabulate.doubles(
                offers.size(),
                it -> it < units.size()
                        ? units.get(it).costPerYear() - units.get(it).earningsPerYear()
                        : study.getDeliveryDays()
                                * offers.get(it).mw()
                                * offers.get(it).capPerMwDay());
        List<Integer> rows = IntStream.range(0, offers.size())
                .filter(it -> netCosts[it] > revenue(it) + CENT)
                .boxed()
                .sorted(Comparator.comparingDouble(it -> revenue(it) - netCosts[it]))
                .toList();
        Rows<Integer> each = new Rows<>(rows);
        Column.OfNumber cost = each.total("net_cost", "Avoidable cost less earnings", Units.MONEY, it -> netCosts[it]);
        Column.OfNumber revenue = each.total("revenue", "Capacity revenue", Units.MONEY, this::revenue);
        out.table("uncovered_costs", "Units that do not cover costs", rows)
                .about("Their earnings and capacity revenue fall short of what closing would save. An offer that is"
                        + " given is judged only if it has a cap.")
                .text("id", "Offer", it -> offers.get(it).id())
                .text("owner", "Owner", it -> offers.get(it).owner())
                .total("offered_mw", "Offered", Units.MW, it -> offers.get(it).mw())
                .total("cleared_mw", "Cleared", Units.MW, it -> cleared.awardsMw()[it])
                .add(cost, revenue, Column.derivedTotal("shortfall", "Shortfall", Units.MONEY, cost.minus(revenue)))
                .build();
    }

    private void addScreen(PivotalScreen screen) {
        Rows<PivotalScreen.Seller> each = new Rows<>(screen.pivotal());
        Column.OfNumber residual =
                each.number("residual_mw", "Supply without them", Units.MW, PivotalScreen.Seller::residualMw);
        Column.OfNumber needed = each.number("needed_mw", "Needed", Units.MW, PivotalScreen.Seller::neededMw);
        out.table("pivotal_sellers", "Pivotal sellers", screen.pivotal())
                .about("Without each, and without the largest others if pivotal_together is above 1, offers and"
                        + " imports would leave the area at the top of its curve.")
                .text("seller", "Seller", PivotalScreen.Seller::id)
                .text("area", "Area", it -> areas.get(it.area()).id())
                .number("offered_mw", "Offered", Units.MW, PivotalScreen.Seller::offeredMw)
                .add(
                        residual,
                        needed,
                        Column.derived(
                                "residual_supply_index", "Residual supply index", "factor", residual.over(needed)))
                .build();
    }

    private List<String> alarms() {
        double[] clearedMw = cleared.clearedMw();
        List<String> atTop = IntStream.range(0, areas.size())
                .filter(area -> clearedMw[area] + areas.get(area).importLimitMw()
                        < areas.get(area).demand().points().get(0).mw() - AuctionChecks.TOLERANCE_MW)
                .mapToObj(area -> areas.get(area).id())
                .toList();
        return atTop.isEmpty()
                ? List.of()
                : List.of("Too little clears in " + Wording.list(atTop)
                        + " to leave the top of the demand curve, so the curve's highest price holds there.");
    }

    /** As PJM's published curves do, which end at a floor that their points alone do not state. */
    private void warnOfOpenEnd() {
        CapacityDemand demand = areas.get(0).demand();
        if (cleared.pricesPerMwDay()[0] < demand.last().pricePerMwDay() - CENT) {
            remarks.warnings()
                    .add(OPEN_END.formatted(
                            Wording.quote(areas.get(0).id()),
                            Numbers.brief(demand.last().pricePerMwDay())));
        }
    }

    private void remark(PivotalScreen screen) {
        warnOfOpenEnd();
        remarks.warnOf(
                screen.withoutCap(),
                "These offers of pivotal sellers have no cap_per_mw_day, and stay as they are in the capped price:"
                        + " %s.");
        remarks.warnOf(
                cleared.rejected().stream()
                        .sorted()
                        .map(it -> offers.get(it).id())
                        .toList(),
                "These offers are left out, though they may be below the price, as less than their minimum block is"
                        + " needed: %s.");
        remarks.assumeOf(
                IntStream.range(0, offers.size())
                        .filter(it -> cleared.makeWholeMw(it) > 0)
                        .mapToObj(it -> offers.get(it).id())
                        .toList(),
                "These offers are paid for their whole minimum block, though less of it is needed: %s.");
        remarks.assumptions()
                .add("The delivery year has " + study.getDeliveryDays()
                        + " days. Sellers do not answer the auction by changing their offers.");
    }
}
