package org.tieline.scarcity.comparison;

import java.util.Arrays;
import java.util.List;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.clearing.market.Reserves;

/** A requirement's demand curve beyond its minimum, in one interval. */
public record Staircase(double[] widthsMw, double[] pricesPerMwh) {
    public static Staircase of(List<Reserves.Step> steps, int interval) {
        return new Staircase(
                Tabulate.doubles(steps, step -> step.mw().at(interval)),
                Tabulate.doubles(steps, step -> step.pricePerMwh().at(interval)));
    }

    /** How far beyond the minimum a step begins, counted from 0. */
    public double startMw(int step) {
        return Arrays.stream(widthsMw, 0, step).sum();
    }

    public double lengthMw() {
        return startMw(widthsMw.length);
    }

    /** 0 past its end. */
    public double pricePerMwh(double beyondMw) {
        double endMw = 0;
        for (int step = 0; step < widthsMw.length; step++) {
            endMw += widthsMw[step];
            if (beyondMw < endMw) {
                return pricesPerMwh[step];
            }
        }
        return 0;
    }

    /** The area under it. */
    public double valuePerH() {
        return Aggregate.sum(widthsMw.length, step -> widthsMw[step] * pricesPerMwh[step]);
    }
}
