package org.tieline.grid;

/** A branch between two buses, by their indices. Flow is positive from {@code from} to {@code to}. */
public sealed interface Connection permits Circuit, Tie {
    String id();

    int from();

    int to();

    double minMw();

    double maxMw();
}
