package org.tieline.clearing.regions;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Flowgate;
import org.tieline.grid.flow.Islands;

/**
 * The islands of a region in which no piece is free, so that no equation sets the price. The rule for ties does: the
 * last offer accepted or else the next, and no price if there is neither.
 */
final class IdleIslands {
    private final Islands islands;
    private final OfferLayout layout;
    private final BitSet idle = new BitSet();

    IdleIslands(Market market, OfferLayout layout, int[] free, BindingRows rows) {
        this.islands = market.islands();
        this.layout = layout;
        idle.set(0, islands.count());
        IntStream.of(free).filter(it -> it < layout.firstTie()).forEach(it -> idle.clear(islandOf(it)));
        Stream.concat(
                        market.network().ties().stream().filter(tie -> !tie.isIdle()),
                        rows.gates().stream()
                                .flatMap(gate -> gate.terms().stream())
                                .map(Flowgate.Term::connection)
                                .map(market.network().connections()::get))
                .forEach(branch -> {
                    idle.clear(islands.of(branch.from()));
                    idle.clear(islands.of(branch.to()));
                });
    }

    boolean exist() {
        return !idle.isEmpty();
    }

    boolean has(int island) {
        return idle.get(island);
    }

    private int islandOf(int index) {
        OfferLayout.Piece piece = layout.piece(index);
        return islands.of(Math.max(piece.from(), piece.to()));
    }

    /** Puts their prices among the duals, with NaN for none. */
    void price(IntervalOffers offers, double[] volumesMw, double[] duals) {
        if (idle.isEmpty()) {
            return;
        }
        double[] least = new double[islands.count()];
        double[] most = new double[islands.count()];
        Arrays.fill(least, Double.NEGATIVE_INFINITY);
        Arrays.fill(most, Double.POSITIVE_INFINITY);
        for (int index = 0; index < layout.firstTie(); index++) {
            int island = islandOf(index);
            if (idle.get(island) && offers.widthMw(index) > Market.VOLUME_TOLERANCE_MW) {
                boolean sells = layout.piece(index).to() >= 0;
                double price = (sells ? 1 : -1) * Goal.COST.slope(layout, offers, index, volumesMw[index]);
                if (sells == volumesMw[index] > 0) {
                    least[island] = Math.max(least[island], price);
                } else {
                    most[island] = Math.min(most[island], price);
                }
            }
        }
        idle.stream()
                .forEach(it -> duals[it] =
                        Double.isFinite(least[it]) ? least[it] : Double.isFinite(most[it]) ? most[it] : Double.NaN);
    }

    /** Whether a piece that sets such a price is tied with one that could move against it. */
    boolean isContested(IntervalOffers offers, byte[] sides, int index) {
        IntToDoubleFunction sign = it -> layout.piece(it).to() >= 0 ? 1 : -1;
        return IntStream.range(0, layout.firstTie())
                .filter(it -> islandOf(it) == islandOf(index) && offers.widthMw(it) > Market.VOLUME_TOLERANCE_MW)
                .filter(it -> sides[it] * sign.applyAsDouble(it) != sides[index] * sign.applyAsDouble(index))
                .anyMatch(it -> Math.abs(sign.applyAsDouble(it) * offers.pricePerMwh()[it]
                                - sign.applyAsDouble(index) * offers.pricePerMwh()[index])
                        <= CriticalRegion.TIE);
    }
}
