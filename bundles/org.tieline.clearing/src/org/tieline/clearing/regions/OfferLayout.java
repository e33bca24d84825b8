package org.tieline.clearing.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.base.Tabulate;
import org.tieline.clearing.engine.WindowProgram;
import org.tieline.clearing.features.network.NetworkPart;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Demand;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Unit;

/**
 * The variables that {@link WindowProgram} has for an interval that stands alone, numbered so that arrays can hold
 * them. Each is a piece: a step of an offer, a shortage, a bid, spill, or a link. One layout serves all markets with
 * the same elements and rules.
 */
public final class OfferLayout {
    private final Piece[] all;
    private final int[] firstOfUnit;
    private final int[] firstOfDemand;
    private final int firstSpill;
    private final int firstTie;
    private final double[] routingSizesMw;

    /**
     * What a piece keeps in all intervals.
     *
     * @param from the bus that it takes from, or -1
     * @param to the bus that it gives to, or -1
     * @param rank 1 if it gives way in a tie, -1 if it goes first, otherwise 0
     */
    public record Piece(int from, int to, double perMw2h, int rank) {
        public boolean isLink() {
            return from >= 0 && to >= 0;
        }

        /** What each MW of it gains where buses have these values. */
        public double gain(double[] byBus) {
            return (to < 0 ? 0 : byBus[to]) - (from < 0 ? 0 : byBus[from]);
        }

        public void inject(double mw, double[] byBus) {
            if (to >= 0) {
                byBus[to] += mw;
            }
            if (from >= 0) {
                byBus[from] -= mw;
            }
        }
    }

    public OfferLayout(Market market) {
        Snapshot grid = market.grid();
        List<Piece> pieces = new ArrayList<>();
        firstOfUnit = new int[grid.units().size() + 1];
        for (int index = 0; index < grid.units().size(); index++) {
            Unit unit = grid.units().get(index);
            double perMw2h = market.offer(unit).perMw2h().at(0);
            unit.cost().steps().forEach(step -> pieces.add(new Piece(-1, unit.bus(), perMw2h, 0)));
            firstOfUnit[index + 1] = pieces.size();
        }
        firstOfDemand = new int[grid.demands().size() + 1];
        firstOfDemand[0] = pieces.size();
        for (int index = 0; index < grid.demands().size(); index++) {
            Demand demand = grid.demands().get(index);
            pieces.add(new Piece(-1, demand.bus(), 0, 1));
            demand.blocks().forEach(block -> pieces.add(new Piece(demand.bus(), -1, 0, -1)));
            firstOfDemand[index + 1] = pieces.size();
        }
        firstSpill = pieces.size();
        for (int bus = 0; market.rules().allowSpill() && bus < market.network().busCount(); bus++) {
            pieces.add(new Piece(bus, -1, 0, 1));
        }
        firstTie = pieces.size();
        market.network().ties().forEach(tie -> pieces.add(new Piece(tie.from(), tie.to(), 0, 0)));
        all = pieces.toArray(Piece[]::new);
        routingSizesMw = Tabulate.doubles(market.network().ties(), NetworkPart.routingSizesMw(market.network()));
    }

    /** Whether a market has nothing but these variables, and nothing that links its intervals. */
    public static boolean suits(Market market) {
        return market.stores().isEmpty()
                && !market.rules().losses()
                && market.rules().carbon().isUniform()
                && market.units().stream()
                        .allMatch(unit -> unit.cost().perMw2h().isConstant())
                && market.reserves().requirements().isEmpty()
                && market.network().gates().stream().allMatch(gate -> gate.hurdlePerMwh() == 0)
                && IntStream.range(0, market.units().size()).allMatch(market::isUncoupled);
    }

    public double routingSizeMw(int piece) {
        return routingSizesMw[piece - firstTie];
    }

    public int size() {
        return all.length;
    }

    public Piece piece(int index) {
        return all[index];
    }

    /** A unit's pieces end where those of the next begin, and the count of units gives the end of the last. */
    public int firstOfUnit(int unit) {
        return firstOfUnit[unit];
    }

    /** The shortage of a load, which its bids follow. They end as a unit's do. */
    public int firstOfDemand(int demand) {
        return firstOfDemand[demand];
    }

    /** One for each bus, if there are any before {@link #firstTie}. */
    public int firstSpill() {
        return firstSpill;
    }

    public int firstTie() {
        return firstTie;
    }

    /** By unit, given the volume of each piece. */
    public double[] outputMw(IntervalOffers offers, double[] volumesMw) {
        double[] outputMw = offers.minMw().clone();
        for (int unit = 0; unit < outputMw.length; unit++) {
            for (int piece = firstOfUnit[unit]; piece < firstOfUnit[unit + 1]; piece++) {
                outputMw[unit] += volumesMw[piece];
            }
        }
        return outputMw;
    }
}
