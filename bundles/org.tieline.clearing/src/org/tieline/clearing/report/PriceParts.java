package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.network.NodalPrices;
import org.tieline.clearing.market.BindingLimit;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Circuit;
import org.tieline.grid.Demand;
import org.tieline.grid.Flowgate;
import org.tieline.grid.flow.Islands;
import org.tieline.study.result.GridOverlay;
import org.tieline.study.result.Matrix;

/**
 * Splits prices into energy, losses and congestion. The energy part is the island's mean price weighted by served
 * demand, as US operators publish it, so the split does not depend on a reference bus.
 */
public final class PriceParts {
    private final StageResult outcome;
    private final Market market;
    private final int[] loadBuses;
    private final int[] islandOfBus;
    private final int[] islandBuses;
    private final Matrix energyPerMwh;
    private final Matrix lossPerMwh;

    PriceParts(StageResult outcome) {
        this.outcome = outcome;
        this.market = outcome.market();
        this.loadBuses = market.grid().demands().stream().mapToInt(Demand::bus).toArray();
        this.islandOfBus = IntStream.range(0, market.network().busCount())
                .map(market.islands()::of)
                .toArray();
        this.islandBuses = new int[market.islands().count()];
        IntStream.of(islandOfBus).forEach(island -> islandBuses[island]++);
        this.energyPerMwh = new Matrix(outcome.axis().count(), market.islands().count());
        this.lossPerMwh = new Matrix(outcome.axis().count(), market.network().busCount());
        for (int interval = 0; interval < outcome.axis().count(); interval++) {
            double[] shares = demandShares(interval);
            energyPerMwh.setRow(interval, means(shares, outcome.pricesPerMwh().row(interval)));
            if (!outcome.get(NodalPrices.LOSS_WEIGHT).isZero()) {
                double[] effects = market.powerFlow()
                        .weightedShiftFactors(
                                outcome.get(NodalPrices.LOSS_WEIGHT).row(interval));
                double[] atDemand = means(shares, effects);
                Arrays.setAll(effects, bus -> atDemand[market.islands().of(bus)] - effects[bus]);
                lossPerMwh.setRow(interval, outcome.hasPriceLimits() ? capped(interval, shares, effects) : effects);
            }
        }
    }

    /** What a cap or a floor leaves of the loss parts. What it cuts off them would otherwise pass for congestion. */
    private double[] capped(int interval, double[] shares, double[] uncappedParts) {
        Islands islands = market.islands();
        double[] energy = means(shares, outcome.uncappedPricesPerMwh().row(interval));
        double[] parts = new double[shares.length];
        Arrays.setAll(parts, bus -> market.rules().capped(energy[islands.of(bus)] + uncappedParts[bus]));
        double[] atDemand = means(shares, parts);
        Arrays.setAll(parts, bus -> Double.isNaN(parts[bus]) ? 0 : parts[bus] - atDemand[islands.of(bus)]);
        return parts;
    }

    /** By island. */
    private double[] means(double[] shares, double[] byBus) {
        double[] means = new double[market.islands().count()];
        for (int bus = 0; bus < shares.length; bus++) {
            means[islandOfBus[bus]] += shares[bus] * byBus[bus];
        }
        return means;
    }

    /** Each bus's share of its island's demand; equal shares in an island that has none. */
    private double[] demandShares(int interval) {
        double[] shares = new double[islandOfBus.length];
        double[] islandMw = new double[islandBuses.length];
        double[] servedMw = outcome.servedMw().row(interval);
        for (int load = 0; load < servedMw.length; load++) {
            double mw = servedMw[load] > 0 ? servedMw[load] : 0;
            shares[loadBuses[load]] += mw;
            islandMw[islandOfBus[loadBuses[load]]] += mw;
        }
        for (int bus = 0; bus < shares.length; bus++) {
            int island = islandOfBus[bus];
            shares[bus] = islandMw[island] > 0 ? shares[bus] / islandMw[island] : 1.0 / islandBuses[island];
        }
        return shares;
    }

    double energyPerMwh(int interval, int bus) {
        return energyPerMwh.get(interval, islandOfBus[bus]);
    }

    public Matrix lossPerMwh() {
        return lossPerMwh;
    }

    double congestionPerMwh(int interval, int bus) {
        return outcome.pricesPerMwh().get(interval, bus) - energyPerMwh(interval, bus) - lossPerMwh.get(interval, bus);
    }

    /**
     * What each binding limit, losses and any cap add to the energy part at a bus, the largest first. They sum to its
     * price.
     */
    List<GridOverlay.LimitShare> limitShares(int interval, int bus) {
        double[] shares = demandShares(interval);
        List<GridOverlay.LimitShare> found = new ArrayList<>();
        for (BindingLimit binding : outcome.bindings(interval)) {
            Flowgate gate = binding.gate();
            if (actsOn(gate, market.islands().of(bus))) {
                double[] factors = market.powerFlow().shiftFactors(gate);
                double share = binding.shadowPerMwh()
                        * (means(shares, factors)[market.islands().of(bus)] - factors[bus]);
                found.add(new GridOverlay.LimitShare(
                        gate.kind() == Flowgate.Kind.LINE ? gate.id() : gate.describe(),
                        Math.abs(binding.shadowPerMwh()),
                        share));
            }
        }
        double cappedPerMwh = congestionPerMwh(interval, bus)
                - found.stream()
                        .mapToDouble(GridOverlay.LimitShare::sharePerMwh)
                        .sum();
        if (outcome.hasPriceLimits() && Math.abs(cappedPerMwh) > 1e-4) {
            found.add(new GridOverlay.LimitShare("the price cap or floor", Double.NaN, cappedPerMwh));
        }
        if (!lossPerMwh.isZero()) {
            found.add(new GridOverlay.LimitShare("losses", Double.NaN, lossPerMwh.get(interval, bus)));
        }
        found.sort(Comparator.comparingDouble(share -> -Math.abs(share.sharePerMwh())));
        return found;
    }

    /** How many {@link #limitShares} there are. */
    int shareCount(int interval, int bus) {
        if (outcome.hasPriceLimits()) {
            return limitShares(interval, bus).size();
        }
        int count = lossPerMwh.isZero() ? 0 : 1;
        for (BindingLimit binding : outcome.bindings(interval)) {
            count += actsOn(binding.gate(), market.islands().of(bus)) ? 1 : 0;
        }
        return count;
    }

    private boolean actsOn(Flowgate gate, int island) {
        List<Circuit> circuits = market.network().circuits();
        for (Flowgate.Term term : gate.terms()) {
            if (term.connection() < circuits.size()
                    && market.islands().of(circuits.get(term.connection()).from()) == island) {
                return true;
            }
        }
        return gate.kind() == Flowgate.Kind.LIMIT;
    }
}
