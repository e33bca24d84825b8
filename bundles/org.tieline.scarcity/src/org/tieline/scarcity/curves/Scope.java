package org.tieline.scarcity.curves;

import java.util.Set;

/**
 * All that the steps of a requirement depend on, so requirements with one scope share them.
 *
 * @param zoneIds none for the whole system
 */
public record Scope(Set<String> zoneIds, double responseH) {
    public boolean covers(String zoneId) {
        return zoneIds.isEmpty() || zoneIds.contains(zoneId);
    }
}
