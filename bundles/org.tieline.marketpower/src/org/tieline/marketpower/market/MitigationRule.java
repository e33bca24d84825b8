package org.tieline.marketpower.market;

import java.util.Locale;

/** A rule of mitigation (Lavin 2021, section 5.4.4). */
public enum MitigationRule {
    NONE,
    CAP,
    UNIFORM;

    /** The name in settings and results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
