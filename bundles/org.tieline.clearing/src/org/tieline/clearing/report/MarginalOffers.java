package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.List;
import org.tieline.clearing.engine.Outcome;
import org.tieline.clearing.formulation.Market;
import org.tieline.grid.Attached;
import org.tieline.grid.Demand;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Unit;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.study.result.GridOverlay;
import org.tieline.study.result.Table;

/**
 * Finds what sets prices: whatever is accepted at exactly the price of its bus. Candidates are numbered through
 * generators, bids, shortages and storage.
 */
final class MarginalOffers {
    private static final double SAME_PRICE = 2 * OptimalityCheck.TOLERANCE;

    private final Outcome outcome;
    private final Market market;
    private final List<Candidate> candidates = new ArrayList<>();

    MarginalOffers(Outcome outcome) {
        this.outcome = outcome;
        this.market = outcome.market();
        Snapshot grid = market.grid();
        add("generator", grid.units(), outcome.outputMw(), this::generatorIsMarginal);
        add("bid", grid.demands(), outcome::acceptedBidsMw, this::bidIsMarginal);
        add(
                "shortage",
                grid.demands(),
                outcome.unservedMw(),
                (interval, load) -> outcome.unservedMw().get(interval, load) > 0
                        && isPrice(
                                market.valueOfLostLoadPerMwh(),
                                interval,
                                grid.demands().get(load)));
        add("storage", grid.stores(), outcome.storageMw(), (interval, store) -> {
            double mw = Math.abs(outcome.storageMw().get(interval, store));
            return mw > 0 && mw < grid.stores().get(store).powerMw();
        });
    }

    private void add(String kind, List<? extends Attached> elements, Table.Cells mw, CellIndex.Test isMarginal) {
        for (int index = 0; index < elements.size(); index++) {
            candidates.add(new Candidate(kind, elements.get(index), index, mw, isMarginal));
        }
    }

    private boolean generatorIsMarginal(int interval, int index) {
        Unit unit = market.grid().units().get(index);
        double mw = outcome.outputMw().get(interval, index);
        return mw > unit.minMw().at(interval) && isPrice(market.offerPerMwh(unit, interval, mw, -1), interval, unit);
    }

    private boolean bidIsMarginal(int interval, int load) {
        Demand demand = market.grid().demands().get(load);
        return demand.blocks().stream()
                .anyMatch(block -> block.mw() > 0 && isPrice(block.pricePerMwh(), interval, demand));
    }

    private boolean isPrice(double offerPerMwh, int interval, Attached element) {
        return Math.abs(offerPerMwh - outcome.pricesPerMwh().get(interval, element.bus())) <= SAME_PRICE;
    }

    int candidateCount() {
        return candidates.size();
    }

    boolean isMarginal(int interval, int candidate) {
        return candidates
                .get(candidate)
                .isMarginal()
                .holds(interval, candidates.get(candidate).index());
    }

    int bus(int candidate) {
        return candidates.get(candidate).element().bus();
    }

    GridOverlay.MarginalOffer offer(int interval, int candidate) {
        Candidate one = candidates.get(candidate);
        return new GridOverlay.MarginalOffer(
                one.kind(),
                one.element().id(),
                market.network().busIds().get(one.element().bus()),
                one.mw().get(interval, one.index()),
                outcome.pricesPerMwh().get(interval, one.element().bus()));
    }

    private record Candidate(String kind, Attached element, int index, Table.Cells mw, CellIndex.Test isMarginal) {}
}
