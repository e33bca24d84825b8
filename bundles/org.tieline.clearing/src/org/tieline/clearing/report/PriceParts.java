package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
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
    /** By interval. */
    private final List<Islands> islands;
    /** By interval and island. */
    private final List<double[]> energyPerMwh = new ArrayList<>();

    private final Matrix lossPerMwh;

    PriceParts(StageResult outcome) {
        this.outcome = outcome;
        this.market = outcome.market();
        this.loadBuses = market.demands().stream().mapToInt(Demand::bus).toArray();
        this.islands = Tabulate.list(
                outcome.axis().count(),
                interval -> market.at(interval).powerFlow().islands());
        this.lossPerMwh = new Matrix(outcome.axis().count(), market.network().busCount());
        for (int interval = 0; interval < outcome.axis().count(); interval++) {
            double[] shares = demandShares(interval);
            Islands now = islands.get(interval);
            energyPerMwh.add(means(now, shares, outcome.pricesPerMwh().row(interval)));
            if (!outcome.get(NodalPrices.LOSS_WEIGHT).isZero()) {
                double[] effects = market.at(interval)
                        .powerFlow()
                        .weightedShiftFactors(
                                outcome.get(NodalPrices.LOSS_WEIGHT).row(interval));
                double[] atDemand = means(now, shares, effects);
                Arrays.setAll(effects, bus -> atDemand[now.of(bus)] - effects[bus]);
                lossPerMwh.setRow(interval, outcome.hasPriceLimits() ? capped(interval, shares, effects) : effects);
            }
        }
    }

    /** What a cap or a floor leaves of the loss parts. What it cuts off them would otherwise pass for congestion. */
    private double[] capped(int interval, double[] shares, double[] uncappedParts) {
        Islands now = islands.get(interval);
        double[] energy = means(now, shares, outcome.uncappedPricesPerMwh().row(interval));
        double[] parts =
                Tabulate.doubles(shares.length, bus -> market.rules().capped(energy[now.of(bus)] + uncappedParts[bus]));
        double[] atDemand = means(now, shares, parts);
        Arrays.setAll(parts, bus -> Double.isNaN(parts[bus]) ? 0 : parts[bus] - atDemand[now.of(bus)]);
        return parts;
    }

    /** By island. */
    private static double[] means(Islands now, double[] shares, double[] byBus) {
        double[] means = new double[now.count()];
        for (int bus = 0; bus < shares.length; bus++) {
            means[now.of(bus)] += shares[bus] * byBus[bus];
        }
        return means;
    }

    /** Each bus's share of its island's demand; equal shares in an island that has none. */
    private double[] demandShares(int interval) {
        Islands now = islands.get(interval);
        double[] shares = new double[market.network().busCount()];
        double[] islandMw = new double[now.count()];
        int[] islandBuses = new int[now.count()];
        IntStream.range(0, shares.length).forEach(bus -> islandBuses[now.of(bus)]++);
        double[] servedMw = outcome.servedMw().row(interval);
        for (int load = 0; load < servedMw.length; load++) {
            double mw = servedMw[load] > 0 ? servedMw[load] : 0;
            shares[loadBuses[load]] += mw;
            islandMw[now.of(loadBuses[load])] += mw;
        }
        for (int bus = 0; bus < shares.length; bus++) {
            int island = now.of(bus);
            shares[bus] = islandMw[island] > 0 ? shares[bus] / islandMw[island] : 1.0 / islandBuses[island];
        }
        return shares;
    }

    double energyPerMwh(int interval, int bus) {
        return energyPerMwh.get(interval)[islands.get(interval).of(bus)];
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
        Islands now = islands.get(interval);
        List<GridOverlay.LimitShare> found = new ArrayList<>();
        for (BindingLimit binding : outcome.bindings(interval)) {
            Flowgate gate = binding.gate();
            if (actsOn(gate, now, bus)) {
                double[] factors = market.at(interval).powerFlow().shiftFactors(gate);
                double share = binding.shadowPerMwh() * (means(now, shares, factors)[now.of(bus)] - factors[bus]);
                found.add(new GridOverlay.LimitShare(
                        gate.kind() == Flowgate.Kind.LINE ? gate.id() : gate.describe(),
                        Math.abs(binding.shadowPerMwh()),
                        share));
            }
        }
        double cappedPerMwh =
                congestionPerMwh(interval, bus) - Aggregate.sum(found, GridOverlay.LimitShare::sharePerMwh);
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
            count += actsOn(binding.gate(), islands.get(interval), bus) ? 1 : 0;
        }
        return count;
    }

    private boolean actsOn(Flowgate gate, Islands now, int bus) {
        List<Circuit> circuits = market.network().circuits();
        for (Flowgate.Term term : gate.terms()) {
            if (term.connection() < circuits.size()
                    && now.of(circuits.get(term.connection()).from()) == now.of(bus)) {
                return true;
            }
        }
        return gate.kind() == Flowgate.Kind.LIMIT;
    }
}
