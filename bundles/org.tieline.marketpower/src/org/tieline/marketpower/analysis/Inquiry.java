package org.tieline.marketpower.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.tieline.clearing.engine.Effort;
import org.tieline.marketpower.bilevel.Strategy;
import org.tieline.marketpower.bilevel.StrategySearch;
import org.tieline.marketpower.market.Auction;
import org.tieline.marketpower.market.Case;
import org.tieline.marketpower.market.Day;
import org.tieline.marketpower.market.Rule;
import org.tieline.study.Parallel;

/** Solves all that a question asks. Windows are independent, and each is searched on one thread. */
public final class Inquiry {
    private final Question question;
    private final Effort effort;
    private final int threads;

    private record Task(Day day, Rule rule) {}

    public Inquiry(Question question, Effort effort, int threads) {
        this.question = question;
        this.effort = effort;
        this.threads = threads;
    }

    public Findings run() {
        List<Task> tasks = new ArrayList<>();
        BiConsumer<Case, Rule> ask = (study, rule) -> study.days().forEach(day -> tasks.add(new Task(day, rule)));
        question.rules().forEach(rule -> ask.accept(question.base(), rule));
        question.variants().forEach(variant -> ask.accept(variant.study(), question.rule()));
        question.realTime().ifPresent(study -> ask.accept(study, question.rule()));
        List<Strategy> found = new ArrayList<>();
        Parallel.inOrder(
                tasks.size(),
                threads,
                index -> StrategySearch.run(
                        tasks.get((int) index).day(), tasks.get((int) index).rule(), effort),
                strategy -> {
                    found.add(strategy);
                    effort.progress().report(found.size(), tasks.size());
                    return true;
                });
        List<Day> days = question.base().days();
        List<Run> runs = IntStream.range(0, tasks.size() / days.size())
                .mapToObj(run -> new Run(
                        tasks.get(run * days.size()).rule(), found.subList(run * days.size(), (run + 1) * days.size())))
                .toList();
        int ruleCount = question.rules().size();
        return new Findings(
                question,
                effort,
                runs.subList(0, ruleCount),
                IntStream.range(0, question.realTime().isPresent() ? days.size() : 0)
                        .mapToObj(day -> RealTime.of(
                                found.get(day),
                                runs.get(runs.size() - 1).windows().get(day),
                                effort))
                        .toList(),
                question.submitted().stream()
                        .flatMap(offers -> days.stream().map(day -> Auction.clear(day, offers.apply(day), effort)))
                        .toList(),
                runs.subList(ruleCount, ruleCount + question.variants().size()));
    }
}
