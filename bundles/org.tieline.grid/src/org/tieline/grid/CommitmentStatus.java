package org.tieline.grid;

/** Whether a generator runs in an interval. */
public enum CommitmentStatus {
    OFF,
    ON,
    /** The market decides. */
    FREE
}
