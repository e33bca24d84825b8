package org.tieline.marketpower.bilevel;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.base.Tabulate;
import org.tieline.clearing.formulation.Asset;
import org.tieline.marketpower.market.ClearedWindow;
import org.tieline.marketpower.market.Markups;
import org.tieline.marketpower.market.MitigationRule;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.IntegerSearch;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;
import org.tieline.optimization.SearchLimits;
import org.tieline.optimization.SearchResult;
import org.tieline.optimization.Solver;
import org.tieline.optimization.SparseRow;
import org.tieline.optimization.Variable;

/** The owner's problem in one window as a mixed-integer program, whose cost is minus its profit per hour. */
final class Bilevel {
    /** Completing a known schedule is quick, and must be done even when the search has no time left. */
    private static final double LONGEST_COMPLETION_S = 10;

    private final LeaderAndFollowers sides;
    private final Response response;
    private final Program master = new Program();
    private final KktConditions own;
    private final Response.Terms terms;
    private final OfferVariables levers;
    private final boolean uniform;
    private final Linear.Sum dualityGapPerH = new Linear.Sum();
    private final Map<Integer, Linear> paidPerMwh = new HashMap<>();

    /**
     * @param rule empty to let stores and hybrids choose their schedules directly. That is a relaxation under any rule,
     *     and exact where they may offer the price itself
     * @param widening a factor on all bounds that are drawn from the data
     */
    Bilevel(
            LeaderAndFollowers sides,
            Response response,
            Optional<MitigationRule> rule,
            ClearedWindow competitive,
            double widening) {
        this.sides = sides;
        this.response = response;
        this.own = new KktConditions(master, sides.portfolio().program());
        this.terms = response.addTo(master, widening);
        double pricePerMwh = widening * (1 + Math.max(response.largestPricePerMwh(), largestOwnPerMwh(competitive)));
        for (int offset = 0; offset < sides.day().length(); offset++) {
            for (int port = 0; port < sides.portCount(); port++) {
                connect(offset, port, response.isExact() ? pricePerMwh : 2 * pricePerMwh);
            }
        }
        master.addCost(-1, terms.paymentPerH().plus(terms.passivePerH()));
        for (Asset asset : sides.portfolio().assets()) {
            master.addCost(1, own.copy(asset.costPerH()));
            IntStream.range(0, asset.charges().size()).forEach(offset -> addMode(asset, offset));
        }
        this.levers = addOwnConditions(rule, competitive, pricePerMwh);
        this.uniform = rule.equals(Optional.of(MitigationRule.UNIFORM));
    }

    private double largestOwnPerMwh(ClearedWindow competitive) {
        return sides.portfolio().assets().stream()
                .flatMapToDouble(asset -> Markups.slots(asset).stream()
                        .mapToDouble(slot -> Math.max(
                                Math.abs(slot.in(asset).cost())
                                        * (1 + sides.day().study().limits().markup()),
                                Math.abs(competitive.settlementPerMwh(slot.offset(), asset.bus())))))
                .max()
                .orElse(0);
    }

    private void connect(int offset, int port, double mostPerMwh) {
        master.addConstraint(
                "injection",
                own.copy(sides.injectionMw(offset, port))
                        .minus(terms.mw().get(offset).get(port)),
                0,
                0);
        Linear price = Linear.of(master.addVariable("price").bounds(-mostPerMwh, mostPerMwh));
        master.addConstraint(
                "price", price.minus(terms.pricesPerMwh().get(offset).get(port)), 0, 0);
        SparseRow injected = sides.injectionMw(offset, port).terms();
        for (int entry = 0; entry < injected.size(); entry++) {
            paidPerMwh.merge(injected.index(entry), price.times(injected.value(entry)), Linear::plus);
        }
    }

    /** The operator does not let a store burn energy by charging and discharging at once. */
    private void addMode(Asset store, int offset) {
        Variable charge = store.charges().get(offset);
        Variable discharge = store.offered().get(offset).get(0);
        Linear charging = Linear.of(master.addVariable("mode of " + store.id()).binary());
        master.requireAtMost("mode", own.copy(charge), charging.times(charge.upper()));
        master.requireAtMost(
                "mode", own.copy(discharge), Linear.ONE.minus(charging).times(discharge.upper()));
    }

    private OfferVariables addOwnConditions(
            Optional<MitigationRule> rule, ClearedWindow competitive, double pricePerMwh) {
        Program lower = sides.portfolio().program();
        List<Asset> assets = sides.portfolio().assets();
        BitSet free = new BitSet();
        for (int position = 0; position < assets.size(); position++) {
            if (rule.isEmpty() && sides.active().offersFreely(position)) {
                assets.get(position).variables().forEach(variable -> free.set(variable.index()));
            }
        }
        // Stored energy is worth at most the spread of prices, grossed up for what a round trip loses.
        double worthPerMwh = 2
                * pricePerMwh
                / sides.active().stores().stream()
                        .map(sides.day().study().grid().stores()::get)
                        .mapToDouble(store -> store.chargeEfficiency() * store.dischargeEfficiency())
                        .min()
                        .orElse(1);
        OfferVariables levers = new OfferVariables(
                master, sides.active(), assets, rule.orElse(MitigationRule.NONE), competitive, worthPerMwh);
        if (rule.equals(Optional.of(MitigationRule.UNIFORM))) {
            levers.dropRedundantBids(worthPerMwh);
        }
        double largestMw =
                lower.variables().stream().mapToDouble(Variable::upper).max().orElse(1);
        for (Constraint row : lower.constraints()) {
            if (row.coefficients().size() > 0 && !free.get(row.coefficients().index(0))) {
                own.priceRow(row, 2 * worthPerMwh * own.dualPerPrice(row, largestMw));
            }
        }
        for (Variable column : lower.variables()) {
            if (!free.get(column.index())) {
                Linear reducedValue = own.settleColumn(
                        column,
                        levers.costChange(column.index()).minus(paidPerMwh.getOrDefault(column.index(), Linear.ZERO)));
                dualityGapPerH.add(column.cost(), own.copy(column)).add(-1, reducedValue);
            }
        }
        dualityGapPerH.add(-1, own.rowValue()).add(-1, terms.paymentPerH());
        return levers;
    }

    SearchResult search(double[] startSchedule, Solver solver, SearchLimits limits) {
        Program tight = master.copy();
        if (uniform) {
            DualityCut.add(
                    tight, sides.portfolio().program(), own, levers.volumesMw(), dualityGapPerH.toLinear(), solver);
        }
        return IntegerSearch.solveLinear(solver, tight, limits, complete(tight, startSchedule, solver, limits));
    }

    /** With all volumes fixed, what is left to find is the prices. */
    private Optional<double[]> complete(Program program, double[] schedule, Solver solver, SearchLimits limits) {
        return response.dispatchAt(schedule).flatMap(dispatch -> {
            Program held = program.copy();
            hold(held, own.copies(), schedule);
            hold(held, terms.dispatch(), dispatch);
            return IntegerSearch.solve(
                            solver, held, SearchLimits.of(limits.gap(), LONGEST_COMPLETION_S, limits.cancelled()))
                    .values();
        });
    }

    private static void hold(Program program, List<Variable> variables, double[] values) {
        for (int index = 0; index < variables.size(); index++) {
            program.variable(variables.get(index).index()).bounds(values[index], values[index]);
        }
    }

    /**
     * The best solution with the binary variables of another, from a program of the same shape. It is a vertex, and
     * free of what a search's tolerance lets through a large bound.
     */
    Optional<double[]> withChoicesOf(double[] values, Solver solver) {
        Program held = master.copy();
        held.variables().stream()
                .filter(Variable::isInteger)
                .forEach(it -> it.bounds(Math.rint(values[it.index()]), Math.rint(values[it.index()])));
        return IntegerSearch.solve(solver, held, SearchLimits.exact(() -> false))
                .values();
    }

    double profit(double[] values) {
        return -master.objective(values) * sides.day().stepHours();
    }

    double[] schedule(double[] values) {
        return Tabulate.doubles(own.copies(), it -> Math.max(it.lower(), Math.min(it.upper(), values[it.index()])));
    }
}
