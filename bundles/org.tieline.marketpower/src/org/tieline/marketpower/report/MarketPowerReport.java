package org.tieline.marketpower.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import org.tieline.base.Aggregate;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Attached;
import org.tieline.marketpower.analysis.MarketPowerResults;
import org.tieline.marketpower.analysis.MarketPowerTask;
import org.tieline.marketpower.bilevel.Strategy;
import org.tieline.marketpower.bilevel.StrategySearch;
import org.tieline.marketpower.market.OfferLimits;
import org.tieline.marketpower.market.StrategicMarket;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Status;
import org.tieline.study.result.StudyResult;

/** Makes the result of a study, with the words that go with its numbers. */
public final class MarketPowerReport {
    /** Offers that lose more than this share of their gain when cleared again depend on ties. */
    private static final double TIE_LOSS = 0.05;

    private static final List<String> METHOD = List.of(
            "The owner chooses offers to earn the most. The operator then clears each window at least cost as offered,"
                    + " by the formulation of the dispatch study. The competitive outcome is the same market with"
                    + " every offer at cost and storage at none (Lavin 2021, chapters 5 and 6).",
            "The two levels become one mixed-integer program through the operator's optimality conditions, which are"
                    + " read off its matrix. Where only the owner links the intervals, the rest of the market is first"
                    + " reduced to an exact map from the owner's injections to prices.",
            "The strategic profit lets every tie fall the owner's way. For the recleared profit the offers are moved"
                    + " off the ties by a small margin, and the market is cleared again by its own rules.");

    private final MarketPowerResults findings;
    private final List<Strategy> searches;

    private MarketPowerReport(MarketPowerResults findings) {
        this.findings = findings;
        this.searches = findings.searches();
    }

    public static StudyResult of(MarketPowerResults findings, List<String> warnings) {
        Exhibits exhibits = new Exhibits();
        new ProfitExhibits(findings, exhibits).add();
        new ComparisonExhibits(findings, exhibits).add();
        new HourExhibits(findings, exhibits).add();
        exhibits.checks().addAll(MarketPowerChecks.of(findings));
        MarketPowerReport words = new MarketPowerReport(findings);
        return StudyResult.titled("Market power of strategic offers", exhibits)
                .method(METHOD)
                .assumptions(words.assumptions())
                .warnings(warnings)
                .warnings(words.warnings())
                .build(
                        Status.ofSearch(
                                words.count(it -> it.proof().timedOut()) > 0, words.count(words::missesGap) > 0),
                        words.solverStatus());
    }

    private long count(Predicate<Strategy> condition) {
        return searches.stream().filter(condition).count();
    }

    private boolean missesGap(Strategy strategy) {
        double profit = strategy.strategic().profit();
        return strategy.bound() - profit
                > findings.effort().gap() * Math.abs(profit) + 2 * StrategySearch.tolerance(profit);
    }

    private String solverStatus() {
        double gap = Aggregate.max(searches, Strategy::gap);
        return findings.effort().solver().title() + " made " + Wording.count(searches.size(), "search")
                + (Double.isFinite(gap)
                        ? String.format(Locale.ROOT, ", to a largest gap of %.2f%%.", 100 * gap)
                        : ", and not all proved a bound.");
    }

    private List<String> assumptions() {
        MarketPowerTask question = findings.question();
        StrategicMarket study = question.base();
        OfferLimits limits = study.limits();
        List<String> sentences = new ArrayList<>();
        sentences.add("The owner is "
                + (question.owner().isEmpty()
                        ? "whoever has the storage that names none"
                        : Wording.quote(question.owner()))
                + ", with "
                + Wording.list(study.holdings().in(study.grid()).stream()
                        .map(Attached::id)
                        .toList())
                + ". It knows the loads, the wind and all other offers, and all others offer at cost.");
        sentences.add("Storage and hybrids may offer from " + Numbers.brief(limits.floorPerMwh()) + " to "
                + Numbers.brief(limits.capPerMwh()) + " per MWh, and other generators up to "
                + Numbers.brief(100 * limits.markup())
                + "% above cost. All that is available must be offered, and no store offers so far below its bid that"
                + " the operator would have it do both at once. The mitigation is "
                + Wording.quote(question.rule().key()) + ".");
        study.holdings()
                .connectionMwByBus()
                .forEach((bus, mw) -> sentences.add("The hybrid at bus "
                        + Wording.quote(study.grid().network().busIds().get(bus))
                        + " makes one offer, and has a connection of " + Numbers.brief(mw) + " MW in every outcome."));
        if (count(it -> !it.proof().mapped()) > 0) {
            sentences.add("Where the whole optimality conditions were searched, the gap holds within the lines and the"
                    + " bounds on duals that trial clearings gave. Both were checked at the solution, which"
                    + " does not rule out a better one beyond them.");
        }
        sentences.addAll(question.notes());
        return sentences;
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        ObjLongConsumer<String> warn = (text, count) -> {
            if (count > 0) {
                warnings.add("In " + Wording.count(count, "window") + " " + text);
            }
        };
        warn.accept(
                "the search ended short of the gap asked for, so other offers may earn more. A longer time_limit_s may"
                        + " help.",
                count(this::missesGap));
        warn.accept(
                "the offers lose more than a twentieth of their gain when the market is cleared again, because they"
                        + " rest on ties that fall the other way. Rely on the recleared profit there.",
                count(it -> it.strategic().profit() - it.recleared().profit()
                        > TIE_LOSS * (it.strategic().profit() - it.competitive().profit())
                                + StrategySearch.tolerance(it.strategic().profit())));
        warn.accept(
                "a store had to be kept from charging and discharging at once. The operator's problem is then not"
                        + " linear, and the bound may not hold.",
                count(it -> it.competitive().modesFixed()
                        || it.strategic().modesFixed()
                        || it.recleared().modesFixed()));
        warn.accept(
                "the profit rests on a price that nothing in the market limits. Allow shortage and set a price floor.",
                count(it -> !it.proof().boundsHold()));
        warn.accept(
                "the strategic offers cause a shortage, so the profit depends on the value of lost load or on the"
                        + " offer cap.",
                count(it ->
                        it.strategic().unservedMwh() > it.competitive().unservedMwh() + Market.VOLUME_TOLERANCE_MW));
        warn.accept(
                "real time could not take the day-ahead quantities, so the competitive outcome stands in for them.",
                findings.realTime().stream()
                        .filter(it -> it.quantities().isEmpty())
                        .count());
        return warnings;
    }
}
