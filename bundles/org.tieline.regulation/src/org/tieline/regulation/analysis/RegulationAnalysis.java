package org.tieline.regulation.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.NonNull;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Solver;
import org.tieline.regulation.market.Bid;
import org.tieline.regulation.market.ClearedInterval;
import org.tieline.regulation.market.Fluctuations;
import org.tieline.regulation.market.Formulation;
import org.tieline.regulation.market.RegulationAuction;
import org.tieline.regulation.market.SetProgram;
import org.tieline.regulation.search.Auctioneer;
import org.tieline.regulation.search.ProvenClearing;
import org.tieline.regulation.settlement.Outputs;
import org.tieline.regulation.settlement.SettledInterval;
import org.tieline.study.NoSolutionException;
import org.tieline.study.Parallel;
import org.tieline.study.RunOptions;

/** Answers a question: clears and settles each interval, and then runs the comparison and the sweeps. */
public final class RegulationAnalysis {
    private final RegulationCase question;
    private final Auctioneer auctioneer;
    private final RunOptions options;
    private final Solver solver;
    private final long tasks;
    private long done;

    public RegulationAnalysis(RegulationCase question, Auctioneer auctioneer, RunOptions options) {
        this.question = question;
        this.auctioneer = auctioneer;
        this.options = options;
        this.solver = auctioneer.effort().solver();
        RegulationCase.Sweeps sweeps = question.sweeps();
        this.tasks = 3L * question.auctions().size()
                + sweeps.load().size()
                + sweeps.regulationPrice().size()
                + sweeps.ratio().size()
                + sweeps.declared().size();
    }

    public RegulationResults run() {
        int count = question.auctions().size();
        List<ProvenClearing> clearings = each(count, this::clear);
        double[] spreads = spreadsPerMwh(clearings);
        List<SettledInterval> settled =
                each(count, it -> SettledInterval.of(clearings.get(it).cleared(), outputs(it, false), spreads, solver));
        return new RegulationResults(
                question,
                clearings,
                settled,
                fixed(),
                outputs(question.detail(), false),
                nearestPerH(clearings.get(question.detail()).cleared()),
                sweep(spreads));
    }

    private ProvenClearing clear(int interval) {
        RegulationAuction auction = question.auctions().get(interval);
        return auctioneer
                .clear(auction)
                .orElseThrow(() -> NoSolutionException.infeasible(
                        "At " + question.axis().label(interval) + " " + auctioneer.whyNot(auction)));
    }

    private Outputs outputs(int interval, boolean whatIf) {
        return new Outputs(question.terms(), options.seed(), interval, whatIf);
    }

    private double[] spreadsPerMwh(List<ProvenClearing> clearings) {
        return Tabulate.doubles(question.grid().network().busCount(), bus -> {
            DoubleSummaryStatistics prices = clearings.stream()
                    .mapToDouble(it -> it.cleared().paidPerMwh(bus))
                    .summaryStatistics();
            return question.given().spreadPerMwh().orElse(prices.getMax() - prices.getMin());
        });
    }

    private List<RegulationResults.Fixed> fixed() {
        // Whatever the joint market can serve, one without regulation can serve too.
        List<ClearedInterval> dispatches = each(
                question.auctions().size(),
                it -> auctioneer.clearEnergy(question.auctions().get(it)).orElseThrow());
        double upMw = question.given().fixedUpMw().orElse(Aggregate.max(dispatches, ClearedInterval::neededUpMw));
        double downMw = question.given().fixedDownMw().orElse(Aggregate.max(dispatches, ClearedInterval::neededDownMw));
        return dispatches.stream()
                .map(it -> new RegulationResults.Fixed(
                        it, it.auction().up().buy(upMw), it.auction().down().buy(downMw)))
                .toList();
    }

    /** For a check that owes nothing to the search's bounds. */
    private OptionalDouble nearestPerH(ClearedInterval best) {
        RegulationAuction auction = best.auction();
        Fluctuations fluctuations = auction.fluctuations();
        MonitoredFlowgates watched = auction.watchlist();
        try (Optimizer optimizer = new Optimizer(solver)) {
            return Arrays.stream(auction.candidates())
                    .mapToDouble(plant -> {
                        BitSet other = (BitSet) best.accepted().clone();
                        other.flip(plant);
                        Formulation form = SetProgram.of(auction, other, fluctuations.ratio(other), false, watched)
                                .form();
                        return form.solve(optimizer)
                                .map(it -> form.program().objective(it.values()))
                                .orElse(Double.NaN);
                    })
                    .filter(Double::isFinite)
                    .min();
        }
    }

    private RegulationResults.Swept sweep(double[] spreads) {
        RegulationAuction base = question.auctions().get(question.detail());
        RegulationCase.Sweeps sweeps = question.sweeps();
        return new RegulationResults.Swept(
                sweep(sweeps.load(), base::withLoad, spreads),
                sweep(
                        sweeps.regulationPrice(),
                        it -> base.withRegulation(
                                base.up().pricedAt(it), base.down().pricedAt(it)),
                        spreads),
                sweep(sweeps.ratio(), base::withRatio, spreads),
                sweep(sweeps.declared(), it -> declaring(base, it), spreads));
    }

    private RegulationAuction declaring(RegulationAuction base, double factor) {
        int plant = question.plant().orElseThrow();
        Bid bid = base.bids().get(plant);
        return base.withBid(plant, bid.declaring(factor * bid.uncertainMw()));
    }

    private List<RegulationResults.Point> sweep(
            List<Double> values, DoubleFunction<RegulationAuction> change, double[] spreads) {
        Outputs outputs = outputs(question.detail(), true);
        return each(
                values.size(),
                index -> new RegulationResults.Point(
                        values.get(index),
                        auctioneer
                                .clear(change.apply(values.get(index)))
                                .map(it -> new RegulationResults.Variant(
                                        it, SettledInterval.of(it.cleared(), outputs, spreads, solver)))));
    }

    private <@NonNull T> List<T> each(int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>();
        Parallel.<T>inOrder(count, options.threads(), it -> task.apply((int) it), result -> {
            options.progress().checkCancelled();
            options.progress().report(++done, tasks);
            return results.add(result);
        });
        return results;
    }
}
