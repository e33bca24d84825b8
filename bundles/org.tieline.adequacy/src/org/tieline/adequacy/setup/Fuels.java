package org.tieline.adequacy.setup;

import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;

/** Compares the names of fuels as people type them. */
public final class Fuels {
    private Fuels() {}

    public static String key(@Nullable String fuel) {
        return fuel == null
                ? ""
                : fuel.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+", " ").strip();
    }

    public static List<Generator> inService(Grid grid, @Nullable String fuel) {
        return grid.getGenerators().stream()
                .filter(it -> it.isInService() && key(it.getFuel()).equals(key(fuel)))
                .toList();
    }
}
