package org.tieline.clearing.wording;

import java.util.ArrayList;
import java.util.List;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.SolveLog;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.MarketFeatures;

/** What the reader of a cleared market must know about this run. */
public final class Warnings {

    private final ClearedMarket cleared;

    private final List<String> all = new ArrayList<>();

    /** @param askedGap the gap at which the search was to stop */
    public Warnings(ClearedMarket cleared, double askedGap) {
        this.cleared = cleared;

        if (cleared.timedOut() > 0) {
            all.add("The time limit ended the search in " + Wording.count(cleared.timedOut(), "window")
                    + ". The schedule is the best found, and may cost up to "
                    + gapPercent()
                    + "% more than the least. Another run may find another.");
        } else if (missesGap(cleared, askedGap)) {
            all.add("The search sees losses and quadratic costs as tangents, and could not prove the gap that was"
                    + " asked for. The schedule may cost up to "
                    + gapPercent() + "% more than the least.");
        }
        MarketFeatures.of(cleared.market()).forEach(feature -> all.addAll(feature.warnings(cleared)));
        cleared.outcomes().forEach(this::addEasing);
    }

    public List<String> all() {
        return List.copyOf(all);
    }

    public static boolean missesGap(ClearedMarket cleared, double askedGap) {
        return cleared.worstGap() > askedGap + SolveLog.GAP_OF_TANGENTS;
    }

    private String gapPercent() {
        return Numbers.brief(Math.ceil(1e5 * cleared.worstGap()) / 1e3);
    }

    private void addEasing(StageResult outcome) {
        if (outcome.log().eased() > 0) {
            all.add("To clear " + Wording.count(outcome.log().eased(), "window")
                    + new Occurrences(cleared, outcome).inStage()
                    + ", or to serve load there,"
                    + " an energy limit is used ahead of its pace, or a store does not get back to its"
                    + " initial level.");
        }
        if (outcome.log().isShortageInDoubt()) {
            all.add("Some of the demand that goes unserved" + new Occurrences(cleared, outcome).inStage()
                    + " might be served with more foresight than was"
                    + " tried. To find out, lengthen the windows or their look-ahead.");
        }
    }
}
