package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.grid.Demand;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.optimization.Preference;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/** Loads in one interval: fixed demand, a variable for each bid and, where allowed, one for shortage. */
public final class DemandPart {
    private final Market market;
    private final Injections injections;
    private final List<List<Variable>> bidsByDemand = new ArrayList<>();
    private final List<Variable> shortages = new ArrayList<>();
    private final double[] fixedMw;

    DemandPart(Market market, Program program, Injections injections, boolean withShortage) {
        this.market = market;
        this.injections = injections;
        this.fixedMw = new double[market.grid().demands().size()];
        for (Demand demand : market.grid().demands()) {
            bidsByDemand.add(demand.blocks().stream()
                    .map(block -> injections.add(program.addVariable("bid of load " + demand.id()), demand.bus(), -1))
                    .toList());
            if (withShortage) {
                shortages.add(injections.add(program.addVariable("shortage of load " + demand.id()), demand.bus(), 1));
            }
        }
    }

    /** At an equal price, bids are served and shortage comes last. */
    void load(int interval, Preference sharing) {
        for (int index = 0; index < fixedMw.length; index++) {
            Demand demand = market.grid().demands().get(index);
            fixedMw[index] = demand.fixedMw().at(interval);
            injections.addFixed(demand.bus(), -fixedMw[index]);
            for (int i = 0; i < demand.blocks().size(); i++) {
                Demand.Block block = demand.blocks().get(i);
                sharing.proRata(
                        bidsByDemand.get(index).get(i).bounds(0, block.mw()).cost(-block.pricePerMwh()), -1);
            }
            if (!shortages.isEmpty()) {
                sharing.proRata(
                        shortages
                                .get(index)
                                .bounds(0, Math.max(0, fixedMw[index]))
                                .cost(market.valueOfLostLoadPerMwh()),
                        1);
            }
        }
    }

    /** Whether a load that cannot be shed in this program would be at these prices, or has no price. */
    public boolean missesShortage(double[] pricesPerMwh) {
        double limit = market.valueOfLostLoadPerMwh() - OptimalityCheck.TOLERANCE;
        return shortages.isEmpty()
                && IntStream.range(0, fixedMw.length)
                        .anyMatch(index -> fixedMw[index] > 0
                                && !(pricesPerMwh[
                                                market.grid()
                                                        .demands()
                                                        .get(index)
                                                        .bus()]
                                        < limit));
    }

    public double[] unservedMw(Solution solution) {
        return IntStream.range(0, fixedMw.length)
                .mapToDouble(index -> shortages.isEmpty() ? 0 : Volumes.of(solution, shortages.get(index)))
                .toArray();
    }

    /** Fixed demand less shortage, plus the bids that are accepted. */
    public double[] servedMw(Solution solution) {
        double[] servedMw = unservedMw(solution);
        Arrays.setAll(
                servedMw, index -> fixedMw[index] - servedMw[index] + Volumes.sum(solution, bidsByDemand.get(index)));
        return servedMw;
    }
}
