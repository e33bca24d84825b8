package org.tieline.clearing.regions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.clearing.features.generators.OfferPiece;
import org.tieline.clearing.market.Market;
import org.tieline.grid.CommitmentStatus;
import org.tieline.grid.Demand;
import org.tieline.grid.Tie;
import org.tieline.grid.Unit;

/** Reads the intervals of a market in which every unit's duty is known. What never changes is read once. */
public final class OfferReader {
    private final OfferLayout layout;
    private final Market market;
    private final int[] changingUnits;
    private final DemandRows demandRows;
    private final int[] demandBuses;
    private final IntervalOffers steady;

    public OfferReader(OfferLayout layout, Market market) {
        this.layout = layout;
        this.market = market;
        List<Unit> units = market.units();
        List<Demand> demands = market.demands();
        this.changingUnits = IntStream.range(0, units.size())
                .filter(it -> !units.get(it).isSteady())
                .toArray();
        this.demandRows = new DemandRows(market.grid());
        this.demandBuses = demands.stream().mapToInt(Demand::bus).toArray();
        this.steady = new IntervalOffers(
                new double[layout.size()],
                new double[layout.size()],
                new double[layout.size()],
                new double[units.size()],
                new double[0],
                new double[market.network().busCount()],
                0);
        for (int index = 0; index < units.size(); index++) {
            List<OfferPiece> pieces = OfferPiece.of(market, units.get(index), 0);
            for (int step = 0; step < pieces.size(); step++) {
                steady.pricePerMwh()[layout.firstOfUnit(index) + step] =
                        pieces.get(step).pricePerMwh();
            }
            if (units.get(index).isSteady()) {
                addUnit(index, 0, pieces, steady.upperMw(), steady.minMw(), steady.forcedMw());
            }
        }
        IntStream.range(0, demands.size()).forEach(index -> addBids(demands.get(index), layout.firstOfDemand(index)));
        Arrays.fill(
                steady.pricePerMwh(),
                layout.firstSpill(),
                layout.firstTie(),
                -market.rules().priceFloorPerMwh());
        for (int index = layout.firstTie(); index < layout.size(); index++) {
            Tie tie = market.network().ties().get(index - layout.firstTie());
            steady.lowerMw()[index] = tie.minMw();
            steady.upperMw()[index] = tie.maxMw();
        }
    }

    private void addBids(Demand demand, int shortage) {
        steady.pricePerMwh()[shortage] = market.rules().valueOfLostLoadPerMwh();
        int piece = shortage;
        for (Demand.Block block : demand.blocks()) {
            steady.upperMw()[++piece] = block.mw();
            steady.pricePerMwh()[piece] = -block.pricePerMwh();
        }
    }

    public Market market() {
        return market;
    }

    /** Those whose limits or offers may change. The array is not to be changed. */
    public int[] changingUnits() {
        return changingUnits;
    }

    public IntervalOffers at(int interval) {
        double[] upperMw = steady.upperMw().clone();
        double[] forcedMw = steady.forcedMw().clone();
        double[] minMw =
                changingUnits.length == 0 ? steady.minMw() : steady.minMw().clone();
        double[] prices = steady.pricePerMwh();
        for (int index : changingUnits) {
            List<OfferPiece> pieces = OfferPiece.of(market, market.units().get(index), interval);
            addUnit(index, interval, pieces, upperMw, minMw, forcedMw);
            for (int step = 0; step < pieces.size(); step++) {
                if (pieces.get(step).pricePerMwh() != prices[layout.firstOfUnit(index) + step]) {
                    prices = prices == steady.pricePerMwh() ? prices.clone() : prices;
                    prices[layout.firstOfUnit(index) + step] = pieces.get(step).pricePerMwh();
                }
            }
        }
        double[] demandMw = demandRows.mwAt(interval);
        boolean sheds = market.rules().allowShortage();
        for (int index = 0; index < demandMw.length; index++) {
            double mw = demandMw[index];
            upperMw[layout.firstOfDemand(index)] = sheds && mw > 0 ? mw : 0;
            force(demandBuses[index], -mw, upperMw, forcedMw);
        }
        return new IntervalOffers(steady.lowerMw(), upperMw, prices, minMw, demandMw, forcedMw, 0)
                .withForcedMw(forcedMw);
    }

    private void addUnit(
            int index, int interval, List<OfferPiece> pieces, double[] upperMw, double[] minMw, double[] forcedMw) {
        Unit unit = market.units().get(index);
        if (unit.duty().apply(interval) != CommitmentStatus.OFF) {
            for (int step = 0; step < pieces.size(); step++) {
                upperMw[layout.firstOfUnit(index) + step] = pieces.get(step).widthMw();
            }
            minMw[index] = unit.minMw().at(interval);
            force(unit.bus(), minMw[index], upperMw, forcedMw);
        }
    }

    /** What is forced into a bus may be spilled there. */
    private void force(int bus, double injectionMw, double[] upperMw, double[] forcedMw) {
        forcedMw[bus] += injectionMw;
        if (injectionMw > 0 && layout.firstSpill() < layout.firstTie()) {
            upperMw[layout.firstSpill() + bus] += injectionMw;
        }
    }
}
