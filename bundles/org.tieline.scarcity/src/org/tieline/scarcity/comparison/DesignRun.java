package org.tieline.scarcity.comparison;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.tieline.base.Tabulate;
import org.tieline.clearing.MarketResults;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.RollingHorizon;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.reserves.ReserveQuantities;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Reserves;
import org.tieline.grid.Profile;
import org.tieline.grid.Unit;
import org.tieline.optimization.Solver;
import org.tieline.scarcity.settings.ReserveDesign;
import org.tieline.scarcity.settings.ScarcityStudy;
import org.tieline.scarcity.setup.DesignMarket;
import org.tieline.scarcity.setup.ScarcitySetup;
import org.tieline.study.Parallel;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.study.result.Metric;
import org.tieline.study.result.StudyResult;

/** One design, cleared through all stages and settled. */
public record DesignRun(DesignMarket market, ClearedMarket cleared, StudyResult result) {
    public static List<DesignRun> all(ScarcitySetup setup, List<DesignMarket> markets, RunOptions options) {
        ScarcityStudy study = setup.study();
        Solver solver = Solver.choose(options.solver(), setup.remarks().warnings()::add);
        AtomicLong done = new AtomicLong();
        List<SolverSettings> efforts = markets.stream()
                .map(it -> new SolverSettings(
                        solver,
                        study.getGap(),
                        study.getTimeLimitS(),
                        new Share(options.progress(), done, new AtomicLong(), markets.size())))
                .toList();
        ReserveDesign shown = study.getDesign();
        boolean paysLostOpportunity = study.getMarketDesign().isPayLostOpportunity();
        List<ClearedMarket> cleared = Parallel.map(
                markets.size(),
                options,
                index -> new ClearedMarket(
                        RollingHorizon.run(
                                markets.get(index).stages(),
                                efforts.get(index),
                                paysLostOpportunity || markets.get(index).design() == shown),
                        Profile.constant(1),
                        true));
        return Tabulate.list(
                markets.size(),
                index -> new DesignRun(
                        markets.get(index),
                        cleared.get(index),
                        MarketResults.of(
                                "",
                                cleared.get(index),
                                efforts.get(index),
                                markets.get(index).setup(),
                                setup.data())));
    }

    /** Adds one design's progress to that of all. */
    private record Share(Progress whole, AtomicLong all, AtomicLong own, int designs) implements Progress {
        @Override
        public void report(long done, long total) {
            whole.report(all.addAndGet(done - own.getAndSet(done)), total * designs);
        }

        @Override
        public boolean isCancelled() {
            return whole.isCancelled();
        }
    }

    /** 0 where the market has nothing of the kind. */
    public double amount(String metric) {
        return result.metrics().stream()
                .filter(it -> it.name().equals(metric))
                .mapToDouble(Metric::value)
                .sum();
    }

    /** The load-weighted energy price of the last stage. */
    public Profile pricePerMwh() {
        return result.table("intervals").numbers("mean_price_per_mwh")::get;
    }

    public StageResult outcome(DesignMarket.Bought bought) {
        return cleared.outcomes().get(bought.stageIndex());
    }

    /**
     * What is bought toward a requirement, in an interval of the stage that buys: on its own curve, or on that of a
     * better product which counts toward it. Awards past the end of all curves are free, and so arbitrary.
     */
    public double boughtMw(DesignMarket.Bought bought, int interval) {
        List<Reserves.Requirement> all = bought.stage().market().reserves().requirements();
        double[] heldMw = outcome(bought).get(ReserveQuantities.HELD_MW).row(interval);
        double mostMw = 0;
        for (int index = 0; index < all.size(); index++) {
            Reserves.Requirement other = all.get(index);
            // Room to import serves only the zones that it leads into.
            boolean counts =
                    other.imports().isEmpty() || bought.requirement().imports().isPresent();
            if (counts && other.stacksOn().contains(bought.index())) {
                double wantedMw = other.minimumMw().at(interval)
                        + Staircase.of(other.steps(), interval).lengthMw();
                mostMw = Math.max(mostMw, Math.min(heldMw[index], wantedMw));
            }
        }
        return Math.min(mostMw, heldMw[bought.index()]);
    }

    /** The interval of the stage that buys which holds one of the last stage. */
    public int intervalOf(DesignMarket.Bought bought, int lastInterval) {
        return lastInterval / cleared.physical().stage().intervalsPer(bought.stage());
    }

    /**
     * What could respond in time in an interval of the last stage, bought or not: the headroom of running units within
     * their ramps, any room to import that counts, and the awards of all other providers.
     */
    public double respondingMw(DesignMarket.Bought bought, int interval) {
        StageResult last = cleared.physical();
        Reserves reserves = last.market().reserves();
        int own = intervalOf(bought, interval);
        Map<Integer, Double> offeredMw = new TreeMap<>();
        double mw = bought.requirement()
                .imports()
                .map(it -> it.apply(own))
                .map(gate ->
                        Math.max(0, gate.maxMw() - gate.flowMw(last.flowsMw().row(interval))))
                .orElse(0.0);
        for (int index : bought.requirement().offers()) {
            Reserves.Offer offer = reserves.offers().get(index);
            if (!offer.byStore() && last.isOn(interval, offer.provider())) {
                offeredMw.merge(offer.provider(), offer.maxMw().at(own), Double::sum);
            } else {
                mw += outcome(bought).get(ReserveQuantities.AWARD_MW).get(own, index);
            }
        }
        for (Map.Entry<Integer, Double> offered : offeredMw.entrySet()) {
            Unit unit = last.market().units().get(offered.getKey());
            double headroomMw = unit.availableMw(interval) - last.outputMw().get(interval, offered.getKey());
            double rampMw = unit.dynamics().rampUpMwPerH()
                    * bought.requirement().product().responseH();
            mw += Math.max(0, Math.min(offered.getValue(), Math.min(headroomMw, rampMw)));
        }
        return mw;
    }

    /** The total cost less the value of bids, without what the design's own curves charge or credit. */
    public double operatingCost(List<String> requirementIds) {
        StageResult last = cleared.physical();
        Market rules = last.market();
        List<Reserves.Requirement> all = rules.reserves().requirements();
        double perH = 0;
        for (int index = 0; index < all.size(); index++) {
            for (int interval = 0; interval < last.axis().count(); interval++) {
                perH += requirementIds.contains(all.get(index).id())
                        ? last.get(ReserveQuantities.SHORT_MW).get(interval, index)
                                * all.get(index).shortagePerMwh()
                        : last.get(ReserveQuantities.VALUE_PER_H).get(interval, index);
            }
        }
        return amount("total_cost") - amount("bid_value") - perH * rules.stepHours();
    }
}
