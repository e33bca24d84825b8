package org.tieline.io;

import java.util.ArrayList;
import java.util.List;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.OfferStep;

/**
 * A cost curve given as points, which becomes a no-load cost and offer steps. Its end segments reach to the unit's
 * limits.
 */
public final class CostPoints {
    /** A slope that falls by no more than this share, or a point within a cent of the chord, is rounding. */
    private static final double ROUNDED_SLOPE = 1e-3;

    private static final double ROUNDED_COST_PER_H = 0.01;

    private final Place place;
    private final List<Point> points = new ArrayList<>();
    private boolean straightened;

    /** Faults are reported at the place. */
    public CostPoints(Place place) {
        this.place = place;
    }

    /** @throws InputException if the point is out of order, or makes the curve truly not convex */
    public void add(double mw, double costPerH) {
        Point next = new Point(mw, costPerH);
        if (!points.isEmpty() && mw <= last(0).mw()) {
            throw new InputException(
                    place,
                    "The point at " + Numbers.brief(mw)
                            + " MW of its cost curve is not at a higher output than the one before."
                            + " Put the points in order, and leave out any padding.");
        }
        while (points.size() >= 2 && bendsDown(last(1), last(0), next)) {
            points.remove(points.size() - 1);
            straightened = true;
        }
        points.add(next);
    }

    private Point last(int back) {
        return points.get(points.size() - 1 - back);
    }

    private boolean bendsDown(Point before, Point middle, Point after) {
        double fall = before.slopeTo(middle) - middle.slopeTo(after);
        double aboveChordPerH = (before.slopeTo(middle) - before.slopeTo(after)) * (middle.mw() - before.mw());
        if (fall > ROUNDED_SLOPE * Math.abs(before.slopeTo(middle)) && aboveChordPerH > ROUNDED_COST_PER_H) {
            throw new InputException(
                    place,
                    "Its cost is not convex: at " + Numbers.brief(middle.mw()) + " MW the slope falls from "
                            + Numbers.brief(before.slopeTo(middle)) + " to " + Numbers.brief(middle.slopeTo(after))
                            + ". Lower that point, or remove it.");
        }
        return fall > 0;
    }

    /** Whether a point was dropped because the slope fell there by rounding. */
    public boolean wasStraightened() {
        return straightened;
    }

    /** Whether the points span the generator's range. */
    public boolean cover(Generator generator) {
        return generator.getMinMw() >= points.get(0).mw() && generator.getMaxMw() <= last(0).mw();
    }

    /** The generator has its capacity already. A single point is a cost that holds at any output. */
    public void applyTo(Generator generator) {
        double costAtZeroPerH = points.size() == 1 ? last(0).costPerH() : Double.NEGATIVE_INFINITY;
        for (int index = 1; index < points.size(); index++) {
            Point end = points.get(index);
            double slope = points.get(index - 1).slopeTo(end);
            // A convex curve is the highest of its segments' lines, at 0 as anywhere.
            costAtZeroPerH = Math.max(costAtZeroPerH, end.costPerH() - slope * end.mw());
            OfferStep step = GridFactory.eINSTANCE.createOfferStep();
            step.setUpToMw(index == points.size() - 1 ? Math.max(end.mw(), generator.getMaxMw()) : end.mw());
            step.setPricePerMwh(slope);
            generator.getOfferSteps().add(step);
        }
        generator.setNoLoadCostPerH(costAtZeroPerH);
    }

    private record Point(double mw, double costPerH) {
        double slopeTo(Point other) {
            return (other.costPerH - costPerH) / (other.mw - mw);
        }
    }
}
