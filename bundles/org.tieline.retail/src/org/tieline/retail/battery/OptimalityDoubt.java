package org.tieline.retail.battery;

/** Why a better plan may exist than the one that was found. */
public enum OptimalityDoubt {
    SHARED_TIERS,
    TIME_LIMIT
}
