package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.grid.Circuit;
import org.tieline.grid.flow.Islands;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.UniqueDuals;

/**
 * The network in one interval, in shift-factor form: a balance for each island, and a row for each circuit that has
 * been found at or past its limit. Most limits never get a row.
 */
public final class NetworkPart {
    /** Rows are dense, and relieving the worst overloads clears many others. */
    private static final int MOST_LIMITS_PER_ROUND = 50;

    /** Shift factors below this are the factorisation's rounding. */
    private static final double LEAST_SHIFT_FACTOR = 1e-11;

    private final Market market;
    private final Program program;
    private final Injections injections;
    private final List<Constraint> balances = new ArrayList<>();
    private final Map<Integer, Constraint> limits = new LinkedHashMap<>();
    private BiConsumer<Circuit, Constraint> onNewLimit = (circuit, limit) -> {};
    private double[] fixedFlowsMw = new double[0];

    NetworkPart(Market market, Program program, Injections injections) {
        this.market = market;
        this.program = program;
        this.injections = injections;
    }

    /** Call it once, when all parts have added their variables. */
    void connect(BiConsumer<Circuit, Constraint> limitListener) {
        onNewLimit = limitListener;
        Islands islands = market.islands();
        for (int island = 0; island < islands.count(); island++) {
            balances.add(program.addConstraint("balance of the island of bus " + islands.name(island)));
        }
        injections.addTo(bus -> balances.get(islands.of(bus)));
    }

    /** Call it once the other parts have added their fixed injections. */
    void load() {
        double[] fixedMw = injections.fixedMw();
        double[] neededMw = new double[balances.size()];
        for (int bus = 0; bus < fixedMw.length; bus++) {
            neededMw[market.islands().of(bus)] -= fixedMw[bus];
        }
        for (int island = 0; island < neededMw.length; island++) {
            balances.get(island).equalTo(neededMw[island]);
        }
        fixedFlowsMw = market.powerFlow().flowsMw(fixedMw);
        limits.forEach(this::setBounds);
    }

    private void setBounds(int index, Constraint row) {
        Circuit circuit = market.network().circuits().get(index);
        row.bounds(circuit.minMw() - fixedFlowsMw[index], circuit.maxMw() - fixedFlowsMw[index]);
    }

    public double[] flowsMw(Solution solution) {
        return market.powerFlow().flowsMw(injections.totalMw(solution));
    }

    /**
     * Adds rows for the worst overloads, and returns whether there were any. A circuit just at its limit counts too:
     * without a row it could have no shadow price, and that would make prices depend on the order of discovery.
     */
    public boolean addReachedLimits(Solution solution) {
        double[] flowsMw = flowsMw(solution);
        List<Circuit> circuits = market.network().circuits();
        IntToDoubleFunction excessMw = index -> Math.max(
                flowsMw[index] - circuits.get(index).maxMw(),
                circuits.get(index).minMw() - flowsMw[index]);
        List<Integer> reached = IntStream.range(0, flowsMw.length)
                .filter(index ->
                        excessMw.applyAsDouble(index) >= -Market.VOLUME_TOLERANCE_MW && !limits.containsKey(index))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> -excessMw.applyAsDouble(index) / (1 + Math.abs(flowsMw[index]))))
                .limit(Math.max(MOST_LIMITS_PER_ROUND, limits.size() / 2))
                .toList();
        reached.forEach(this::addLimit);
        return !reached.isEmpty();
    }

    private void addLimit(int index) {
        Circuit circuit = market.network().circuits().get(index);
        double[] factors = market.powerFlow().shiftFactors(index);
        Constraint row = program.addConstraint("limit of " + circuit.id());
        injections.addTo(row, bus -> Math.abs(factors[bus]) < LEAST_SHIFT_FACTOR ? 0 : factors[bus]);
        setBounds(index, row);
        limits.put(index, row);
        onNewLimit.accept(circuit, row);
    }

    /** By circuit: positive when it is held back in its forward direction, negative in the other. */
    public double[] shadowPricesPerMwh(Solution solution) {
        double[] shadowPrices = new double[market.network().circuits().size()];
        limits.forEach((index, row) -> shadowPrices[index] = -solution.dual(row));
        return shadowPrices;
    }

    /** By bus; NaN in an island where any price would do. */
    public double[] pricesPerMwh(UniqueDuals duals) {
        Solution solution = duals.solution();
        double[] prices = market.powerFlow().weightedShiftFactors(shadowPricesPerMwh(solution));
        for (int bus = 0; bus < prices.length; bus++) {
            Constraint balance = balances.get(market.islands().of(bus));
            prices[bus] = duals.isOpen(balance) ? Double.NaN : solution.dual(balance) - prices[bus];
        }
        return prices;
    }
}
