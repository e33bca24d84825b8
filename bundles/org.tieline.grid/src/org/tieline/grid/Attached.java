package org.tieline.grid;

/** Something at a bus. Out of service, it is still there, with no capacity and no cost. */
public interface Attached {
    String id();

    int bus();

    /** Empty text if there is none. */
    String owner();
}
