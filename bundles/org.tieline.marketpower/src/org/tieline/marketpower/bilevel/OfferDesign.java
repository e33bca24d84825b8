package org.tieline.marketpower.bilevel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.clearing.formulation.Asset;
import org.tieline.marketpower.market.ClearedWindow;
import org.tieline.marketpower.market.MitigationRule;
import org.tieline.marketpower.market.OperatorProblem;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Solver;
import org.tieline.optimization.SparseRow;
import org.tieline.optimization.Variable;

/**
 * Finds the offers at which the operator would choose a given schedule of the owner, and pay the most for it. With the
 * volumes known, the optimality conditions of the whole market are linear in the offers and the duals, and need no
 * bounds. So this also values a schedule apart from the search that found it.
 */
final class OfferDesign {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    /** A margin is worth this many times what it takes off the price of all the owner's output. */
    private static final double MARGIN_WEIGHT = 100;

    /** Among equal offers, those nearest the price leave the operator the least choice of another. */
    private static final double NEARNESS_WEIGHT = 1e-3;

    private final LeaderAndFollowers sides;
    private final OperatorProblem auction;
    private final Solution dispatch;
    private final Program program = new Program();
    private final OfferVariables levers;
    private final List<Linear> duals = new ArrayList<>();
    private final List<Linear.Sum> earnings;
    private final BitSet owned = new BitSet();
    private final double marginPerMwh;
    private final double marginWorthMw;

    private OfferDesign(
            LeaderAndFollowers sides,
            OperatorProblem auction,
            Solution dispatch,
            MitigationRule rule,
            ClearedWindow competitive,
            double marginPerMwh) {
        this.sides = sides;
        this.auction = auction;
        this.dispatch = dispatch;
        this.marginPerMwh = marginPerMwh;
        this.levers = new OfferVariables(
                program, sides.day().study().holdings(), auction.assets(), rule, competitive, INFINITE);
        this.earnings =
                Stream.generate(Linear.Sum::new).limit(dispatch.values().length).toList();
        sides.positions()
                .forEach(position -> auction.assets().get(position).variables().forEach(it -> owned.set(it.index())));
        this.marginWorthMw = MARGIN_WEIGHT
                * Aggregate.sum(
                        auction.assets(),
                        asset -> asset.outputMw().stream()
                                .mapToDouble(mw -> Math.abs(dispatch.value(mw)))
                                .reduce(1, Math::max));
        auction.program().constraints().forEach(this::addRow);
        auction.program().variables().forEach(this::addColumn);
        addRevenue();
    }

    /**
     * The schedule with its offers, at the prices that suit the owner best. Empty if no offers within the rule lead to
     * it.
     *
     * @param marginPerMwh by how much the operator is to prefer this schedule to others, wherever offers can see to
     *     that
     */
    static Optional<ClearedWindow> of(
            LeaderAndFollowers sides,
            double[] schedule,
            MitigationRule rule,
            ClearedWindow competitive,
            double marginPerMwh,
            SolverSettings effort) {
        OperatorProblem auction = new OperatorProblem(sides.day(), effort);
        List<Variable> variables = sides.positions().stream()
                .flatMap(it -> auction.assets().get(it).variables().stream())
                .toList();
        Program open = auction.program().copy();
        IntStream.range(0, schedule.length)
                .forEach(index -> variables.get(index).bounds(schedule[index], schedule[index]));
        Optional<Solution> dispatch = auction.dispatch();
        variables.forEach(it -> it.bounds(
                open.variable(it.index()).lower(), open.variable(it.index()).upper()));
        return dispatch.flatMap(
                it -> new OfferDesign(sides, auction, it, rule, competitive, marginPerMwh).solve(effort.solver()));
    }

    private Optional<ClearedWindow> solve(Solver solver) {
        return Optimizer.solveOnce(solver, program)
                .map(solution -> auction.outcome(
                        levers.read(solution),
                        new Solution(dispatch.values(), Tabulate.doubles(duals, solution::value))));
    }

    private void addRow(Constraint row) {
        SparseRow terms = row.coefficients();
        boolean ownersAlone = IntStream.range(0, terms.size()).allMatch(entry -> owned.get(terms.index(entry)));
        Linear dual = multiplier(terms.dot(dispatch.values()), row.lower(), row.upper(), ownersAlone);
        duals.add(dual);
        for (int entry = 0; entry < terms.size() && !dual.isZero(); entry++) {
            earnings.get(terms.index(entry)).add(terms.value(entry), dual);
        }
    }

    private void addColumn(Variable column) {
        if (!column.isFixed()) {
            Linear reduced = Linear.of(column.cost())
                    .plus(levers.costChange(column.index()))
                    .minus(earnings.get(column.index()).toLinear());
            program.addConstraint(
                    column.name(),
                    reduced.minus(multiplier(
                            dispatch.value(column), column.lower(), column.upper(), owned.get(column.index()))),
                    0,
                    0);
        }
    }

    /** Positive only at the lower limit and negative only at the upper. Its first margin of size is rewarded. */
    private Linear multiplier(double value, double lower, double upper, boolean ofOwner) {
        boolean atLower = value - lower <= OptimalityCheck.TOLERANCE;
        boolean atUpper = upper - value <= OptimalityCheck.TOLERANCE;
        Linear.Sum sum = new Linear.Sum();
        for (int side : new int[] {1, -1}) {
            if (side > 0 ? atLower : atUpper) {
                sum.add(
                        side,
                        Linear.of(program.addVariable("multiplier")
                                .bounds(0, INFINITE)
                                .cost(ofOwner && marginPerMwh > 0 ? NEARNESS_WEIGHT : 0)));
                if (atLower != atUpper && marginPerMwh > 0) {
                    sum.add(
                            side,
                            Linear.of(program.addVariable("margin")
                                    .bounds(0, marginPerMwh)
                                    .cost(-marginWorthMw)));
                }
            }
        }
        return sum.toLinear();
    }

    private void addRevenue() {
        double farPerMwh = sides.farPerMwh();
        for (Asset asset : auction.assets()) {
            for (int offset = 0; offset < sides.day().length(); offset++) {
                Linear price = earnings.get(auction.port(offset, asset).index()).toLinear();
                program.addConstraint("price", price, -farPerMwh, farPerMwh);
                program.addCost(-dispatch.value(asset.outputMw().get(offset)), price);
            }
        }
    }
}
