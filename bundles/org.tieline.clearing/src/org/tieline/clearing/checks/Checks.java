package org.tieline.clearing.checks;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.tieline.clearing.market.Market;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.study.result.Check;

/** Gathers the largest deviation from each law. Several features may see the same one. */
public final class Checks {
    /** 100 W: room for a hundred volumes that were each moved by the volume tolerance. */
    public static final double TOLERANCE_MW = 100 * Market.VOLUME_TOLERANCE_MW;
    /** A hundredth of a cent per MWh. */
    public static final double TOLERANCE_PER_MWH = 100 * OptimalityCheck.TOLERANCE;

    private final Map<String, Supplier<Check>> checks = new LinkedHashMap<>();
    private final Map<String, WorstDeviation> seen = new HashMap<>();

    public WorstDeviation of(String name, String description, String unit, double tolerance) {
        WorstDeviation worst = seen.computeIfAbsent(name, key -> new WorstDeviation());
        checks.put(name, () -> Check.ofWorst(name, description, unit, worst.value(), tolerance));
        return worst;
    }

    public WorstDeviation ofMw(String name, String description) {
        return of(name, description, "MW", TOLERANCE_MW);
    }

    public WorstDeviation ofMwh(String name, String description, double stepHours) {
        return of(name, description, "MWh", TOLERANCE_MW * Math.max(1, stepHours));
    }

    public WorstDeviation outOfRangeMw() {
        return ofMw(
                "unit_limits",
                "Every generator, load and store keeps within its range, with its reserves, and a generator that is"
                        + " out is at 0 MW.");
    }

    /** Only fixed pricing has it. The other rules leave some regret on purpose. */
    public WorstDeviation regretPerMwh() {
        return of(
                "prices_match_offers",
                "At its price, no load would rather have more or less, nor any generator that only its range limits.",
                "¤/MWh",
                TOLERANCE_PER_MWH);
    }

    public List<Check> all() {
        return checks.values().stream().map(Supplier::get).toList();
    }
}
