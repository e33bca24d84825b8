package org.tieline.marketpower.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.clearing.features.demand.DemandPart;
import org.tieline.clearing.features.storage.StoragePart;
import org.tieline.clearing.formulation.Asset;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.grid.Attached;
import org.tieline.grid.Connection;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.marketpower.analysis.MarketPowerResults;
import org.tieline.marketpower.bilevel.Strategy;
import org.tieline.marketpower.bilevel.StrategySearch;
import org.tieline.marketpower.market.ClearedWindow;
import org.tieline.marketpower.market.Day;
import org.tieline.marketpower.market.Holdings;
import org.tieline.marketpower.market.Markups;
import org.tieline.marketpower.market.MitigationRule;
import org.tieline.marketpower.market.OfferLimits;
import org.tieline.study.result.Check;
import org.tieline.study.result.Units;

/** Tests of every outcome of every search, from its volumes, prices and offers alone. */
final class MarketPowerChecks {
    private static final double VOLUME = 1e-3;
    private static final double PRICE = 1e-4;

    private MarketPowerChecks() {}

    static List<Check> of(MarketPowerResults findings) {
        List<Strategy> searches = findings.searches();
        List<ClearedWindow> outcomes = Stream.of(
                        searches.stream().flatMap(it -> Stream.of(it.competitive(), it.strategic(), it.recleared())),
                        findings.realTime().stream()
                                .flatMap(it -> Stream.of(it.offers(), it.quantitiesOrCompetitive())),
                        findings.submitted().stream())
                .flatMap(Function.identity())
                .toList();
        return List.of(
                Check.ofWorst(
                        "balance",
                        "At every bus what comes in goes out, and no flow is past its limit.",
                        "MW",
                        Aggregate.worst(outcomes, MarketPowerChecks::networkErrorMw),
                        VOLUME),
                Check.ofWorst(
                        "storage",
                        "Each store's level follows from its net output, keeps within its size and its cycles, and"
                                + " ends where it must.",
                        "MWh",
                        Aggregate.worst(outcomes, MarketPowerChecks::storageErrorMwh),
                        VOLUME),
                Check.ofWorst(
                        "optimality",
                        "Each outcome is the operator's least-cost dispatch at the offers made, and its prices prove"
                                + " that.",
                        Units.PRICE,
                        Aggregate.worst(outcomes, ClearedWindow::optimalityError),
                        PRICE),
                Check.ofWorst(
                        "offer_rules",
                        "The offers found keep to the floor, the cap, the mark-up limit and the rule of mitigation.",
                        Units.PRICE,
                        Aggregate.worst(
                                Stream.concat(findings.rules().stream(), findings.variants().stream())
                                        .toList(),
                                run -> Aggregate.worst(run.windows(), it -> offerErrorPerMwh(it, run.rule()))),
                        PRICE),
                Check.ofWorst(
                        "linear_profit",
                        "The profit that the search maximised is no more than prices times volumes, less costs.",
                        "tolerances",
                        Aggregate.worst(
                                searches,
                                it -> it.proof().overstated()
                                        / StrategySearch.tolerance(
                                                it.strategic().profit())),
                        1),
                Check.ofWorst(
                        "profit_bound",
                        "The strategic profit is no less than the competitive one, and the market cleared again pays"
                                + " no more than the proven bound.",
                        "tolerances",
                        Aggregate.worst(searches, MarketPowerChecks::boundError),
                        1),
                Check.ofWorst(
                        "dual_bounds",
                        "No window's profit rests on a bound that was assumed for a price or a dual.",
                        "windows",
                        searches.stream().filter(it -> !it.proof().boundsHold()).count(),
                        0));
    }

    private static double boundError(Strategy strategy) {
        ClearedWindow recleared = strategy.recleared();
        double aboveBound = recleared.modesFixed() || recleared.offers().equals(Markups.AT_COST)
                ? 0
                : recleared.profit() - strategy.proof().bound();
        return Math.max(
                        aboveBound,
                        strategy.competitive().profit() - strategy.strategic().profit())
                / StrategySearch.tolerance(recleared.profit());
    }

    private static double networkErrorMw(ClearedWindow outcome) {
        Snapshot grid = outcome.day().study().grid();
        List<Connection> connections = grid.network().connections();
        double errorMw = 0;
        for (IntervalResult volumes : outcome.volumes()) {
            double[] leftMw = Arrays.stream(volumes.get(DemandPart.SPILLED_MW))
                    .map(mw -> -mw)
                    .toArray();
            Attached.inject(grid.units(), volumes.outputMw(), 1, leftMw);
            Attached.inject(grid.stores(), volumes.get(StoragePart.NET_MW), 1, leftMw);
            Attached.inject(grid.demands(), volumes.servedMw(), -1, leftMw);
            for (int index = 0; index < connections.size(); index++) {
                Connection branch = connections.get(index);
                double flowMw = volumes.flowsMw()[index];
                leftMw[branch.from()] -= flowMw;
                leftMw[branch.to()] += flowMw;
                errorMw = Math.max(errorMw, Math.max(flowMw - branch.maxMw(), branch.minMw() - flowMw));
            }
            errorMw = Arrays.stream(leftMw).map(Math::abs).reduce(errorMw, Math::max);
        }
        return errorMw;
    }

    private static double storageErrorMwh(ClearedWindow outcome) {
        Day day = outcome.day();
        List<Store> stores = day.study().grid().stores();
        double errorMwh = 0;
        for (int index = 0; index < stores.size(); index++) {
            Store store = stores.get(index);
            double levelMwh = day.first() == 0
                    ? day.study().firstLevelsMwh().getOrDefault(store.id(), store.initialMwh())
                    : store.initialMwh();
            double drawnMwh = 0;
            for (int offset = 0; offset < day.length(); offset++) {
                double mwh = outcome.volumes().get(offset).get(StoragePart.NET_MW)[index] * day.stepHours();
                levelMwh -= mwh > 0 ? mwh / store.dischargeEfficiency() : mwh * store.chargeEfficiency();
                drawnMwh = (store.cycling().startsAt(day.first() + offset) ? 0 : drawnMwh)
                        + Math.max(0, mwh) / store.dischargeEfficiency();
                errorMwh = DoubleStream.of(
                                -levelMwh,
                                levelMwh - store.energyMwh(),
                                drawnMwh - store.cycling().mwh())
                        .reduce(errorMwh, Math::max);
            }
            errorMwh = Math.max(errorMwh, Math.abs(levelMwh - store.initialMwh()));
        }
        return errorMwh;
    }

    private static double offerErrorPerMwh(Strategy strategy, MitigationRule rule) {
        Day day = strategy.competitive().day();
        Holdings holdings = day.study().holdings();
        OfferLimits limits = day.study().limits();
        List<Asset> assets = day.portfolio(holdings).assets();
        double error = 0;
        for (Markups offers :
                List.of(strategy.strategic().offers(), strategy.recleared().offers())) {
            for (int position = 0; position < assets.size(); position++) {
                Asset asset = assets.get(position);
                Map<Integer, Double> firstByStep = new HashMap<>();
                for (Markups.Slot slot : Markups.slots(asset)) {
                    double cost = slot.in(asset).cost();
                    double adder = offers.adderPerMwh(slot);
                    double cap = rule == MitigationRule.CAP
                            ? Math.min(
                                    limits.capPerMwh(), strategy.competitive().pricePerMwh(slot.offset(), position))
                            : limits.capPerMwh();
                    error = DoubleStream.of(
                                    cost + adder - Math.max(cost, cap),
                                    holdings.offersFreely(position)
                                            ? Math.min(cost, limits.floorPerMwh()) - cost - adder
                                            : Math.max(-adder, adder - limits.markup() * Math.abs(cost)),
                                    rule == MitigationRule.UNIFORM
                                            ? Math.abs(adder - firstByStep.computeIfAbsent(slot.step(), step -> adder))
                                            : 0)
                            .reduce(error, Math::max);
                }
            }
        }
        return error;
    }
}
