package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.storage.StoragePart;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Attached;
import org.tieline.grid.Demand;
import org.tieline.grid.Store;
import org.tieline.grid.Unit;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.study.result.GridOverlay;

/** Finds what sets prices: whatever is accepted at exactly the price of its bus, before any cap. */
final class MarginalOffers {
    private static final double SAME_PRICE = 2 * OptimalityCheck.TOLERANCE;

    private final StageResult outcome;
    private final Market market;

    MarginalOffers(StageResult outcome) {
        this.outcome = outcome;
        this.market = outcome.market();
    }

    List<GridOverlay.MarginalOffer> at(int interval, IntPredicate buses) {
        double[] prices = outcome.uncappedPricesPerMwh().row(interval);
        List<GridOverlay.MarginalOffer> found = new ArrayList<>();
        Finder finder = (kind, element, mw) -> {
            if (buses.test(element.bus())) {
                found.add(new GridOverlay.MarginalOffer(
                        kind, element.id(), market.network().busIds().get(element.bus()), mw, prices[element.bus()]));
            }
        };
        findGenerators(interval, prices, finder);
        findLoads(interval, prices, finder);
        for (int index = 0; index < market.stores().size(); index++) {
            double mw = outcome.get(StoragePart.NET_MW).get(interval, index);
            Store store = market.stores().get(index);
            if (mw != 0 && mw < store.mostDischargeMw(interval) && -mw < store.mostChargeMw(interval)) {
                finder.add("storage", store, mw);
            }
        }
        return found;
    }

    private void findGenerators(int interval, double[] prices, Finder finder) {
        double[] outputMw = outcome.outputMw().row(interval);
        for (int index = 0; index < outputMw.length; index++) {
            Unit unit = market.units().get(index);
            double mw = outputMw[index];
            if (outcome.isOn(interval, index) && mw > unit.minMw().at(interval)) {
                double lastGain = prices[unit.bus()] - market.offerPerMwh(unit, interval, mw, -1);
                if (Math.abs(lastGain) <= SAME_PRICE) {
                    finder.add("generator", unit, mw);
                } else if (!market.isUncoupled(index)
                        && mw < unit.maxMw().at(interval)
                        && (lastGain < 0
                                || prices[unit.bus()] > market.offerPerMwh(unit, interval, mw, 1) + SAME_PRICE)) {
                    finder.add("limited", unit, mw);
                }
            }
        }
    }

    private void findLoads(int interval, double[] prices, Finder finder) {
        for (int index = 0; index < market.demands().size(); index++) {
            Demand demand = market.demands().get(index);
            for (Demand.Block block : demand.blocksAt(interval)) {
                if (block.mw() > 0 && Math.abs(block.pricePerMwh() - prices[demand.bus()]) <= SAME_PRICE) {
                    finder.add("bid", demand, outcome.acceptedBidsMw(interval, index));
                    break;
                }
            }
            double unservedMw = outcome.unservedMw().get(interval, index);
            if (unservedMw > 0
                    && Math.abs(market.rules().valueOfLostLoadPerMwh() - prices[demand.bus()]) <= SAME_PRICE) {
                finder.add("shortage", demand, unservedMw);
            }
        }
    }

    @FunctionalInterface
    private interface Finder {
        void add(String kind, Attached element, double mw);
    }
}
