package org.tieline.regulation.market;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.tieline.base.Tabulate;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Solver;
import org.tieline.optimization.UniqueDuals;
import org.tieline.optimization.Variable;

/** The clearing for a given set of accepted plants. Their ratio is then a number, and equations 6 and 7 are linear. */
public record SetProgram(
        RegulationAuction auction, BitSet accepted, double ratio, Formulation form, Constraint up, Constraint down) {
    /** The last two parameters are those of {@link Formulation}. */
    public static SetProgram of(
            RegulationAuction auction, BitSet accepted, double ratio, boolean elastic, MonitoredFlowgates watched) {
        Formulation form = new Formulation(auction, elastic, watched);
        List<Variable> taken = new ArrayList<>();
        double offeredMw = 0;
        for (int plant : auction.candidates()) {
            double mw = accepted.get(plant) ? auction.bids().get(plant).uncertainMw() : 0;
            taken.add(form.uncertainMw(plant).bounds(auction.minShare() * mw, mw));
            offeredMw += mw;
        }
        Linear takenMw = Linear.sum(taken);
        Constraint up = form.require(
                "up regulation",
                auction.up(),
                Linear.of(auction.baseReserveMw()).plus(ratio, takenMw));
        Constraint down = form.require(
                "down regulation",
                auction.down(),
                Linear.of(offeredMw).minus(takenMw).times(ratio));
        return new SetProgram(auction, accepted, ratio, form, up, down);
    }

    /** The dispatch and prices, made unique by the tie rules. Empty if the set is infeasible. */
    public static Optional<ClearedInterval> clear(RegulationAuction auction, BitSet accepted, Solver solver) {
        SetProgram set = of(auction, accepted, auction.fluctuations().ratio(accepted), false, auction.watchlist());
        try (Optimizer optimizer = new Optimizer(solver)) {
            return set.form.solveUniquely(optimizer, solver).map(it -> set.read(it, solver));
        }
    }

    private ClearedInterval read(Solution optimum, Solver solver) {
        List<Constraint> rows = new ArrayList<>(form.network().limits());
        rows.addAll(List.of(up, down));
        UniqueDuals duals = UniqueDuals.choose(
                solver,
                form.program(),
                optimum,
                new UniqueDuals.Rows(rows, form.network().balances()));
        Solution solution = duals.solution();

        int plants = auction.bids().size();
        return new ClearedInterval(
                auction,
                accepted,
                ratio,
                Tabulate.doubles(plants, it -> solution.value(form.firmMw(it))),
                Tabulate.doubles(plants, it -> solution.value(form.uncertainMw(it))),
                form.network().flowsMw(solution),
                form.network().pricesPerMwh(solution, duals::isOpen),
                form.network().shadowPrices(solution));
    }
}
