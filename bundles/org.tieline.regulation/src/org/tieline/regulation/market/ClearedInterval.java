package org.tieline.regulation.market;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tieline.base.Aggregate;
import org.tieline.clearing.market.BindingLimit;

/**
 * The outcome of a trading interval.
 *
 * @param firmMw by plant, as is {@code uncertainMw}
 * @param flowsMw on circuits and then on links
 * @param pricesPerMwh by bus; NaN in an island where nothing can move
 * @param shadowPrices by the index of a limit; negative at its upper end
 */
public record ClearedInterval(
        RegulationAuction auction,
        BitSet accepted,
        double ratio,
        double[] firmMw,
        double[] uncertainMw,
        double[] flowsMw,
        double[] pricesPerMwh,
        List<BindingLimit> shadowPrices) {
    public double scheduleMw(int plant) {
        return firmMw[plant] + uncertainMw[plant];
    }

    /** How far an accepted plant may rise above its schedule. One that is not accepted keeps to its firm output. */
    public double headroomMw(int plant) {
        return accepted.get(plant) ? Math.max(0, auction.bids().get(plant).uncertainMw() - uncertainMw[plant]) : 0;
    }

    public double totalFirmMw() {
        return Arrays.stream(firmMw).sum();
    }

    public double totalUncertainMw() {
        return Arrays.stream(uncertainMw).sum();
    }

    /** Equation 6. */
    public double neededUpMw() {
        return auction.baseReserveMw() + ratio * totalUncertainMw();
    }

    /** Equation 7. */
    public double neededDownMw() {
        return ratio * accepted.stream().mapToDouble(this::headroomMw).sum();
    }

    public RegulationSupply.Award up() {
        return auction.up().buy(neededUpMw());
    }

    public RegulationSupply.Award down() {
        return auction.down().buy(neededDownMw());
    }

    public double energyCostPerH() {
        return Aggregate.sum(firmMw.length, it -> auction.bids().get(it).costPerH(firmMw[it], uncertainMw[it]));
    }

    public double regulationCostPerH() {
        return up().costPerH() + down().costPerH();
    }

    /** Equation 1. */
    public double costPerH() {
        return energyCostPerH() + regulationCostPerH();
    }

    /** Nothing is paid at a bus that has no price. */
    public double paidPerMwh(int bus) {
        return Double.isNaN(pricesPerMwh[bus]) ? 0 : pricesPerMwh[bus];
    }

    public double loadPaymentPerH() {
        return Aggregate.sum(pricesPerMwh.length, it -> paidPerMwh(it) * auction.loadMw()[it]);
    }

    /** Weighted by load; NaN without any. */
    public double meanPricePerMwh() {
        return auction.totalLoadMw() > 0 ? loadPaymentPerH() / auction.totalLoadMw() : Double.NaN;
    }

    /** This dispatch as another auction with the same bids sees it: which plants it uses, and what they need. */
    public ClearedInterval judgedBy(RegulationAuction other) {
        BitSet used = new BitSet();
        accepted.stream()
                .filter(it -> uncertainMw[it] > RegulationSupply.NIL_MW)
                .forEach(used::set);
        return new ClearedInterval(
                other,
                used,
                other.fluctuations().ratio(used),
                firmMw,
                uncertainMw,
                flowsMw,
                pricesPerMwh,
                shadowPrices);
    }
}
