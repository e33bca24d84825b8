package org.tieline.clearing.regions;

import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** The pieces that a region holds at a bound other than 0. Their sum is kept while their sizes stay the same. */
final class BoundPieces {
    private final OfferLayout layout;
    private final byte[] sides;
    private final int[] pieces;
    private volatile @Nullable Part latest;

    /** What they do in an interval: by piece, by bus, and in all. The arrays are never changed. */
    record Part(double[] volumesMw, double[] injectionsMw, double totalMw) {}

    BoundPieces(OfferLayout layout, byte[] sides) {
        this.layout = layout;
        this.sides = sides;
        this.pieces = IntStream.range(0, sides.length)
                .filter(it -> sides[it] > 0 || sides[it] < 0 && it >= layout.firstTie())
                .toArray();
    }

    Part at(IntervalOffers offers) {
        Part known = latest;
        if (known != null && fits(known, offers)) {
            return known;
        }
        double[] volumesMw = new double[sides.length];
        double[] injectionsMw = new double[offers.forcedMw().length];
        for (int index : pieces) {
            volumesMw[index] = boundMw(offers, index);
            layout.piece(index).inject(volumesMw[index], injectionsMw);
        }
        known = new Part(volumesMw, injectionsMw, DenseAlgebra.sum(injectionsMw));
        latest = known;
        return known;
    }

    private boolean fits(Part part, IntervalOffers offers) {
        for (int index : pieces) {
            if (part.volumesMw()[index] != boundMw(offers, index)) {
                return false;
            }
        }
        return true;
    }

    private double boundMw(IntervalOffers offers, int index) {
        return sides[index] > 0 ? offers.upperMw()[index] : offers.lowerMw()[index];
    }
}
