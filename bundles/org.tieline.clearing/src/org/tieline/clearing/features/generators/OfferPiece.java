package org.tieline.clearing.features.generators;

import java.util.ArrayList;
import java.util.List;
import org.tieline.clearing.market.Market;
import org.tieline.grid.CostCurve;
import org.tieline.grid.Unit;

/** A stretch of a unit's output above its minimum, with a price that rises by {@code 2 × perMw2h} for each MW. */
public record OfferPiece(double fromMw, double widthMw, double pricePerMwh, double perMw2h) {
    /** Tangents lie below the parabola by at most this share of the cost at full output. */
    private static final double TANGENT_ERROR = 2e-5;

    private static final int MOST_TANGENTS = 16;

    /** How many times as many tangents a fine form has. */
    static final int FINE = 12;

    /** A piece for each step, though it be empty now, so that all intervals have the same variables. */
    public static List<OfferPiece> of(Market market, Unit unit, int interval) {
        return of(market, unit, interval, 0);
    }

    /** @param fineness 0 keeps a parabola, 1 makes tangents of it, and more makes so many times as many */
    public static List<OfferPiece> of(Market market, Unit unit, int interval, int fineness) {
        CostCurve cost = market.offer(unit);
        double minMw = unit.minMw().at(interval);
        double maxMw = unit.maxMw().at(interval);
        List<OfferPiece> pieces = new ArrayList<>();
        for (CostCurve.Step step : cost.steps()) {
            double fromMw = step.clamp(minMw);
            double price = cost.perMwh().at(interval)
                    + step.pricePerMwh().at(interval)
                    + 2 * cost.perMw2h().at(interval) * fromMw;
            OfferPiece piece = new OfferPiece(
                    fromMw - minMw,
                    step.clamp(maxMw) - fromMw,
                    price,
                    cost.perMw2h().at(interval));
            if (fineness > 0 && piece.perMw2h > 0) {
                pieces.addAll(piece.tangents(
                        TANGENT_ERROR * Math.max(1, Math.abs(market.costPerH(unit, interval, maxMw))), fineness));
            } else {
                pieces.add(piece);
            }
        }
        return pieces;
    }

    /** Tangents at both ends and evenly between, each holding halfway to the next. */
    private List<OfferPiece> tangents(double errorPerH, int fineness) {
        int gaps = fineness
                * (int) Math.max(1, Math.min(MOST_TANGENTS, Math.ceil(widthMw / 2 * Math.sqrt(perMw2h / errorPerH))));
        double gapMw = widthMw / gaps;
        List<OfferPiece> tangents = new ArrayList<>();
        for (int point = 0; point <= gaps; point++) {
            double startMw = Math.max(0, (point - 0.5) * gapMw);
            double endMw = Math.min(widthMw, (point + 0.5) * gapMw);
            tangents.add(
                    new OfferPiece(fromMw + startMw, endMw - startMw, pricePerMwh + 2 * perMw2h * point * gapMw, 0));
        }
        return tangents;
    }

    /** How much of it lies above a level. */
    double aboveMw(double levelMw) {
        return Math.max(0, Math.min(widthMw, fromMw + widthMw - levelMw));
    }
}
