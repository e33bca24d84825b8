package org.tieline.clearing.engine;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.tieline.base.Aggregate;
import org.tieline.clearing.market.Easing;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.market.Window;
import org.tieline.optimization.SearchResult;

/** How well the windows of a stage were solved. */
public final class SolveLog {
    /** Tangents to quadratic costs always leave a gap of about this much. */
    public static final double GAP_OF_TANGENTS = 1e-4;

    /** By first interval, as a window that is solved again replaces those that it covers. */
    private final NavigableMap<Integer, Entry> entries = new TreeMap<>();

    private int reused;
    private boolean shortageInDoubt;
    private double lastBound;
    private double worstOptimalityError;

    private record Entry(boolean timedOut, boolean modesFixed, boolean eased, boolean lengthened, double gap) {}

    synchronized void add(Window window, CommitmentResult commitment, double optimalityError) {
        Stage stage = window.stage();
        entries.subMap(window.first(), window.first() + window.kept()).clear();
        entries.put(
                window.first(),
                new Entry(
                        commitment.timedOut(),
                        commitment.dispatched().modesFixed(),
                        window.easing() != Easing.NONE,
                        window.length() - stage.lookAhead() > stage.horizon() || window.kept() > stage.horizon(),
                        SearchResult.gap(commitment.dispatched().cost(), commitment.bound())));
        lastBound = commitment.bound();
        worstOptimalityError = Math.max(worstOptimalityError, optimalityError);
    }

    public synchronized void addReused(double optimalityError) {
        reused++;
        worstOptimalityError = Math.max(worstOptimalityError, optimalityError);
    }

    void doubtShortage() {
        shortageInDoubt = true;
    }

    /** Whether a longer window than was tried might have shed less load. */
    public boolean isShortageInDoubt() {
        return shortageInDoubt;
    }

    private int count(Predicate<Entry> test) {
        return (int) entries.values().stream().filter(test).count();
    }

    /** How many intervals were answered without the solver. */
    public int reused() {
        return reused;
    }

    /** In how many windows the pace of a budget or the final level of a store had to give way. */
    public int eased() {
        return count(Entry::eased);
    }

    /** How many windows had to see further than the stage says. */
    public int lengthened() {
        return count(Entry::lengthened);
    }

    public int windows() {
        return entries.size() + reused;
    }

    public int timedOut() {
        return count(Entry::timedOut);
    }

    /** In how many windows storage had to be kept from charging and discharging at once. */
    public int withFixedModes() {
        return count(Entry::modesFixed);
    }

    /** The largest share of a window's cost by which a better schedule might be cheaper. */
    public double worstGap() {
        return Aggregate.worst(entries.values(), Entry::gap);
    }

    /** The proven bound on the objective of the last window. */
    public double lastBound() {
        return lastBound;
    }

    public double worstOptimalityError() {
        return worstOptimalityError;
    }
}
