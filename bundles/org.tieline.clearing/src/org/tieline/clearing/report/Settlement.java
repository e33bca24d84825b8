package org.tieline.clearing.report;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.tieline.base.Tabulate;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.generators.UnitState;
import org.tieline.clearing.features.links.LinkLossFeature;
import org.tieline.clearing.features.reserves.ReserveQuantities;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Quantity;
import org.tieline.clearing.market.Reserves;
import org.tieline.grid.Attached;
import org.tieline.grid.Connection;
import org.tieline.grid.Constraints;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Unit;
import org.tieline.study.result.Matrix;
import org.tieline.study.result.Table;

/** Who pays and who is paid. The first stage that settles pays for its volumes, and each later one for their change. */
public final class Settlement {
    private final ClearedMarket cleared;
    private final List<StageResult> stages;
    private final Snapshot grid;
    private final int[] everyBus;
    private final Map<StageResult, PriceParts> parts = new HashMap<>();
    private final Map<StageResult, Matrix> offerPrices = new HashMap<>();

    /** One stage on its own is settled at its own prices, whether or not it does so among others. */
    Settlement(ClearedMarket cleared) {
        this.cleared = cleared;
        this.stages = cleared.outcomes().size() == 1 ? cleared.outcomes() : cleared.settled();
        this.grid = cleared.market().grid();
        this.everyBus = IntStream.range(0, grid.network().busCount()).toArray();
    }

    List<StageResult> stages() {
        return stages;
    }

    public PriceParts parts(StageResult stage) {
        return parts.computeIfAbsent(stage, PriceParts::new);
    }

    /** What one stage pays for energy at the buses of the elements. */
    IntToDoubleFunction energy(
            StageResult stage, List<? extends Attached> elements, Function<StageResult, Matrix> volumes) {
        double[] amounts = new double[elements.size()];
        settle(stage, energyTrade(elements, volumes), (interval, element, amount) -> amounts[element] += amount);
        return element -> amounts[element];
    }

    private static Trade energyTrade(List<? extends Attached> elements, Function<StageResult, Matrix> volumes) {
        int[] buses = elements.stream().mapToInt(Attached::bus).toArray();
        return new Trade(
                elements.size(), volumes, outcome -> t -> outcome.settlementPerMwh(t, buses), (outcome, i) -> true);
    }

    /** By unit or by store: what all stages pay it for reserve. */
    IntToDoubleFunction reserveRevenue(boolean stores) {
        List<Reserves.Offer> offers = cleared.market().reserveOffers();
        double[] byOffer = totals(reserveTrade());
        double[] amounts =
                new double[stores ? grid.stores().size() : grid.units().size()];
        IntStream.range(0, offers.size())
                .filter(i -> offers.get(i).byStore() == stores)
                .forEach(i -> amounts[offers.get(i).provider()] += byOffer[i]);
        return provider -> amounts[provider];
    }

    /** An award stands until a later stage buys the same product. */
    private Trade reserveTrade() {
        return new Trade(
                cleared.market().reserveOffers().size(),
                it -> it.get(ReserveQuantities.AWARD_MW),
                outcome -> offerPrices(outcome)::row,
                (outcome, offer) ->
                        outcome.market().reserveOffers().get(offer).product().bought());
    }

    private Matrix offerPrices(StageResult stage) {
        return offerPrices.computeIfAbsent(stage, outcome -> {
            Reserves reserves = outcome.market().reserves();
            Matrix prices = new Matrix(outcome.axis().count(), reserves.offers().size());
            for (int interval = 0;
                    !outcome.get(ReserveQuantities.PRICE_PER_MWH).isZero()
                            && interval < outcome.axis().count();
                    interval++) {
                prices.setRow(
                        interval,
                        reserves.offerPrices(
                                outcome.get(ReserveQuantities.PRICE_PER_MWH).row(interval)));
            }
            return prices;
        });
    }

    /** By connection: its flow times the price difference across it, without the loss part and what a link loses. */
    IntToDoubleFunction congestionRents() {
        double[] rents = totals(acrossBranches(outcome -> t -> MathArrays.ebeSubtract(
                outcome.settlementPerMwh(t, everyBus),
                parts(outcome).lossPerMwh().row(t))));
        List<Constraints.LossyLink> links = grid.constraints().lossyLinks();
        double[] lost = totals(new Trade(
                2 * links.size(),
                outcome -> outcome.get(LinkLossFeature.DRAWN_MW),
                outcome -> t -> outcome.settlementPerMwh(t, LinkLossFeature.ends(outcome.market())),
                (outcome, i) -> true));
        IntStream.range(0, lost.length).forEach(end -> rents[links.get(end / 2).connection()] -= lost[end]);
        return connection -> rents[connection];
    }

    /** The flows times the differences of the loss parts across them. */
    public double lossRent() {
        return Arrays.stream(totals(acrossBranches(outcome -> parts(outcome).lossPerMwh()::row)))
                .sum();
    }

    private Trade acrossBranches(Function<StageResult, IntFunction<double[]>> prices) {
        List<Connection> branches = grid.network().connections();
        int[] from = branches.stream().mapToInt(Connection::from).toArray();
        int[] to = branches.stream().mapToInt(Connection::to).toArray();
        return new Trade(
                branches.size(),
                StageResult::flowsMw,
                outcome -> t -> {
                    double[] byBus = prices.apply(outcome).apply(t);
                    return Tabulate.doubles(from.length, i -> byBus[to[i]] - byBus[from[i]]);
                },
                (outcome, i) -> true);
    }

    /** What a quantity by bus is worth at the prices there. */
    public double atBuses(Quantity quantity) {
        return Arrays.stream(totals(new Trade(
                        grid.network().busCount(),
                        outcome -> outcome.get(quantity),
                        outcome -> t -> outcome.settlementPerMwh(t, everyBus),
                        (outcome, i) -> true)))
                .sum();
    }

    /** By unit: for each calendar day, its offered costs less all its revenue, where that is positive. */
    IntToDoubleFunction makeWhole() {
        StageResult physical = cleared.physical();
        Market market = physical.market();
        List<Unit> units = grid.units();
        List<Reserves.Offer> offers = market.reserveOffers();
        double[][] lossByDay = new double[day(physical, physical.axis().count() - 1) + 1][units.size()];
        for (StageResult stage : stages) {
            int[] days = IntStream.range(0, stage.axis().count())
                    .map(interval -> day(stage, interval))
                    .toArray();
            settle(
                    stage,
                    energyTrade(units, StageResult::outputMw),
                    (interval, unit, amount) -> lossByDay[days[interval]][unit] -= amount);
            Sink reserve = (interval, offer, amount) -> {
                if (!offers.get(offer).byStore()) {
                    lossByDay[days[interval]][offers.get(offer).provider()] -= amount;
                }
            };
            settle(stage, reserveTrade(), reserve);
            settle(stage, reserveCostTrade(), (interval, offer, amount) -> reserve.add(interval, offer, -amount));
        }
        for (int interval = 0; interval < physical.axis().count(); interval++) {
            double[] losses = lossByDay[day(physical, interval)];
            for (int unit = 0; unit < losses.length; unit++) {
                double perH = physical.isOn(interval, unit)
                        ? market.costPerH(
                                units.get(unit), interval, physical.outputMw().get(interval, unit))
                        : 0;
                losses[unit] += perH * market.stepHours()
                        + physical.get(UnitState.CHANGE_COST).get(interval, unit);
            }
        }
        return unit -> units.get(unit).selfCommitted()
                ? 0
                : Stream.of(lossByDay)
                        .mapToDouble(losses -> losses[unit] > 1e-6 ? losses[unit] : 0)
                        .sum();
    }

    /** Each stage's change of an award costs what was offered to that stage. */
    private Trade reserveCostTrade() {
        Trade awards = reserveTrade();
        return new Trade(
                awards.elementCount(),
                awards.volumes(),
                outcome -> t -> Tabulate.doubles(
                        outcome.market().reserveOffers(), it -> it.pricePerMwh().at(t)),
                awards.trades());
    }

    /** By offer: the cost, as offered, of the reserve that it holds in the end. */
    double[] reserveCosts() {
        return totals(reserveCostTrade());
    }

    private static int day(StageResult stage, int interval) {
        return (int) ChronoUnit.DAYS.between(
                stage.axis().start().toLocalDate(), stage.axis().time(interval).toLocalDate());
    }

    private double[] totals(Trade trade) {
        double[] amounts = new double[trade.elementCount()];
        stages.forEach(stage -> settle(stage, trade, (interval, element, amount) -> amounts[element] += amount));
        return amounts;
    }

    private void settle(StageResult stage, Trade trade, Sink sink) {
        if (stages.stream().allMatch(outcome -> trade.volumes().apply(outcome).isZero())) {
            return;
        }
        Matrix volumes = trade.volumes().apply(stage);
        IntFunction<double[]> prices = trade.prices().apply(stage);
        int[] traded = IntStream.range(0, trade.elementCount())
                .filter(element -> trade.trades().test(stage, element))
                .toArray();
        List<Table.Cells> before = IntStream.of(traded)
                .mapToObj(element -> volumesBefore(stage, trade, element))
                .toList();
        boolean first = stages.indexOf(stage) == 0;
        IntStream.range(0, stage.axis().count()).forEach(interval -> {
            double hours = stage.axis().stepHours() * cleared.weight().at(interval);
            double[] mw = volumes.row(interval);
            double[] perMwh = prices.apply(interval);
            for (int i = 0; i < traded.length; i++) {
                double changeMw =
                        first ? mw[traded[i]] : mw[traded[i]] - before.get(i).get(interval, traded[i]);
                sink.add(interval, traded[i], hours * changeMw * perMwh[traded[i]]);
            }
        });
    }

    /** What the latest earlier stage that trades the element has cleared, in this stage's intervals. */
    private Table.Cells volumesBefore(StageResult stage, Trade trade, int element) {
        for (int index = stages.indexOf(stage) - 1; index >= 0; index--) {
            if (trade.trades().test(stages.get(index), element)) {
                Matrix volumes = trade.volumes().apply(stages.get(index));
                int parts = stage.stage().intervalsPer(stages.get(index).stage());
                return (interval, i) -> volumes.get(interval / parts, i);
            }
        }
        return (interval, i) -> 0;
    }

    /** Something that is bought by the MW: its volumes and prices in each stage, and which stages trade it. */
    private record Trade(
            int elementCount,
            Function<StageResult, Matrix> volumes,
            Function<StageResult, IntFunction<double[]>> prices,
            BiPredicate<StageResult, Integer> trades) {}

    @FunctionalInterface
    private interface Sink {
        void add(int interval, int element, double amount);
    }
}
