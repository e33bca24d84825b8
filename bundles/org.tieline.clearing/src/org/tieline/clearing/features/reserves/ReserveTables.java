package org.tieline.clearing.features.reserves;

import java.util.List;
import org.tieline.base.Aggregate;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.market.Reserves;
import org.tieline.clearing.report.Ledger;
import org.tieline.grid.Snapshot;
import org.tieline.study.result.Column;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** The reserves of one stage. */
final class ReserveTables {
    private final Ledger ledger;
    private final StageResult outcome;
    private final List<Reserves.Requirement> requirements;
    private final List<String> ids;

    ReserveTables(Ledger ledger) {
        this.ledger = ledger;
        this.outcome = ledger.outcome();
        this.requirements = ledger.market().reserves().requirements();
        this.ids = requirements.stream().map(Reserves.Requirement::id).toList();
    }

    /** What reserve that meets a requirement earns; NaN in a stage that does not buy it. */
    private double pricePerMwh(int interval, int index) {
        Reserves.Requirement requirement = requirements.get(index);
        return requirement.product().bought()
                ? Aggregate.sum(
                        requirement.stacksOn(),
                        other -> outcome.get(ReserveQuantities.PRICE_PER_MWH).get(interval, other))
                : Double.NaN;
    }

    Table totals() {
        int count = requirements.size();
        Column.OfNumber shortfall = Column.total(
                "short_mwh", "Shortfall", Units.MWH, ledger.totals(count, outcome.get(ReserveQuantities.SHORT_MW)));
        Column.OfNumber price = Column.number(
                "shortage_price_per_mwh",
                "Shortage price",
                Units.PRICE,
                i -> requirements.get(i).shortagePerMwh());
        return Table.named("reserve_totals", "Reserve totals", count)
                .about("Each requirement over the study. One MW of reserve held for an hour is one MWh.")
                .text("requirement", "Requirement", ids::get)
                .text("product", "Product", i -> requirements.get(i).product().id())
                .add(Column.number(
                        "mean_minimum_mw",
                        "Mean minimum",
                        Units.MW,
                        ledger.means(
                                count,
                                (t, i) -> requirements.get(i).product().bought()
                                        ? requirements.get(i).minimumMw().at(t)
                                        : 0)))
                .add(Column.number(
                        "mean_held_mw",
                        "Mean held",
                        Units.MW,
                        ledger.means(count, outcome.get(ReserveQuantities.HELD_MW))))
                .add(Column.number(
                        "mean_price_per_mwh", "Mean price", Units.PRICE, ledger.means(count, this::pricePerMwh)))
                .add(shortfall, price)
                .add(Column.derivedTotal("shortage_cost", "Cost of shortfall", Units.MONEY, shortfall.times(price)))
                .add(Column.total(
                        "curve_value",
                        "Value beyond the minimum",
                        Units.MONEY,
                        ledger.totals(count, outcome.get(ReserveQuantities.VALUE_PER_H))))
                .build();
    }

    List<Table> overTime() {
        Snapshot grid = ledger.market().grid();
        List<String> offers = ledger.market().reserveOffers().stream()
                .map(offer -> offer.product().id() + ": "
                        + (offer.byStore()
                                ? "storage "
                                        + grid.stores().get(offer.provider()).id()
                                : grid.units().get(offer.provider()).id()))
                .toList();
        return List.of(
                Table.named("reserve_prices", "Reserve prices", outcome.axis())
                        .about("What reserve that meets each requirement earns: its own shadow price plus those of the"
                                + " lesser and wider requirements that it meets too.")
                        .wide(ids, Units.PRICE, this::pricePerMwh),
                Table.named("reserves", "Reserves held", outcome.axis())
                        .about("What counts toward each requirement, with better products and any import headroom.")
                        .wide(ids, Units.MW, outcome.get(ReserveQuantities.HELD_MW)),
                Table.named("reserve_shortfall", "Reserve shortfall", outcome.axis())
                        .about("By how much each minimum is missed.")
                        .wide(ids, Units.MW, outcome.get(ReserveQuantities.SHORT_MW)),
                Table.named("reserve_awards", "Reserve awards", outcome.axis())
                        .about("The reserve of each product that each provider holds.")
                        .wide(offers, Units.MW, outcome.get(ReserveQuantities.AWARD_MW)));
    }
}
