package org.tieline.clearing.wording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.clearing.engine.Cleared;
import org.tieline.clearing.engine.Outcome;
import org.tieline.clearing.engine.SolveLog;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Reserves;
import org.tieline.grid.Circuit;
import org.tieline.grid.Demand;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;
import org.tieline.grid.flow.Islands;
import org.tieline.study.result.Matrix;

/** What the reader of a cleared market must know about this run. */
public final class Warnings {

    private final Cleared cleared;
    private final Market market;
    private final List<String> all = new ArrayList<>();

    /** @param askedGap the gap at which the search was to stop */
    public Warnings(Cleared cleared, double askedGap) {
        this.cleared = cleared;
        this.market = cleared.market();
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
        cleared.outcomes().forEach(this::addShortages);
        cleared.outcomes().forEach(this::addEasing);
        if (market.rules().losses()) {
            cleared.outcomes().forEach(this::addUnsettledLosses);
        }
        Outcome outcome = cleared.physical();
        add("There is demand but no supply in the island of each of these buses", islandsWithoutSupply());
        List<String> buses = market.network().busIds();
        add(
                "Nothing in their island can respond to a price, so the price is left empty at times at these buses",
                where(outcome, outcome.pricesPerMwh(), buses, Double::isNaN));
        market.security()
                .ifPresent(security -> add(
                        "The loss of each of these branches would split the network, so it is not studied",
                        security.splitting().stream().map(Circuit::id).toList()));
    }

    public List<String> all() {
        return List.copyOf(all);
    }

    public static boolean missesGap(Cleared cleared, double askedGap) {
        return cleared.worstGap() > askedGap + SolveLog.GAP_OF_TANGENTS;
    }

    private String gapPercent() {
        return Numbers.brief(Math.ceil(1e5 * cleared.worstGap()) / 1e3);
    }

    private static String inStage(Outcome outcome) {
        return outcome.stage().id().isEmpty()
                ? ""
                : " in the stage " + Wording.quote(outcome.stage().id());
    }

    private void addEasing(Outcome outcome) {
        if (outcome.log().eased() > 0) {
            all.add("To clear " + Wording.count(outcome.log().eased(), "window") + inStage(outcome)
                    + ", or to serve load there,"
                    + " an energy limit is used ahead of its pace, or a store does not get back to its"
                    + " initial level.");
        }
        if (outcome.log().isShortageInDoubt()) {
            all.add("Some of the demand that goes unserved" + inStage(outcome)
                    + " might be served with more foresight than was"
                    + " tried. To find out, lengthen the windows or their look-ahead.");
        }
    }

    private void addUnsettledLosses(Outcome outcome) {
        int[] unsettled = IntStream.range(0, outcome.axis().count())
                .filter(interval -> !outcome.haveLossesSettled(interval))
                .toArray();
        if (unsettled.length > 0) {
            all.add("The losses did not settle in " + Wording.count(unsettled.length, "interval") + inStage(outcome)
                    + ", first at " + outcome.axis().label(unsettled[0])
                    + ". Their dispatch and prices are approximate.");
        }
    }

    private void addShortages(Outcome outcome) {
        String stage = inStage(outcome);
        List<String> loads = market.grid().demands().stream().map(Demand::id).toList();
        add(
                totalMwh(outcome, outcome.unservedMw()) + " of demand goes unserved" + stage + ", at these loads",
                where(outcome, outcome.unservedMw(), loads, mw -> mw > 0));
        add(
                totalMwh(outcome, outcome.spilledMw()) + " of forced output is spilled" + stage + ", at these buses",
                where(outcome, outcome.spilledMw(), market.network().busIds(), mw -> mw > 0));
        List<String> requirements = market.reserves().requirements().stream()
                .map(Reserves.Requirement::id)
                .toList();
        add(
                "Reserve falls short" + stage + " by " + totalMwh(outcome, outcome.reserveShortMw())
                        + " in all, of these requirements",
                where(outcome, outcome.reserveShortMw(), requirements, mw -> mw > 0));
    }

    private void add(String finding, List<String> names) {
        if (!names.isEmpty()) {
            all.add(finding + ": " + Wording.list(names) + ".");
        }
    }

    private String totalMwh(Outcome outcome, Matrix mw) {
        double mwh = IntStream.range(0, mw.isZero() ? 0 : outcome.axis().count())
                .mapToDouble(interval -> cleared.weight().at(interval)
                        * Arrays.stream(mw.row(interval)).sum())
                .sum();
        return Numbers.brief(mwh * outcome.axis().stepHours()) + " MWh";
    }

    private static List<String> where(Outcome outcome, Matrix matrix, List<String> ids, DoublePredicate test) {
        BitSet found = new BitSet();
        for (int interval = 0; !matrix.isZero() && interval < outcome.axis().count(); interval++) {
            double[] row = matrix.row(interval);
            IntStream.range(0, row.length)
                    .filter(element -> test.test(row[element]))
                    .forEach(found::set);
        }
        return found.stream().mapToObj(ids::get).toList();
    }

    private List<String> islandsWithoutSupply() {
        Islands islands = market.islands();
        Snapshot grid = market.grid();
        Set<Integer> unsupplied = new TreeSet<>();
        grid.demands().stream().filter(it -> ever(it.fixedMw(), 1)).forEach(it -> unsupplied.add(islands.of(it.bus())));
        grid.demands().stream()
                .filter(it -> ever(it.fixedMw(), -1))
                .forEach(it -> unsupplied.remove(islands.of(it.bus())));
        grid.units().stream()
                .filter(it -> ever(it::availableMw, 1))
                .forEach(it -> unsupplied.remove(islands.of(it.bus())));
        market.network().ties().stream()
                .filter(it -> !it.isIdle() && islands.of(it.from()) != islands.of(it.to()))
                .forEach(it -> unsupplied.removeAll(List.of(islands.of(it.from()), islands.of(it.to()))));
        return unsupplied.stream().map(islands::name).toList();
    }

    private boolean ever(Profile mw, int sign) {
        return IntStream.range(0, cleared.physical().axis().count()).anyMatch(interval -> sign * mw.at(interval) > 0);
    }
}
