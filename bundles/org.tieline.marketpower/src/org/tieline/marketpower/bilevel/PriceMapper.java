package org.tieline.marketpower.bilevel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.clearing.engine.WindowProgram;
import org.tieline.clearing.engine.WindowSolver;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.clearing.formulation.Asset;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Market;
import org.tieline.marketpower.market.Day;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.SearchLimits;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/** Makes the {@link PriceMap} of one interval by clearing the rest of the market at each corner. */
final class PriceMapper {
    /** Beyond this a map is no smaller than the conditions that it replaces. */
    private static final int MOST_CORNERS = 1500;

    private final LeaderAndFollowers sides;
    private final int offset;
    private final SolverSettings effort;
    private final WindowProgram form;
    private final WindowSolver solver;
    private final double farPerMwh;
    private final List<Constraint> injections = new ArrayList<>();
    private final List<Variable> misses = new ArrayList<>();

    /** An injection that the market cannot take is missed at a far price, so that every point has a cost. */
    PriceMapper(
            LeaderAndFollowers sides,
            Market rest,
            int offset,
            MonitoredFlowgates watchlist,
            Optimizer optimizer,
            SolverSettings effort) {
        this.sides = sides;
        this.offset = offset;
        this.effort = effort;
        this.farPerMwh = sides.farPerMwh();
        Day interval = new Day(sides.day().study(), sides.day().first() + offset, 1);
        this.form = new WindowProgram(interval.windowOf(rest), Day.FORM, watchlist, sides.buses());
        this.solver = new WindowSolver(form, effort, optimizer);
        for (int port = 0; port < sides.portCount(); port++) {
            Constraint row = form.program()
                    .addConstraint("injection")
                    .plus(1, form.port(0, port).bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
            for (int sign : new int[] {1, -1}) {
                Variable miss = form.program()
                        .addVariable("missed injection")
                        .bounds(0, Double.POSITIVE_INFINITY)
                        .cost(farPerMwh);
                row.plus(sign, miss);
                misses.add(miss);
            }
            injections.add(row);
        }
    }

    /** Empty if the map would be too large, or the rest of the market cannot clear without the owner's offers. */
    Optional<PriceMap> map(SearchLimits limits) {
        double[] leastMw = byPort(port -> sides.leastMw(offset, port));
        Optional<Solution> first = clearAt(leastMw);
        if (first.isEmpty()) {
            return Optional.empty();
        }
        Envelope envelope =
                new Envelope(leastMw, byPort(port -> sides.mostMw(offset, port)), tangent(leastMw, first.get()));
        List<double[]> earnings = new ArrayList<>(List.of(prices(first.get())));
        Map<Envelope.Corner, Boolean> taken = new IdentityHashMap<>();
        while (envelope.corners().size() <= MOST_CORNERS && !limits.isOver()) {
            Optional<Envelope.Corner> next = envelope.corners().stream()
                    .filter(it -> !taken.containsKey(it))
                    .findFirst();
            if (next.isEmpty()) {
                return Optional.of(assemble(envelope, earnings, taken))
                        .filter(it -> !it.pieces().isEmpty());
            }
            Solution solution = clearAt(next.get().point()).orElseThrow();
            Envelope.Plane plane = tangent(next.get().point(), solution);
            if (Envelope.side(plane, next.get()) > 0) {
                envelope.add(plane);
                earnings.add(prices(solution));
            } else {
                taken.put(next.get(), solution.value(Linear.sum(misses)) <= Market.VOLUME_TOLERANCE_MW);
            }
        }
        return Optional.empty();
    }

    private double[] byPort(IntToDoubleFunction value) {
        return Tabulate.doubles(sides.portCount(), value);
    }

    private Optional<Solution> clearAt(double[] mw) {
        IntStream.range(0, mw.length).forEach(port -> injections.get(port).equalTo(mw[port]));
        return solver.relax();
    }

    private Envelope.Plane tangent(double[] mw, Solution solution) {
        double[] slopes = byPort(port -> solution.dual(injections.get(port)));
        return new Envelope.Plane(
                form.program().objective(solution.values()) - new Envelope.Plane(0, slopes).at(mw), slopes);
    }

    /** At each of the owner's buses. */
    private double[] prices(Solution solution) {
        return atOwnersBuses(form.pricesAt(solution, row -> false));
    }

    private double[] atOwnersBuses(List<IntervalResult> prices) {
        return sides.buses().stream()
                .mapToDouble(bus -> prices.get(0).pricesPerMwh()[bus])
                .map(it -> Double.isNaN(it) ? 0 : it)
                .toArray();
    }

    private PriceMap assemble(Envelope envelope, List<double[]> prices, Map<Envelope.Corner, Boolean> taken) {
        List<Envelope.Corner> corners = envelope.corners().stream()
                .filter(it -> taken.getOrDefault(it, false))
                .toList();
        List<PriceMap.Piece> pieces = new ArrayList<>();
        for (int index = 0; index < envelope.planes().size(); index++) {
            int plane = index;
            List<Integer> own = IntStream.range(0, corners.size())
                    .filter(it -> envelope.touches(corners.get(it), plane))
                    .boxed()
                    .toList();
            double[] atPorts = Arrays.copyOf(prices.get(plane), sides.portCount());
            boolean open = Arrays.stream(atPorts).anyMatch(price -> Math.abs(price) >= farPerMwh - 1);
            if (!own.isEmpty()) {
                boolean elsewhere = sides.buses().size() > sides.portCount() && !open && own.size() > sides.portCount();
                double[] atBuses =
                        elsewhere ? pricesWithin(own.stream().map(corners::get).toList()) : prices.get(plane);
                System.arraycopy(atPorts, 0, atBuses, 0, atPorts.length);
                pieces.add(new PriceMap.Piece(atPorts, rentPerH(atBuses), open, own));
            }
        }
        return new PriceMap(corners.stream().map(Envelope.Corner::point).toList(), pieces);
    }

    /** A price that the injections leave open, at another bus, is settled by the market's own rule. */
    private double[] pricesWithin(List<Envelope.Corner> corners) {
        double[] centreMw = byPort(port -> Aggregate.mean(corners, it -> it.point()[port]));
        return atOwnersBuses(form.prices(effort.solver(), clearAt(centreMw).orElseThrow(), false)
                .orElseThrow()
                .prices());
    }

    private double rentPerH(double[] pricesPerMwh) {
        double rentPerH = 0;
        for (Asset unit : sides.passive()) {
            double price = pricesPerMwh[sides.buses().indexOf(unit.bus())];
            rentPerH += price * unit.outputMw().get(offset).constant();
            for (Variable step : unit.offered().get(offset)) {
                rentPerH += Math.max(0, price - step.cost()) * step.upper();
            }
        }
        return rentPerH;
    }
}
