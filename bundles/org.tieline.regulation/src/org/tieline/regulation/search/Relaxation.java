package org.tieline.regulation.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.base.Tabulate;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;
import org.tieline.regulation.market.Fluctuations;
import org.tieline.regulation.market.Formulation;
import org.tieline.regulation.market.RegulationAuction;
import org.tieline.regulation.market.RegulationSupply;

/**
 * A linear program that costs no more than any set of a branch. Plants may be accepted in part. Regulation is bought
 * at the branch's lowest ratio, plus the least that the net movement beyond that ratio can add. The net movement is
 * convex in the acceptances, and is bounded from below by tangents.
 */
final class Relaxation {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final int MOST_ROUNDS = 8;

    /** A tangent that would raise the ratio by less than this is not worth a solve. */
    private static final double RATIO_TOLERANCE = 2e-5;

    private final Fluctuations fluctuations;
    private final int[] candidates;
    private final Formulation form;
    private final Program program;
    private final List<Variable> acceptances = new ArrayList<>();
    private final List<double[]> tangents = new ArrayList<>();
    private final List<Constraint> tangentRows = new ArrayList<>();
    private final Variable netMw;
    private final Linear grossMw;
    private final Linear takenMw;
    private final Linear headroomMw;
    private final Linear upMw;
    private final Linear downMw;
    private final Constraint up;
    private final Constraint down;

    /**
     * @param shares by plant: how far it is accepted
     * @param flipPerH by plant: the least that the bound rises if it is moved to its other end
     * @param ratio that of the shares
     * @param missedPerH roughly what the bound lacks because the range of the ratio is wide
     */
    record Relaxed(
            double boundPerH,
            double[] shares,
            double[] flipPerH,
            double ratio,
            double missedPerH,
            List<double[]> tangents) {}

    Relaxation(RegulationAuction auction, Fluctuations fluctuations, Branch branch, MonitoredFlowgates watched) {
        this.fluctuations = fluctuations;
        candidates = auction.candidates();
        form = new Formulation(auction, false, watched);
        program = form.program();
        Linear.Sum taken = new Linear.Sum();
        Linear.Sum offered = new Linear.Sum();
        Linear.Sum gross = new Linear.Sum();
        auction.bids().forEach(bid -> acceptances.add(program.addVariable("acceptance of " + bid.id())));
        double leastMwPerTravel = NONE;
        for (int plant : candidates) {
            double mw = auction.bids().get(plant).uncertainMw();
            Linear uncertain = Linear.of(form.uncertainMw(plant));
            if (branch.out().get(plant)) {
                form.uncertainMw(plant).bounds(0, 0);
                continue;
            }
            Linear share = Linear.of(acceptances.get(plant).bounds(branch.in().get(plant) ? 1 : 0, 1));
            // With its acceptance the only upper limit, the reduced cost of that acceptance tells all.
            form.uncertainMw(plant).bounds(0, NONE);
            Linear limitMw = branch.in().get(plant) ? Linear.of(mw) : share.times(mw);
            program.requireAtMost("offer", uncertain, limitMw);
            program.requireAtMost("least share", limitMw.times(auction.minShare()), uncertain);
            taken.add(1, uncertain);
            offered.add(mw, share);
            gross.add(fluctuations.travelMw(plant), share);
            leastMwPerTravel = Math.min(leastMwPerTravel, mw / fluctuations.travelMw(plant));
        }
        takenMw = taken.toLinear();
        headroomMw = offered.toLinear().minus(takenMw);
        grossMw = gross.toLinear();
        netMw = program.addVariable("net movement").bounds(0, NONE);
        Linear moreUpMw = beyondLowRatio(branch, takenMw);
        Linear moreDownMw = beyondLowRatio(branch, headroomMw);
        if (Double.isFinite(leastMwPerTravel)) {
            Linear excessMw = Linear.of(netMw).plus(-branch.lowRatio(), grossMw);
            program.addConstraint("highest ratio", Linear.of(netMw).plus(-branch.highRatio(), grossMw), -NONE, 0);
            program.addConstraint("excess", moreUpMw.plus(moreDownMw).plus(-leastMwPerTravel, excessMw), 0, NONE);
        }
        upMw = moreUpMw.plus(branch.lowRatio(), takenMw);
        downMw = moreDownMw.plus(branch.lowRatio(), headroomMw);
        up = form.require("up regulation", auction.up(), upMw.plus(Linear.of(auction.baseReserveMw())));
        down = form.require("down regulation", auction.down(), downMw);
        branch.tangents().forEach(this::addTangent);
    }

    /** Stands for (ratio − lowest ratio) × an amount. */
    private Linear beyondLowRatio(Branch branch, Linear amountMw) {
        Linear moreMw = Linear.of(
                program.addVariable("regulation beyond the lowest ratio").bounds(0, NONE));
        program.addConstraint(
                "range of the ratio", moreMw.plus(branch.lowRatio() - branch.highRatio(), amountMw), -NONE, 0);
        return moreMw;
    }

    private void addTangent(double[] slopesMw) {
        Constraint row = program.addConstraint("tangent").plus(1, netMw).bounds(0, NONE);
        for (int plant : candidates) {
            if (!acceptances.get(plant).isFixed() || acceptances.get(plant).upper() > 0) {
                row.plus(-slopesMw[plant], acceptances.get(plant));
            }
        }
        tangents.add(slopesMw);
        tangentRows.add(row);
    }

    /** Empty if the branch has no feasible set. */
    Optional<Relaxed> solve(Optimizer optimizer) {
        for (int round = 1; ; round++) {
            Optional<Solution> found = form.solve(optimizer);
            if (found.isEmpty()) {
                return Optional.empty();
            }
            Solution solution = found.get();
            double[] changesMw = new double[fluctuations.steps()];
            for (int plant : candidates) {
                fluctuations.add(changesMw, solution.value(acceptances.get(plant)), plant);
            }
            double lackingMw = Fluctuations.absoluteSum(changesMw) - solution.value(netMw);
            if (round == MOST_ROUNDS
                    || lackingMw <= RATIO_TOLERANCE * solution.value(grossMw) + RegulationSupply.NIL_MW) {
                return Optional.of(read(solution, fluctuations.ratio(changesMw, solution.value(grossMw))));
            }
            addTangent(tangent(changesMw));
        }
    }

    /** Σ|x| ≥ Σ sign × x for any signs, with equality where they are those of x. */
    private double[] tangent(double[] changesMw) {
        double[] slopesMw = new double[acceptances.size()];
        for (int plant : candidates) {
            double[] own = fluctuations.changesMw(plant);
            for (int step = 0; step < own.length; step++) {
                slopesMw[plant] += changesMw[step] < 0 ? -own[step] : own[step];
            }
        }
        return slopesMw;
    }

    private Relaxed read(Solution solution, double ratio) {
        double[] earnings = program.earnings(solution.duals());
        double missedPerH = solution.dual(up) * (ratio * solution.value(takenMw) - solution.value(upMw))
                + solution.dual(down) * (ratio * solution.value(headroomMw) - solution.value(downMw));
        return new Relaxed(
                program.objective(solution.values()),
                Tabulate.doubles(acceptances, solution::value),
                Tabulate.doubles(acceptances, it -> Math.abs(earnings[it.index()])),
                ratio,
                missedPerH,
                IntStream.range(0, tangents.size())
                        .filter(it -> it >= tangents.size() - MOST_ROUNDS || solution.dual(tangentRows.get(it)) != 0)
                        .mapToObj(tangents::get)
                        .toList());
    }
}
