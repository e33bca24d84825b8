package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Circuit;
import org.tieline.grid.Flowgate;

/**
 * The flowgates that have been found at or past a limit, with their shift factors. Later programs of one thread start
 * with a row for each; most limits never get one.
 */
public final class Watchlist {
    /** Shift factors below this are the factorisation's rounding. */
    private static final double LEAST_SHIFT_FACTOR = 1e-11;

    /** Rows are dense, and relieving the worst overloads clears many others. */
    private static final int MOST_PER_ROUND = 50;

    /** Shift factors are kept up to about 32 MB. */
    private static final long MOST_FACTORS_KEPT = 4_000_000;

    private final Market market;
    private final Set<Flowgate> watched = new LinkedHashSet<>();
    private final Map<Flowgate, double[]> factors = new HashMap<>();

    public Watchlist(Market market) {
        this.market = market;
        watched.addAll(market.network().gates());
    }

    Collection<Flowgate> gates() {
        return Collections.unmodifiableSet(watched);
    }

    public int size() {
        return watched.size();
    }

    /**
     * The worst overloads that are new to a program, which are watched from now on. A circuit just at its limit counts
     * too: without a row it could have no shadow price, and that would make prices depend on the order of discovery.
     */
    List<Flowgate> reached(double[] flowsMw, Set<Flowgate> known) {
        List<Circuit> circuits = market.network().circuits();
        List<Flowgate> reached = new ArrayList<>();
        for (int index = 0; index < circuits.size(); index++) {
            Circuit circuit = circuits.get(index);
            if (Math.max(flowsMw[index] - circuit.maxMw(), circuit.minMw() - flowsMw[index])
                    >= -Market.VOLUME_TOLERANCE_MW) {
                reached.add(Flowgate.of(circuit, index, 0));
            }
        }
        reached.removeIf(known::contains);
        if (reached.isEmpty() && market.security().isPresent()) {
            reached.addAll(market.security()
                    .get()
                    .reached(flowsMw, Market.VOLUME_TOLERANCE_MW, Predicate.not(known::contains)));
        }
        reached.sort(Comparator.comparingDouble(
                gate -> -gate.excessMw(gate.flowMw(flowsMw)) / (1 + Math.abs(gate.flowMw(flowsMw)))));
        List<Flowgate> worst = reached.subList(0, Math.min(reached.size(), Math.max(MOST_PER_ROUND, known.size() / 2)));
        watched.addAll(worst);
        return worst;
    }

    /** By bus, for the gate's circuits. */
    double[] shiftFactors(Flowgate gate) {
        double[] known = factors.get(gate);
        if (known != null) {
            return known;
        }
        double[] found = shiftFactors(gate.terms());
        if ((long) factors.size() * found.length < MOST_FACTORS_KEPT) {
            factors.put(gate, found);
        }
        return found;
    }

    double[] shiftFactors(List<Flowgate.Term> terms) {
        double[] found = market.powerFlow().shiftFactors(terms);
        Arrays.setAll(found, bus -> Math.abs(found[bus]) < LEAST_SHIFT_FACTOR ? 0 : found[bus]);
        return found;
    }
}
