package org.tieline.capacity.report;

import java.util.List;
import org.tieline.adequacy.setup.Remarks;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.capacity.auction.ClearedAuction;
import org.tieline.capacity.auction.NestedAuction;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/**
 * What load pays. Each area is obliged to its share of all that clears, by peak load. Its transfer rights give it back
 * its adder on what it imports, so load as a whole pays what sellers receive.
 */
record LoadCharges(ClearedAuction cleared, int days) {
    private static final String NO_PEAKS = "What load pays is shown only if every area has a peak_load_mw above 0.";

    void add(Exhibits out, Metric payment, Remarks remarks) {
        List<NestedAuction.Area> areas = cleared.auction().areas();
        if (areas.size() > 1 && areas.stream().anyMatch(it -> !(it.peakLoadMw() > 0))) {
            remarks.assumptions().add(NO_PEAKS);
            return;
        }
        double[] clearedMw = cleared.clearedMw();
        double[] obligedMw = Tabulate.doubles(
                areas.size(),
                area -> area == 0
                        ? clearedMw[0]
                        : clearedMw[0]
                                * areas.get(area).peakLoadMw()
                                / areas.get(0).peakLoadMw());
        double wholePerDay =
                Aggregate.sum(cleared.awardsMw().length, it -> cleared.makeWholeMw(it) * cleared.priceOfOffer(it));
        Column.OfNumber mw = Column.total(
                "obligation_mw",
                "Obligation",
                Units.MW,
                area -> obligedMw[area]
                        - Aggregate.sum(areas.size(), it -> areas.get(it).parent() == area ? obligedMw[it] : 0));
        Column.OfNumber price =
                Column.number("price_per_mw_day", "Price", AuctionReport.PRICE, area -> cleared.pricesPerMwDay()[area]);
        Column.OfNumber rights = Column.number(
                "transfer_rights_per_mw_day",
                "Transfer rights",
                AuctionReport.PRICE,
                area -> cleared.auction()
                        .upwardFrom(area)
                        .filter(it -> obligedMw[it] > 0)
                        .mapToDouble(it -> cleared.adderPerMwDay(it) * (1 - clearedMw[it] / obligedMw[it]))
                        .sum());
        Column.OfNumber whole = Column.number(
                "make_whole_per_mw_day",
                "Make-whole",
                AuctionReport.PRICE,
                area -> wholePerDay == 0 ? 0 : wholePerDay / clearedMw[0]);
        Column.OfNumber net = Column.derived(
                "net_price_per_mw_day",
                "Net price",
                AuctionReport.PRICE,
                price.minus(rights).plus(whole));
        Table table = out.table("load_charges", "What load pays", areas)
                .about("Each row is the load of an area that lies in no area within it, so the rows add up. Transfer"
                        + " rights return the adders on what is imported.")
                .text("id", "Area", NestedAuction.Area::id)
                .add(
                        mw,
                        price,
                        rights,
                        whole,
                        net,
                        Column.derivedTotal(
                                "payment", "Payment", Units.MONEY, mw.times(net).times(days)))
                .build();
        out.check(
                "load_pays_sellers",
                "Load pays what sellers receive.",
                Units.MONEY,
                table.sum("payment"),
                payment,
                0.01 + 1e-9 * payment.value());
    }
}
