package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tieline.clearing.engine.Outcome;
import org.tieline.grid.Connection;
import org.tieline.grid.Network;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.Column;
import org.tieline.study.result.GridOverlay;
import org.tieline.study.result.Matrix;
import org.tieline.study.result.Table;

/** The tables that say why prices are what they are. */
final class ExplanationTables {
    /** The limits that are named for one price; the rest are summed. */
    private static final int MOST_LIMITS_NAMED = 5;

    private final Outcome outcome;
    private final TimeAxis axis;
    private final Network network;

    ExplanationTables(Outcome outcome) {
        this.outcome = outcome;
        this.axis = outcome.market().axis();
        this.network = outcome.market().network();
    }

    Table bindingLimits() {
        List<Connection> branches = network.connections();
        Matrix shadowPrices = outcome.shadowPricesPerMwh();
        CellIndex rows = new CellIndex(axis.count(), branches.size(), (t, i) -> shadowPrices.get(t, i) != 0);
        return Table.of(
                "binding_limits",
                "Binding limits",
                "Lines, transformers and links that are held at a limit. The shadow price is what one more MW of it"
                        + " would save per hour.",
                rows.size(),
                List.of(
                        Column.time(row -> axis.time(rows.interval(row))),
                        Column.text(
                                "line",
                                "Line",
                                row -> branches.get(rows.element(row)).id()),
                        Column.text(
                                "from",
                                "From",
                                row -> network.busIds()
                                        .get(branches.get(rows.element(row)).from())),
                        Column.text(
                                "to",
                                "To",
                                row -> network.busIds()
                                        .get(branches.get(rows.element(row)).to())),
                        Column.number("flow_mw", "Flow", Units.MW, rows.values(outcome.flowsMw())),
                        Column.number(
                                "shadow_price_per_mwh",
                                "Shadow price",
                                Units.PRICE,
                                rows.values((t, i) -> Math.abs(shadowPrices.get(t, i))))));
    }

    Table marginalUnits(MarginalOffers marginal) {
        CellIndex rows = new CellIndex(axis.count(), marginal.candidateCount(), marginal::isMarginal);
        IntFunction<GridOverlay.MarginalOffer> offer = row -> marginal.offer(rows.interval(row), rows.element(row));
        return Table.of(
                "marginal_units",
                "Marginal units",
                "What sets the prices: each offer, bid, shortage or store that is taken at exactly the price of its"
                        + " bus.",
                rows.size(),
                List.of(
                        Column.time(row -> axis.time(rows.interval(row))),
                        Column.text("kind", "Kind", row -> offer.apply(row).kind()),
                        Column.text("id", "Element", row -> offer.apply(row).id()),
                        Column.text("bus", "Bus", row -> offer.apply(row).busId()),
                        Column.number(
                                "mw",
                                "Volume",
                                Units.MW,
                                row -> offer.apply(row).mw()),
                        Column.number(
                                "price_per_mwh",
                                "Price",
                                Units.PRICE,
                                row -> offer.apply(row).pricePerMwh())));
    }

    Table extremePrices(PriceParts parts) {
        List<Part> rows = new ArrayList<>();
        for (int interval = 0; interval < axis.count(); interval++) {
            int highest = extremeBus(interval, 1);
            int lowest = extremeBus(interval, -1);
            if (highest != lowest) {
                explain(interval, highest, "highest", parts, rows);
                explain(interval, lowest, "lowest", parts, rows);
            }
        }
        return Table.of(
                "price_explanations",
                "Extreme prices explained",
                "The highest and the lowest price of each congested interval, as its energy part plus what each"
                        + " binding limit adds.",
                rows.size(),
                List.of(
                        Column.time(row -> axis.time(rows.get(row).interval())),
                        Column.text("extreme", "Extreme", row -> rows.get(row).extreme()),
                        Column.text(
                                "bus",
                                "Bus",
                                row -> network.busIds().get(rows.get(row).bus())),
                        Column.number(
                                "price_per_mwh",
                                "Price",
                                Units.PRICE,
                                row -> outcome.pricesPerMwh()
                                        .get(
                                                rows.get(row).interval(),
                                                rows.get(row).bus())),
                        Column.text("part", "Part", row -> rows.get(row).part()),
                        Column.text("line", "Line", row -> rows.get(row).line()),
                        Column.number(
                                "amount_per_mwh",
                                "Amount",
                                Units.PRICE,
                                row -> rows.get(row).amountPerMwh())));
    }

    /** Among equal prices the least id, so that the choice does not depend on order. -1 if no bus has a price. */
    private int extremeBus(int interval, int sign) {
        double[] prices = outcome.pricesPerMwh().row(interval);
        double extreme = Arrays.stream(prices)
                .filter(price -> !Double.isNaN(price))
                .map(price -> sign * price)
                .max()
                .orElse(0);
        return IntStream.range(0, prices.length)
                .filter(bus -> sign * prices[bus] >= extreme - OptimalityCheck.TOLERANCE)
                .boxed()
                .min(Comparator.comparing(network.busIds()::get))
                .orElse(-1);
    }

    private void explain(int interval, int bus, String extreme, PriceParts parts, List<Part> rows) {
        rows.add(new Part(interval, bus, extreme, "energy", "", parts.energyPerMwh(interval, bus)));
        List<GridOverlay.LimitShare> shares = parts.limitShares(interval, bus);
        shares.stream()
                .limit(MOST_LIMITS_NAMED)
                .forEach(it -> rows.add(new Part(interval, bus, extreme, "limit", it.branchId(), it.sharePerMwh())));
        if (shares.size() > MOST_LIMITS_NAMED) {
            double rest = shares.stream()
                    .skip(MOST_LIMITS_NAMED)
                    .mapToDouble(GridOverlay.LimitShare::sharePerMwh)
                    .sum();
            rows.add(new Part(interval, bus, extreme, "other limits", "", rest));
        }
    }

    private record Part(int interval, int bus, String extreme, String part, String line, double amountPerMwh) {}
}
