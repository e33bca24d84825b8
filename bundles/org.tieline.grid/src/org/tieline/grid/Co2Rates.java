package org.tieline.grid;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tieline.base.Wording;

/** Which generators' emissions are known. What is not known is not 0. */
public final class Co2Rates {
    private static final Set<String> UNBURNT_FUELS =
            Set.of("wind", "solar", "pv", "hydro", "water", "nuclear", "uranium");

    private final List<Unit> units;
    private final BitSet lacking = new BitSet();
    private final boolean anyStated;

    public Co2Rates(Snapshot grid) {
        units = grid.units();
        for (int index = 0; index < units.size(); index++) {
            lacking.set(index, needsRate(units.get(index)) && canGenerate(units.get(index), grid));
        }
        anyStated = units.stream().anyMatch(it -> it.co2TPerMwh() != 0 && canGenerate(it, grid));
    }

    private static boolean needsRate(Unit unit) {
        return !unit.combustion().co2Known()
                && !unit.renewable()
                && !UNBURNT_FUELS.contains(unit.fuel().strip().toLowerCase(Locale.ROOT));
    }

    private static boolean canGenerate(Unit unit, Snapshot grid) {
        return IntStream.range(0, grid.axis().count()).anyMatch(it -> unit.availableMw(it) > 0);
    }

    public boolean lacks(int unit) {
        return lacking.get(unit);
    }

    public boolean areComplete() {
        return lacking.isEmpty();
    }

    /** False if rates are lacking and all others are 0: a total would then be 0 for want of data alone. */
    public boolean giveTotal() {
        return areComplete() || anyStated;
    }

    public Optional<String> warning() {
        if (areComplete()) {
            return Optional.empty();
        }
        return Optional.of("There is no co2_t_per_mwh for "
                + Wording.list(
                        lacking.stream().mapToObj(it -> units.get(it).id()).toList())
                + (anyStated ? ", so totals of CO2 leave them out" : ", so CO2 is not known")
                + " and they pay no carbon price. Set it, to 0 for a generator that emits nothing, or set"
                + " the co2_t of its fuel.");
    }
}
