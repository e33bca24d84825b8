package org.tieline.regulation.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.grid.flow.PowerFlow;

/**
 * All that one trading interval is cleared from. A set of plants is a set of indices of {@code bids}.
 *
 * @param loadMw by bus
 * @param minShare the least part of its uncertain offer at which a plant is accepted
 */
public record RegulationAuction(
        PowerFlow powerFlow,
        double[] loadMw,
        List<Bid> bids,
        RegulationSupply up,
        RegulationSupply down,
        double baseReserveMw,
        double minShare,
        OptionalDouble imposedRatio) {
    /** The plants that offer uncertain output. */
    public int[] candidates() {
        return IntStream.range(0, bids.size())
                .filter(it -> bids.get(it).uncertainMw() > 0)
                .toArray();
    }

    public Fluctuations fluctuations() {
        return new Fluctuations(bids, imposedRatio);
    }

    public double totalLoadMw() {
        return Arrays.stream(loadMw).sum();
    }

    public RegulationAuction withLoad(double factor) {
        double[] scaledMw = Arrays.stream(loadMw).map(it -> it * factor).toArray();
        return new RegulationAuction(powerFlow, scaledMw, bids, up, down, baseReserveMw, minShare, imposedRatio);
    }

    public RegulationAuction withRegulation(RegulationSupply otherUp, RegulationSupply otherDown) {
        return new RegulationAuction(
                powerFlow, loadMw, bids, otherUp, otherDown, baseReserveMw, minShare, imposedRatio);
    }

    public RegulationAuction withRatio(double ratio) {
        return new RegulationAuction(
                powerFlow, loadMw, bids, up, down, baseReserveMw, minShare, OptionalDouble.of(ratio));
    }

    public RegulationAuction withBid(int plant, Bid bid) {
        List<Bid> others = new ArrayList<>(bids);
        others.set(plant, bid);
        return new RegulationAuction(powerFlow, loadMw, others, up, down, baseReserveMw, minShare, imposedRatio);
    }

    /** A market that takes uncertain output as if it were firm, and buys no regulation. */
    public RegulationAuction energyOnly() {
        return new RegulationAuction(powerFlow, loadMw, bids, up, down, 0, 0, OptionalDouble.of(0));
    }

    /** One that holds no line yet. */
    public MonitoredFlowgates watchlist() {
        return new MonitoredFlowgates(powerFlow);
    }
}
