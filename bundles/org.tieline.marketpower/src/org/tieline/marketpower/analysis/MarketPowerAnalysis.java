package org.tieline.marketpower.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.tieline.base.Tabulate;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.marketpower.bilevel.Strategy;
import org.tieline.marketpower.bilevel.StrategySearch;
import org.tieline.marketpower.market.Day;
import org.tieline.marketpower.market.MitigationRule;
import org.tieline.marketpower.market.OperatorProblem;
import org.tieline.marketpower.market.StrategicMarket;
import org.tieline.study.Parallel;

/** Solves all that a question asks. Windows are independent, and each is searched on one thread. */
public record MarketPowerAnalysis(MarketPowerTask question, SolverSettings effort, int threads) {

    private record Task(Day day, MitigationRule rule) {}

    public MarketPowerResults run() {
        List<Task> tasks = new ArrayList<>();
        BiConsumer<StrategicMarket, MitigationRule> ask =
                (study, rule) -> study.days().forEach(day -> tasks.add(new Task(day, rule)));
        question.rules().forEach(rule -> ask.accept(question.base(), rule));
        question.variants().forEach(variant -> ask.accept(variant.study(), question.rule()));
        question.realTime().ifPresent(study -> ask.accept(study, question.rule()));
        List<Strategy> found = Parallel.map(
                tasks.size(),
                threads,
                effort.progress(),
                index -> StrategySearch.run(
                        tasks.get(index).day(), tasks.get(index).rule(), effort));
        List<Day> days = question.base().days();
        List<RuleRun> runs = Tabulate.list(
                tasks.size() / days.size(),
                run -> new RuleRun(
                        tasks.get(run * days.size()).rule(),
                        found.subList(run * days.size(), (run + 1) * days.size())));
        int ruleCount = question.rules().size();
        return new MarketPowerResults(
                question,
                effort,
                runs.subList(0, ruleCount),
                Tabulate.list(
                        question.realTime().isPresent() ? days.size() : 0,
                        day -> RealTime.of(
                                found.get(day),
                                runs.get(runs.size() - 1).windows().get(day),
                                effort)),
                question.submitted().stream()
                        .flatMap(offers ->
                                days.stream().map(day -> OperatorProblem.clear(day, offers.apply(day), effort)))
                        .toList(),
                runs.subList(ruleCount, ruleCount + question.variants().size()));
    }
}
