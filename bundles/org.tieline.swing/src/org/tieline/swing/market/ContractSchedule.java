package org.tieline.swing.market;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.tieline.base.Aggregate;
import org.tieline.swing.offers.Contract;
import org.tieline.swing.offers.Portfolio;
import org.tieline.swing.offers.Run;

/**
 * What a market holds, and how it would use it.
 *
 * @param need with the blocks that have cleared
 * @param runs one for each firm contract and each exercised option
 */
public record ContractSchedule(NetLoadRequirement need, List<Portfolio> held, List<Run> runs, List<Minute> minutes) {
    /** The state of the network in a minute, and how each change of net load would be met. */
    public record Minute(double[] tiesMw, List<Response> responses) {}

    /**
     * How a change of net load would be met.
     *
     * @param share how much of it can be
     * @param movesMw by bus, the change of what the contracts inject
     */
    public record Response(ReserveCorridor.Swing swing, double share, double[] movesMw, double[] tiesMw) {}

    public Optional<Run> runOf(Contract contract) {
        return Run.of(contract, runs);
    }

    public List<Contract> contracts() {
        return held.stream().flatMap(it -> it.contracts().stream()).toList();
    }

    /** An end of the reserve range (equation 2.15): the upper for side 1 and the lower for side -1. */
    public double edgeMw(int side, int minute) {
        return Aggregate.sum(runs, it -> it.edgeMw(side, minute));
    }

    /** By bus: what the contracts inject less the demand. */
    public double[] injectionsMw(int minute) {
        double[] mw = DoubleStream.of(need.demandMw(minute)).map(it -> -it).toArray();
        runs.forEach(run -> mw[run.contract().asset().bus()] += run.injectionMw(minute));
        return mw;
    }

    /** What cannot be delivered of one side of the corridor. */
    public double missingMw(int side, int minute) {
        return minutes.get(minute).responses().stream()
                .filter(it -> it.swing().side() == side)
                .mapToDouble(it -> (1 - it.share()) * it.swing().sizeMw())
                .max()
                .orElse(0);
    }

    /** The widest corridor that is covered in every minute, up to the one asked for. */
    public double widest(int side) {
        return need.corridor().share(side)
                * minutes.stream()
                        .flatMap(it -> it.responses().stream())
                        .filter(it -> it.swing().side() == side)
                        .mapToDouble(Response::share)
                        .min()
                        .orElse(1);
    }

    /** The contingency reserve in options that it leaves unexercised. */
    public double contingencyMw(int minute) {
        return contracts().stream()
                .filter(it -> it.isOption() && runOf(it).isEmpty())
                .mapToDouble(it -> need.contingency().offeredMw(it, minute))
                .sum();
    }

    public double missingContingencyMw(int minute) {
        return Math.max(0, need.contingency().mw() - contingencyMw(minute));
    }

    public double expectedPerformance() {
        return Aggregate.sum(runs, it -> it.performancePayment(need.view()));
    }
}
