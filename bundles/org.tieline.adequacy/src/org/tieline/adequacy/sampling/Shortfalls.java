package org.tieline.adequacy.sampling;

import java.util.ArrayList;
import java.util.List;

/** Holds the shortfalls of one run through a sample, until it is known whether that run counts. */
final class Shortfalls implements SampleRunner.Listener {
    private final List<Shortfall> all = new ArrayList<>();
    private double sumMw;

    @Override
    public void shortfall(int interval, double[] mwByArea) {
        all.add(new Shortfall(interval, mwByArea.clone()));
        for (double mw : mwByArea) {
            sumMw += mw;
        }
    }

    /** Over all areas and intervals. */
    double sumMw() {
        return sumMw;
    }

    void tell(SampleRunner.Listener listener) {
        all.forEach(it -> listener.shortfall(it.interval(), it.mwByArea()));
    }

    private record Shortfall(int interval, double[] mwByArea) {}
}
