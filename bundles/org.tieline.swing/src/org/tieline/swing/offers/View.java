package org.tieline.swing.offers;

/** Whose values of the series are meant. */
public enum View {
    DAY_AHEAD,
    REAL_TIME,
    ACTUAL
}
