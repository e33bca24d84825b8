package org.tieline.swing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solver;
import org.tieline.optimization.Variable;
import org.tieline.tests.kit.Sketch;

/**
 * The best choice of swing contracts by trying all: every portfolio of every seller, every exercise and every time.
 * Each choice is dispatched by a linear program in plain MW, written from the paper's equations 2.13 to 2.18.
 */
record SwingChoices(List<List<Offer>> sellers, double[] loadMw, double corridor) {
    /** A contract with one ramp for both ways. Only its begin may swing in time. */
    record Terms(
            int sign,
            boolean option,
            int begin,
            int latestBegin,
            int end,
            double minMw,
            double maxMw,
            double rampMw,
            double pricePerMwh) {
        static Terms firm(int begin, int end, double rampMw, double maxMw, double pricePerMwh) {
            return new Terms(1, false, begin, begin, end, 0, maxMw, rampMw, pricePerMwh);
        }

        Stream<List<Terms>> uses() {
            return Stream.concat(
                    option ? Stream.of(List.of()) : Stream.empty(),
                    IntStream.rangeClosed(begin, latestBegin)
                            .mapToObj(at ->
                                    List.of(new Terms(sign, false, at, at, end, minMw, maxMw, rampMw, pricePerMwh))));
        }
    }

    record Offer(String id, double price, List<Terms> contracts) {}

    /** @param runs by seller */
    record Choice(List<String> portfolios, double cost, List<List<Terms>> runs) {}

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The feasible choices, the cheapest first. */
    List<Choice> feasible() {
        List<Choice> choices = List.of(new Choice(List.of(), 0, List.of()));
        for (List<Offer> offers : sellers) {
            List<Choice> longer = new ArrayList<>(choices);
            for (Offer offer : offers) {
                for (List<Terms> use : uses(offer)) {
                    choices.forEach(it -> longer.add(new Choice(
                            join(it.portfolios(), List.of(offer.id())),
                            it.cost() + offer.price(),
                            join(it.runs(), List.of(use)))));
                }
            }
            choices = longer;
        }
        return choices.stream()
                .filter(it -> !it.runs().isEmpty())
                .map(it -> new Choice(it.portfolios(), it.cost() + performance(it.runs()), it.runs()))
                .filter(it -> Double.isFinite(it.cost()))
                .sorted(Comparator.comparingDouble(Choice::cost))
                .toList();
    }

    private static List<List<Terms>> uses(Offer offer) {
        List<List<Terms>> uses = List.of(List.of());
        for (Terms contract : offer.contracts()) {
            uses = uses.stream()
                    .flatMap(before -> contract.uses().map(use -> join(before, use)))
                    .toList();
        }
        return uses;
    }

    private double performance(List<List<Terms>> runs) {
        Program program = new Program();
        List<Constraint> balances = rows(program, (row, mw) -> row.equalTo(mw));
        List<Constraint> tops = rows(program, (row, mw) -> row.atLeast(mw * (1 + corridor)));
        List<Constraint> bottoms = rows(program, (row, mw) -> row.atMost(mw * (1 - corridor)));
        for (List<Terms> ofSeller : runs) {
            Map<Integer, Variable> outputs = new HashMap<>();
            for (Terms run : ofSeller) {
                boolean continued = ofSeller.stream().anyMatch(it -> it.begin() == run.end());
                for (int t = run.begin(); t < run.end(); t++) {
                    double mostMw = continued || run.end() == loadMw.length
                            ? run.maxMw()
                            : Math.min(run.maxMw(), run.minMw() + run.rampMw() * (run.end() - t));
                    Variable mw = program.addVariable("mw")
                            .bounds(run.minMw(), mostMw)
                            .cost(run.pricePerMwh() / 60);
                    Variable high = program.addVariable("high").bounds(run.minMw(), mostMw);
                    Variable low = program.addVariable("low").bounds(run.minMw(), mostMw);
                    outputs.put(t, mw);
                    Linear before = outputs.containsKey(Math.max(0, t - 1))
                            ? Linear.of(outputs.get(Math.max(0, t - 1)))
                            : Linear.of(run.minMw());
                    Stream.of(mw, high, low)
                            .forEach(reached -> program.addConstraint(
                                    "ramp", Linear.of(reached).minus(before), -run.rampMw(), run.rampMw()));
                    balances.get(t).plus(run.sign(), mw);
                    tops.get(t).plus(run.sign(), run.sign() > 0 ? high : low);
                    bottoms.get(t).plus(run.sign(), run.sign() > 0 ? low : high);
                }
            }
        }
        return program.variables().isEmpty()
                ? Double.POSITIVE_INFINITY
                : Optimizer.solveOnce(Solver.HIGHS, program)
                        .map(it -> program.objective(it.values()))
                        .orElse(Double.POSITIVE_INFINITY);
    }

    private List<Constraint> rows(Program program, BiFunction<Constraint, Double, Constraint> bound) {
        return DoubleStream.of(loadMw)
                .mapToObj(mw -> bound.apply(program.addConstraint("row"), mw))
                .toList();
    }

    /** The same market as a model. Each seller is a large store, which can go both ways. */
    Sketch sketch() {
        Sketch sketch = new Sketch()
                .series("load", 1, loadMw)
                .add("loads id=L bus=A mw_series=load")
                .study("swing");
        for (int seller = 0; seller < sellers.size(); seller++) {
            String id = "S" + seller;
            sketch.add("storage id=" + id + " bus=A power_mw=1000 energy_mwh=9000 initial_mwh=4000")
                    .add("swing_sellers id=" + id + " resource=" + id);
            for (Offer offer : sellers.get(seller)) {
                sketch.add("swing_portfolios id=" + offer.id() + " availability_price=" + offer.price());
                for (Terms it : offer.contracts()) {
                    sketch.add("swing_contracts id=" + offer.id() + "@" + it.begin() + " direction="
                            + (it.sign() > 0 ? "up" : "down") + " option=" + it.option()
                            + " begin_minute=" + it.begin() + " latest_begin_minute=" + it.latestBegin()
                            + " end_minute=" + it.end() + " min_mw=" + it.minMw() + " max_mw=" + it.maxMw()
                            + " ramp_up_mw_per_min=" + it.rampMw() + " ramp_down_mw_per_min=" + it.rampMw()
                            + " price_per_mwh=" + it.pricePerMwh());
                }
            }
        }
        return sketch;
    }
}
