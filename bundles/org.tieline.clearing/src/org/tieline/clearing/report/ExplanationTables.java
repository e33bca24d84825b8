package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.market.BindingLimit;
import org.tieline.grid.Network;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.Column;
import org.tieline.study.result.GridOverlay;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** The tables that say why prices are what they are. */
final class ExplanationTables {
    /** The limits that are named for one price; the rest are summed. */
    private static final int MOST_LIMITS_NAMED = 5;

    private final StageResult outcome;
    private final TimeAxis axis;
    private final Network network;

    ExplanationTables(StageResult outcome) {
        this.outcome = outcome;
        this.axis = outcome.axis();
        this.network = outcome.market().network();
    }

    Table bindingLimits() {
        LongRows<BindingLimit> rows = new LongRows<>(axis.count(), outcome::bindings);
        return Table.named("binding_limits", "Binding limits", rows)
                .about("Each limit or hurdle rate that has a shadow price, which is what one more MW past it would"
                        + " save per hour. The flow of a zone is its net import.")
                .add(time(rows))
                .text("kind", "Kind", row -> row.gate().kind().name().toLowerCase(Locale.ROOT))
                .text("line", "Limit of", row -> row.gate().id())
                .text("outage", "After the loss of", row -> row.gate().outage())
                .add(Column.number(
                        "flow_mw",
                        "Flow",
                        Units.MW,
                        row -> rows.get(row)
                                .limitedMw(branch -> outcome.flowsMw().get(rows.interval(row), branch))))
                .number("shadow_price_per_mwh", "Shadow price", Units.PRICE, row -> Math.abs(row.shadowPerMwh()))
                .build();
    }

    Table marginalUnits(MarginalOffers marginal) {
        LongRows<GridOverlay.MarginalOffer> rows =
                new LongRows<>(axis.count(), interval -> marginal.at(interval, bus -> true));
        return Table.named("marginal_units", "Marginal units", rows)
                .about("What sets the prices: each offer, bid, shortage or store that is taken at exactly the price"
                        + " of its bus. A generator is 'limited' where a ramp, a reserve or a budget holds it away"
                        + " from the output that its price alone calls for.")
                .add(time(rows))
                .text("kind", "Kind", row -> row.kind())
                .text("id", "Element", row -> row.id())
                .text("bus", "Bus", row -> row.busId())
                .number("mw", "Volume", Units.MW, row -> row.mw())
                .number("price_per_mwh", "Price", Units.PRICE, row -> row.pricePerMwh())
                .build();
    }

    Table extremePrices(PriceParts parts) {
        LongRows<Part> rows = new LongRows<>(axis.count(), interval -> count(interval, parts), interval -> {
            int highest = extremeBus(interval, 1);
            int lowest = extremeBus(interval, -1);
            return highest == lowest
                    ? List.of()
                    : Stream.concat(
                                    explain(interval, highest, "highest", parts),
                                    explain(interval, lowest, "lowest", parts))
                            .toList();
        });
        return Table.named("price_explanations", "Extreme prices explained", rows)
                .about("The highest and the lowest price of each interval in which prices differ, as its energy part"
                        + " plus what each binding limit adds.")
                .add(time(rows))
                .text("extreme", "Extreme", row -> row.extreme())
                .text("bus", "Bus", row -> network.busIds().get(row.bus()))
                .add(Column.number(
                        "price_per_mwh",
                        "Price",
                        Units.PRICE,
                        row -> outcome.pricesPerMwh()
                                .get(rows.interval(row), rows.get(row).bus())))
                .text("part", "Part", row -> row.part())
                .text("line", "Limit of", row -> row.line())
                .number("amount_per_mwh", "Amount", Units.PRICE, row -> row.amountPerMwh())
                .build();
    }

    private Column time(LongRows<?> rows) {
        return Column.time(row -> axis.time(rows.interval(row)));
    }

    /** Among equal prices the least id, so that the choice does not depend on order. -1 if no bus has a price. */
    private int extremeBus(int interval, int sign) {
        double[] prices = outcome.pricesPerMwh().row(interval);
        double extreme = sign * Ledger.extreme(prices, sign);
        int found = -1;
        for (int bus = 0; bus < prices.length; bus++) {
            if (sign * prices[bus] >= extreme - OptimalityCheck.TOLERANCE
                    && (found < 0
                            || network.busIds()
                                            .get(bus)
                                            .compareTo(network.busIds().get(found))
                                    < 0)) {
                found = bus;
            }
        }
        return found;
    }

    /** How many rows {@link #explain} gives for both extremes. Only a cap makes it work the shares out. */
    private int count(int interval, PriceParts parts) {
        int highest = extremeBus(interval, 1);
        int lowest = extremeBus(interval, -1);
        return highest == lowest
                ? 0
                : 2
                        + Math.min(MOST_LIMITS_NAMED + 1, parts.shareCount(interval, highest))
                        + Math.min(MOST_LIMITS_NAMED + 1, parts.shareCount(interval, lowest));
    }

    private Stream<Part> explain(int interval, int bus, String extreme, PriceParts parts) {
        List<Part> rows =
                new ArrayList<>(List.of(new Part(bus, extreme, "energy", "", parts.energyPerMwh(interval, bus))));
        List<GridOverlay.LimitShare> shares = parts.limitShares(interval, bus);
        shares.stream()
                .limit(MOST_LIMITS_NAMED)
                .forEach(it -> rows.add(new Part(bus, extreme, "limit", it.branchId(), it.sharePerMwh())));
        if (shares.size() > MOST_LIMITS_NAMED) {
            rows.add(new Part(
                    bus,
                    extreme,
                    "other limits",
                    "",
                    shares.stream()
                            .skip(MOST_LIMITS_NAMED)
                            .mapToDouble(GridOverlay.LimitShare::sharePerMwh)
                            .sum()));
        }
        return rows.stream();
    }

    private record Part(int bus, String extreme, String part, String line, double amountPerMwh) {}
}
