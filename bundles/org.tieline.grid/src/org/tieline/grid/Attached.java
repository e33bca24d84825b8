package org.tieline.grid;

import java.util.List;

/** Something at a bus. Out of service, it is still there, with no capacity and no cost. */
public interface Attached {
    String id();

    int bus();

    /** Empty text if there is none. */
    String owner();

    /** Adds each element's amount, times a sign, at its bus. */
    static void inject(List<? extends Attached> elements, double[] mw, int sign, double[] byBus) {
        for (int index = 0; index < mw.length; index++) {
            byBus[elements.get(index).bus()] += sign * mw[index];
        }
    }

    static List<String> ids(List<? extends Attached> elements) {
        return elements.stream().map(Attached::id).toList();
    }
}
