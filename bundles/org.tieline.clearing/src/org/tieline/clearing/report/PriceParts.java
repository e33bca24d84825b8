package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tieline.clearing.engine.Outcome;
import org.tieline.clearing.formulation.Market;
import org.tieline.grid.Connection;
import org.tieline.grid.Demand;
import org.tieline.grid.flow.Islands;
import org.tieline.study.result.GridOverlay;
import org.tieline.study.result.Matrix;

/**
 * Splits prices into energy and congestion. The energy part is the island's mean price weighted by served demand, as US
 * operators publish it, so the split does not depend on a reference bus.
 */
final class PriceParts {
    private final Outcome outcome;
    private final Market market;
    private final Matrix energyPerMwh;
    private final List<Connection> connections;
    private final Map<Integer, double[]> shiftFactors = new ConcurrentHashMap<>();

    PriceParts(Outcome outcome) {
        this.outcome = outcome;
        this.market = outcome.market();
        this.connections = market.network().connections();
        this.energyPerMwh = new Matrix(market.axis().count(), market.islands().count());
        for (int interval = 0; interval < market.axis().count(); interval++) {
            double[] shares = demandShares(interval);
            double[] energy = new double[market.islands().count()];
            for (int bus = 0; bus < shares.length; bus++) {
                energy[market.islands().of(bus)] +=
                        shares[bus] * outcome.pricesPerMwh().get(interval, bus);
            }
            energyPerMwh.setRow(interval, energy);
        }
    }

    /** Each bus's share of its island's demand; equal shares in an island that has none. */
    private double[] demandShares(int interval) {
        Islands islands = market.islands();
        double[] shares = new double[market.network().busCount()];
        double[] islandMw = new double[islands.count()];
        int[] islandBuses = new int[islands.count()];
        List<Demand> demands = market.grid().demands();
        for (int load = 0; load < demands.size(); load++) {
            double mw = Math.max(0, outcome.servedMw().get(interval, load));
            shares[demands.get(load).bus()] += mw;
            islandMw[islands.of(demands.get(load).bus())] += mw;
        }
        for (int bus = 0; bus < shares.length; bus++) {
            islandBuses[islands.of(bus)]++;
        }
        for (int bus = 0; bus < shares.length; bus++) {
            int island = islands.of(bus);
            shares[bus] = islandMw[island] > 0 ? shares[bus] / islandMw[island] : 1.0 / islandBuses[island];
        }
        return shares;
    }

    double energyPerMwh(int interval, int bus) {
        return energyPerMwh.get(interval, market.islands().of(bus));
    }

    double congestionPerMwh(int interval, int bus) {
        return outcome.pricesPerMwh().get(interval, bus) - energyPerMwh(interval, bus);
    }

    /**
     * What each binding circuit of the bus's island adds to its price, the largest first. They sum to its congestion
     * part.
     */
    List<GridOverlay.LimitShare> limitShares(int interval, int bus) {
        double[] shares = demandShares(interval);
        List<GridOverlay.LimitShare> found = new ArrayList<>();
        for (int circuit = 0; circuit < market.network().circuits().size(); circuit++) {
            double shadowPrice = outcome.shadowPricesPerMwh().get(interval, circuit);
            if (shadowPrice != 0
                    && market.islands().of(connections.get(circuit).from())
                            == market.islands().of(bus)) {
                double[] factors = factorsOf(circuit);
                double atDemand = 0;
                for (int other = 0; other < factors.length; other++) {
                    atDemand += shares[other] * factors[other];
                }
                found.add(new GridOverlay.LimitShare(
                        connections.get(circuit).id(), Math.abs(shadowPrice), shadowPrice * (atDemand - factors[bus])));
            }
        }
        found.sort(Comparator.comparingDouble(share -> -Math.abs(share.sharePerMwh())));
        return found;
    }

    /** A few lines bind again and again; the cache is capped at about 16 MB. */
    private double[] factorsOf(int circuit) {
        boolean room = (long) shiftFactors.size() * market.network().busCount() < 2_000_000;
        return room || shiftFactors.containsKey(circuit)
                ? shiftFactors.computeIfAbsent(circuit, market.powerFlow()::shiftFactors)
                : market.powerFlow().shiftFactors(circuit);
    }
}
