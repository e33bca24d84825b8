package org.tieline.clearing.features.contingencies;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.base.Wording;
import org.tieline.clearing.checks.Checks;
import org.tieline.clearing.checks.WorstDeviation;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.MarketFeature;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramPart;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.wording.Occurrences;
import org.tieline.grid.Constraints;

/** Keeps flows within emergency ratings after each listed loss of several branches and generators. */
public final class ContingencyFeature implements MarketFeature {

    private static List<Constraints.Contingency> listed(Market market) {
        return market.grid().constraints().contingencies();
    }

    static List<AfterLoss> losses(Market market, int interval) {
        return listed(market).stream()
                .map(it -> new AfterLoss(market, it, interval))
                .toList();
    }

    @Override
    public boolean appliesTo(Market market) {
        return !listed(market).isEmpty();
    }

    @Override
    public ProgramPart addTo(ProgramDraft draft, MonitoredFlowgates watchlist) {
        return new ContingencyPart(draft, watchlist);
    }

    @Override
    public void check(StageResult outcome, Checks checks) {
        WorstDeviation pastMw =
                checks.ofMw("contingencies", "No branch is past its emergency rating after a listed contingency.");
        IntStream.range(0, outcome.axis().count())
                .forEach(interval -> losses(outcome.market(), interval)
                        .forEach(loss -> pastMw.see(Arrays.stream(loss.excessMw(
                                        outcome.flowsMw().row(interval),
                                        change -> outcome.get(change.quantity()).get(interval, change.element())))
                                .reduce(0, Math::max))));
    }

    @Override
    public List<String> assumptions(ClearedMarket cleared, String currency) {
        return List.of("Flows stay within emergency ratings after each of "
                + Wording.count(listed(cleared.market()).size(), "listed outage")
                + ", with no redispatch. The other generators of the island make up for lost supply in"
                + " proportion to their available capacity, whether they run or not.");
    }

    @Override
    public List<String> warnings(ClearedMarket cleared) {
        Market market = cleared.physical().market();
        int count = market.networks().varies() ? cleared.physical().axis().count() : 1;
        return Occurrences.naming(
                        "Each of these contingencies splits the network. Each part is balanced by its own generators,"
                                + " even past their capacity, and a part without any goes dark",
                        listed(market).stream()
                                .filter(it -> IntStream.range(0, count)
                                        .anyMatch(interval -> new AfterLoss(market, it, interval)
                                                .splits(market.at(interval)
                                                        .powerFlow()
                                                        .islands())))
                                .map(Constraints.Contingency::id)
                                .toList())
                .toList();
    }
}
