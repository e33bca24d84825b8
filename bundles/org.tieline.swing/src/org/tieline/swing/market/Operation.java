package org.tieline.swing.market;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Solution;
import org.tieline.optimization.SolverException;
import org.tieline.swing.offers.Contract;
import org.tieline.swing.offers.Run;
import org.tieline.swing.offers.SeriesView;

/**
 * Follows actual net load with the contracts that are held, one minute at a time and with no sight of what comes. In
 * each minute it plans the rest of the period again, as though the present error of the forecast will last.
 */
public final class Operation {
    // Weights of the goals, in multiples of the dearest MW-minute: balance now, then later, then reserve, then cost.
    private static final double BALANCE_NOW = 1e5;
    private static final double BALANCE_LATER = 1e3;
    private static final double RESERVE = 30;

    private final Offering offering;
    private final ContractSchedule plan;
    private final SwingProgram swing;
    private final Search search;
    private final Linear lastingGoal;
    private final double dearest;
    private final Map<String, Integer> lateExercises = new TreeMap<>();
    private final double[][] aimedMw;
    private List<Run> runs;
    private Optional<Solution> latest = Optional.empty();

    private Operation(Offering offering, ContractSchedule plan, SwingProgram swing, Search search) {
        this.offering = offering;
        this.plan = plan;
        this.swing = swing;
        this.search = search;
        this.runs = plan.runs();
        this.aimedMw = new double[offering.minutes()][];
        this.dearest = plan.contracts().stream()
                .map(Contract::payment)
                .flatMapToDouble(it -> IntStream.range(0, offering.minutes())
                        .mapToDouble(
                                minute -> Math.abs(it.perMwMinute(SeriesView.REAL_TIME, minute)) + it.perMwMoved()))
                .reduce(1, Math::max);
        swing.minutes().forEach(MinutePart::allowImbalance);
        this.lastingGoal = swing.cost()
                .plus(RESERVE * dearest, swing.allowMissingReserve())
                .plus(BALANCE_LATER * dearest, swing.total(MinutePart::imbalanceMw));
    }

    /** @param plan that of the real-time market */
    public static OperationResult follow(Offering offering, ContractSchedule plan, SolverSettings effort) {
        SwingProgram swing = new SwingProgram(
                new SwingAuction(offering.powerFlow(), plan.need(), List.of(), plan.held(), Map.of(), List.of()),
                contract -> plan.runOf(contract)
                        .map(Run::entryMw)
                        .orElse(contract.power().minMw()));
        try (Search search = new Search(swing, effort)) {
            Operation operation = new Operation(offering, plan, swing, search);
            for (int minute = 0; minute < offering.minutes(); minute++) {
                operation.step(minute);
                effort.progress().report(minute + 1, offering.minutes());
            }
            return operation.result();
        }
    }

    private void step(int now) {
        double[] errorsMw = errorsMw(now);
        for (int minute = now; minute < offering.minutes(); minute++) {
            double[] demandMw = plan.need().demandMw(minute);
            Arrays.setAll(demandMw, bus -> demandMw[bus] + errorsMw[bus]);
            swing.minutes().get(minute).setDemand(demandMw);
            aimedMw[minute] = demandMw;
        }
        Map<String, Run> byId =
                runs.stream().collect(Collectors.toMap(it -> it.contract().id(), it -> it));
        for (ContractPart part : swing.contracts()) {
            Optional<Run> run = Optional.ofNullable(byId.get(part.contract().id()));
            part.fix(run);
            if (now > 0) {
                part.fixPower(now - 1, run.map(it -> it.mw()[now - 1]).orElse(0.0));
            }
        }
        if (latest.isEmpty() && DoubleStream.of(errorsMw).allMatch(it -> it == 0)) {
            return;
        }
        Solution solution = replan(now, byId.keySet());
        latest = Optional.of(solution);
        runs = swing.contracts().stream()
                .flatMap(it -> it.run(solution).stream())
                .toList();
        runs.stream()
                .map(it -> it.contract().id())
                .filter(id -> !byId.containsKey(id))
                .forEach(id -> lateExercises.put(id, now));
    }

    /** By bus. What sellers failed to deliver is seen a minute late, and counts as more net load. */
    private double[] errorsMw(int now) {
        double[] errorsMw = offering.actualMw()[now].clone();
        Arrays.setAll(errorsMw, bus -> errorsMw[bus] - plan.need().netLoadMw()[now][bus]);
        for (Run run : runs) {
            if (now > 0 && run.runs(now)) {
                errorsMw[run.contract().asset().bus()] +=
                        run.injectionMw(now - 1) - offering.delivered(run).injectionMw(now - 1);
            }
        }
        return errorsMw;
    }

    /** Options that are still open are exercised only for a balance that cannot be had without them. */
    private Solution replan(int now, Set<String> running) {
        Linear goal =
                lastingGoal.plus(BALANCE_NOW * dearest, swing.minutes().get(now).imbalanceMw());
        Solution without = solve(goal);
        List<ContractPart> open = swing.contracts().stream()
                .filter(it -> !running.contains(it.contract().id()))
                .filter(it -> it.contract()
                        .exercise()
                        .filter(times -> times.contains(now))
                        .isPresent())
                .toList();
        double imbalanceMw = imbalanceMw(without, now);
        if (open.isEmpty() || imbalanceMw < Shortfalls.NIL_MW) {
            return without;
        }
        open.forEach(it -> it.open(now));
        Solution best = solve(goal);
        for (ContractPart part : open) {
            if (part.run(best).isPresent()) {
                double mostMw = imbalanceMw(best, now) + Shortfalls.NIL_MW;
                double mostNowMw = best.value(swing.minutes().get(now).imbalanceMw()) + Shortfalls.NIL_MW;
                best = search.dispatch(part.unexercised(best))
                        .filter(it -> imbalanceMw(it, now) <= mostMw
                                && it.value(swing.minutes().get(now).imbalanceMw()) <= mostNowMw)
                        .orElse(best);
            }
        }
        return best;
    }

    private double imbalanceMw(Solution solution, int from) {
        return swing.minutes().stream()
                .skip(from)
                .mapToDouble(it -> solution.value(it.imbalanceMw()))
                .sum();
    }

    private Solution solve(Linear goal) {
        return search.minimise(goal, 0)
                .orElseThrow(() -> new SolverException("operation found no dispatch"))
                .solution();
    }

    private OperationResult result() {
        List<ContractSchedule.Minute> minutes =
                latest.map(it -> swing.read(it).minutes()).orElse(plan.minutes());
        latest.ifPresent(solution -> {
            for (int minute = 0; minute < aimedMw.length; minute++) {
                double[] demandMw = aimedMw[minute];
                double[] unmetMw = new double[demandMw.length];
                swing.minutes().get(minute).addImbalanceTo(unmetMw, solution);
                Arrays.setAll(demandMw, bus -> demandMw[bus] - unmetMw[bus]);
            }
        });
        return new OperationResult(
                runs,
                runs.stream().map(offering::delivered).toList(),
                lateExercises,
                aimedMw,
                minutes.stream().map(ContractSchedule.Minute::tiesMw).toArray(double[][]::new));
    }
}
