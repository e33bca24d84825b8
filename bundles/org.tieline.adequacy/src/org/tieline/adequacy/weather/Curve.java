package org.tieline.adequacy.weather;

import java.util.Arrays;

/** Points in rising order, joined by lines and held beyond the ends. */
public record Curve(double[] xs, double[] ys) {
    public double at(double x) {
        int found = Arrays.binarySearch(xs, x + 0.0);
        if (found >= 0) {
            return ys[found];
        }
        int above = -found - 1;
        if (above == 0 || above == xs.length) {
            return ys[Math.min(above, xs.length - 1)];
        }
        return ys[above - 1] + (x - xs[above - 1]) / (xs[above] - xs[above - 1]) * (ys[above] - ys[above - 1]);
    }

    public boolean covers(double x) {
        return x >= xs[0] && x <= xs[xs.length - 1];
    }
}
