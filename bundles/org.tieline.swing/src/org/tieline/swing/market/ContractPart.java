package org.tieline.swing.market;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Wording;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;
import org.tieline.swing.offers.Contract;
import org.tieline.swing.offers.Payment;
import org.tieline.swing.offers.Portfolio;
import org.tieline.swing.offers.Run;
import org.tieline.swing.offers.SeriesView;
import org.tieline.swing.offers.Span;

/**
 * The variables and rows of one contract. Power is written as its least value while it runs plus a level above that,
 * so ramps need no exception for the begin and the end. Every limit is a multiple of a decision, which keeps the
 * relaxation tight.
 */
final class ContractPart {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final Program program;
    private final Portfolio portfolio;
    private final Contract contract;
    private final Contract.Power power;
    private final Optional<ContractPart> before;
    private final double initialMw;
    private final int minutes;
    private final Variable exercised;
    private final Map<Integer, Variable> begins;
    private final Map<Integer, Variable> ends;
    private final Map<Integer, Variable> levels = new HashMap<>();
    private final Map<Integer, Variable> roomsAbove = new HashMap<>();
    private final Map<Integer, Variable> roomsBelow = new HashMap<>();

    /**
     * @param held whether its portfolio is
     * @param before the contract whose level it takes over
     */
    ContractPart(
            Program program,
            Portfolio portfolio,
            Contract contract,
            Variable held,
            Optional<ContractPart> before,
            double initialMw,
            int minutes) {
        this.program = program;
        this.portfolio = portfolio;
        this.contract = contract;
        this.power = contract.power();
        this.before = before;
        this.initialMw = initialMw;
        this.minutes = minutes;
        this.exercised =
                contract.isOption() ? program.addVariable(name("exercise")).binary() : held;
        if (contract.isOption()) {
            atMost("exercise", Linear.of(exercised), Linear.of(held));
        }
        this.begins = choice("begin", contract.begin());
        this.ends = choice("end", contract.end());
        contract.end()
                .times()
                .filter(time -> time <= contract.begin().last())
                .forEach(time -> atMost("order at " + time, upTo(ends, time), upTo(begins, time - 1)));
        if (power.swingMw() > 0) {
            possibleMinutes().forEach(this::addLevel);
        }
    }

    Contract contract() {
        return contract;
    }

    private String name(String what) {
        return what + " of contract " + Wording.quote(contract.id());
    }

    private void atMost(String what, Linear left, Linear right) {
        program.addConstraint(name(what), left.minus(right), -NO_LIMIT, 0);
    }

    private IntStream possibleMinutes() {
        return IntStream.range(contract.begin().first(), contract.end().last());
    }

    /** One of the times if it is exercised, and none if not. */
    private Map<Integer, Variable> choice(String what, Span span) {
        if (span.isPoint()) {
            return Map.of(span.first(), exercised);
        }
        Map<Integer, Variable> times = new TreeMap<>();
        span.times()
                .forEach(time -> times.put(
                        time, program.addVariable(name(what + " at " + time)).binary()));
        program.addConstraint(name(what), upTo(times, span.last()).minus(Linear.of(exercised)), 0, 0);
        return times;
    }

    private static Linear weighted(Map<Integer, Variable> times, IntToDoubleFunction weight) {
        Linear.Sum sum = new Linear.Sum();
        times.forEach((time, chosen) -> sum.add(weight.applyAsDouble(time), Linear.of(chosen)));
        return sum.toLinear();
    }

    private static Linear upTo(Map<Integer, Variable> times, int last) {
        return weighted(times, time -> time <= last ? 1 : 0);
    }

    private static Linear at(Map<Integer, Variable> variables, int key) {
        Variable variable = variables.get(key);
        return variable == null ? Linear.ZERO : Linear.of(variable);
    }

    private Linear running(int minute) {
        return contract.mayRun(minute) ? upTo(begins, minute).minus(upTo(ends, minute)) : Linear.ZERO;
    }

    private Linear previousLevel(int minute) {
        if (minute == 0) {
            return Double.isNaN(initialMw) ? at(levels, 0) : at(begins, 0).times(initialMw - power.minMw());
        }
        return before.filter(it -> minute == contract.begin().first())
                .map(it -> at(it.levels, minute - 1))
                .orElse(at(levels, minute - 1));
    }

    /** The level lies within the range of equations 2.13 and 2.14, so the rows of the range are its ramps too. */
    private void addLevel(int minute) {
        String when = " in minute " + (minute + 1);
        levels.put(minute, program.addVariable(name("level" + when)).bounds(0, power.swingMw()));
        roomsAbove.put(minute, program.addVariable(name("room above" + when)).bounds(0, power.swingMw()));
        roomsBelow.put(minute, program.addVariable(name("room below" + when)).bounds(0, power.swingMw()));
        Linear high = at(levels, minute).plus(at(roomsAbove, minute));
        Linear low = at(levels, minute).minus(at(roomsBelow, minute));
        Linear previous = previousLevel(minute);
        atMost("ceiling" + when, high, weighted(ends, end -> portfolio.ceilingMw(contract, end, minute, minutes)));
        atMost("floor" + when, Linear.ZERO, low);
        if (minute < contract.begin().last()) {
            atMost("begin" + when, high, running(minute).times(power.swingMw()));
        }
        if (power.rampUpMwPerMin() < power.swingMw()) {
            atMost("ramp up" + when, high, previous.plus(power.rampUpMwPerMin(), Linear.of(exercised)));
        }
        if (power.rampDownMwPerMin()
                < Math.max(power.swingMw(), before.map(it -> it.power.swingMw()).orElse(0.0))) {
            atMost("ramp down" + when, previous, low.plus(power.rampDownMwPerMin(), Linear.of(exercised)));
        }
    }

    private Linear powerMw(int minute) {
        return at(levels, minute).plus(power.minMw(), running(minute));
    }

    Linear injectionMw(int minute) {
        return powerMw(minute).times(contract.sign());
    }

    /** How far its injection could rise (side 1) or fall (side -1) in a minute. */
    Linear roomMw(int side, int minute) {
        return at(side == contract.sign() ? roomsAbove : roomsBelow, minute);
    }

    Variable exercised() {
        return exercised;
    }

    /** Adds the variables that mileage needs, so call it once. */
    Linear addPerformance(SeriesView view) {
        Payment payment = contract.payment();
        Linear.Sum cost = new Linear.Sum().add(payment.exerciseFee(), Linear.of(exercised));
        possibleMinutes().forEach(minute -> cost.add(payment.perMwMinute(view, minute), powerMw(minute)));
        if (payment.perMwMoved() > 0) {
            boolean comesDown =
                    contract.end().last() < minutes && portfolio.after(contract).isEmpty();
            for (int minute = contract.begin().first();
                    minute < contract.end().last() + (comesDown ? 1 : 0);
                    minute++) {
                boolean continues = minute == contract.begin().first() && (minute == 0 || before.isPresent());
                Linear move = powerMw(minute)
                        .minus(previousLevel(minute))
                        .plus(-power.minMw(), running(continues ? minute : minute - 1));
                String what = "mileage in minute " + (minute + 1);
                Linear size = Linear.of(program.addVariable(name(what)).bounds(0, NO_LIMIT));
                atMost(what, move, size);
                atMost(what, move.times(-1), size);
                cost.add(payment.perMwMoved(), size);
            }
        }
        return cost.toLinear();
    }

    /** Its own decisions, each list in order of time. */
    List<List<Variable>> decisions() {
        return List.of(
                contract.isOption() ? List.of(exercised) : List.of(),
                contract.begin().isPoint() ? List.of() : List.copyOf(begins.values()),
                contract.end().isPoint() ? List.of() : List.copyOf(ends.values()));
    }

    /** The values of a solution, with this option unexercised. */
    double[] unexercised(Solution solution) {
        double[] values = solution.values().clone();
        decisions().forEach(all -> all.forEach(it -> values[it.index()] = 0));
        return values;
    }

    /** Settles whether and when it runs. */
    void fix(Optional<Run> run) {
        Stream.concat(begins.values().stream(), ends.values().stream()).forEach(it -> it.bounds(0, 0));
        exercised.bounds(0, 0);
        run.ifPresent(it -> Stream.of(
                        exercised,
                        Objects.requireNonNull(begins.get(it.begin())),
                        Objects.requireNonNull(ends.get(it.end())))
                .forEach(chosen -> chosen.bounds(1, 1)));
    }

    /** Lets an option be exercised, to begin at this time or later. */
    void open(int time) {
        exercised.bounds(0, 1);
        ends.values().forEach(it -> it.bounds(0, 1));
        begins.forEach((begin, chosen) -> chosen.bounds(0, begin < time ? 0 : 1));
    }

    /** Settles its power in a minute. */
    void fixPower(int minute, double mw) {
        Variable level = levels.get(minute);
        if (level != null) {
            double aboveMw = Math.max(0, mw - power.minMw());
            level.bounds(aboveMw, aboveMw);
        }
    }

    Optional<Run> run(Solution solution) {
        if (solution.value(exercised) < 0.5) {
            return Optional.empty();
        }
        int begin = (int) Math.round(solution.value(weighted(begins, time -> time)));
        int end = (int) Math.round(solution.value(weighted(ends, time -> time)));
        double[] mw = new double[minutes];
        for (int minute = begin; minute < end; minute++) {
            mw[minute] = power.minMw() + Math.max(0, solution.value(at(levels, minute)));
        }
        return Optional.of(
                new Run(portfolio, contract, begin, end, power.minMw() + solution.value(previousLevel(begin)), mw));
    }
}
