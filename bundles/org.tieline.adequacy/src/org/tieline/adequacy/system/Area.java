package org.tieline.adequacy.system;

import org.tieline.grid.Profile;

/** A zone, within which power moves freely. Its limits are on its net exchange, and may be infinite. */
public record Area(String id, Profile loadMw, double importLimitMw, double exportLimitMw) {}
