package org.tieline.retail.battery;

/** Why a better plan may exist than the one that was found. */
public enum Shortcut {
    SHARED_TIERS,
    TIME_LIMIT
}
