package org.tieline.swing.offers;

/** Whose values of the series are meant. */
public enum SeriesView {
    DAY_AHEAD,
    REAL_TIME,
    ACTUAL
}
