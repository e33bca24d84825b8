package org.tieline.clearing.regions;

import java.util.List;
import org.tieline.clearing.engine.WindowProgram;
import org.tieline.optimization.Preference;

/** What clearing minimises, in turn: cost, and then the two rules for ties of {@link WindowProgram#preferences}. */
enum Goal {
    COST,
    SHARING,
    ROUTING;

    static final List<Goal> ALL = List.of(values());

    /** The first goal that has a square for the piece, and so leaves it no freedom. */
    static Goal deciding(OfferLayout.Piece piece) {
        return piece.perMw2h() > 0 ? COST : piece.isLink() ? ROUTING : SHARING;
    }

    /** The factor of the square of a piece's volume. */
    double square(OfferLayout layout, IntervalOffers offers, int index) {
        OfferLayout.Piece piece = layout.piece(index);
        if (deciding(piece) != this) {
            return 0;
        }
        return switch (this) {
            case COST -> piece.perMw2h();
            case SHARING -> Preference.proRataSquare(offers.upperMw()[index]);
            case ROUTING -> 1 / layout.routingSizeMw(index);
        };
    }

    /** The rise of the goal for one more MW of a piece. */
    double slope(OfferLayout layout, IntervalOffers offers, int index, double volumeMw) {
        double linear = switch (this) {
            case COST -> offers.pricePerMwh()[index];
            case SHARING -> Preference.RANK_WEIGHT * layout.piece(index).rank();
            case ROUTING -> 0;
        };
        return volumeMw == 0 ? linear : linear + 2 * square(layout, offers, index) * volumeMw;
    }
}
