package org.tieline.capacity.auction;

import java.util.ArrayList;
import java.util.List;

/**
 * A demand curve: flat to the left of its first point, straight between points, and without demand past the last.
 *
 * @param points by rising MW, at prices that do not rise. Two at the same MW make a step
 * @param endless whether it goes on at the price of its last point, as at a price floor
 */
public record CapacityDemand(List<Point> points, boolean endless) {
    /** Accredited MW, with imports, and the price there. */
    public record Point(double mw, double pricePerMwDay) {}

    /** The most that is demanded at a price; negative infinity if the price is above the whole curve. */
    public double demandMw(double pricePerMwDay) {
        if (pricePerMwDay > top()) {
            return Double.NEGATIVE_INFINITY;
        }
        for (int at = 1; at < points.size(); at++) {
            if (points.get(at).pricePerMwDay < pricePerMwDay) {
                return between(points.get(at - 1), points.get(at), pricePerMwDay);
            }
        }
        return endless ? Double.POSITIVE_INFINITY : last().mw;
    }

    private static double between(Point left, Point right, double pricePerMwDay) {
        double share = (left.pricePerMwDay - pricePerMwDay) / (left.pricePerMwDay - right.pricePerMwDay);
        return left.mw + share * (right.mw - left.mw);
    }

    /** What one more MW is worth. At a step, that is the lower side. */
    public double pricePerMwDay(double mw) {
        Point left = new Point(mw, top());
        for (Point right : points) {
            if (right.mw > mw) {
                return left.pricePerMwDay
                        + (mw - left.mw) / (right.mw - left.mw) * (right.pricePerMwDay - left.pricePerMwDay);
            }
            left = right;
        }
        return endless ? left.pricePerMwDay : 0;
    }

    public double top() {
        return points.get(0).pricePerMwDay;
    }

    public Point last() {
        return points.get(points.size() - 1);
    }

    /** Held between a floor and a cap, with a point wherever it crosses one and none within a flat part. */
    public CapacityDemand within(double floorPerMwDay, double capPerMwDay, boolean goesOn) {
        List<Point> cut = new ArrayList<>();
        Point left = points.get(0);
        for (Point right : points) {
            for (double level : new double[] {capPerMwDay, floorPerMwDay}) {
                if (left.pricePerMwDay > level && right.pricePerMwDay < level) {
                    cut.add(new Point(between(left, right, level), level));
                }
            }
            cut.add(new Point(right.mw, Math.min(capPerMwDay, Math.max(floorPerMwDay, right.pricePerMwDay))));
            left = right;
        }
        if (goesOn && left.pricePerMwDay > floorPerMwDay) {
            cut.add(new Point(left.mw, floorPerMwDay));
        }
        for (int at = cut.size() - 2; at >= 0; at--) {
            if (cut.get(at).pricePerMwDay == cut.get(at + 1).pricePerMwDay
                    && cut.get(Math.max(0, at - 1)).pricePerMwDay == cut.get(at).pricePerMwDay) {
                cut.remove(at);
            }
        }
        return new CapacityDemand(List.copyOf(cut), goesOn);
    }
}
