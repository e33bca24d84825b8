package org.tieline.clearing.features.contingencies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tieline.clearing.features.network.DcNetwork;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.clearing.features.network.NetworkPart;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramPart;
import org.tieline.clearing.market.Market;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Solution;

/** A row for each circuit that a solution has taken to its emergency rating after a listed contingency. */
final class ContingencyPart implements ProgramPart {
    /** Rows are dense, and relieving the worst overloads clears many others. */
    private static final int MOST_PER_ROUND = 10;

    private final ProgramDraft draft;
    private final Set<MonitoredFlowgates.Listed> watched;
    /** By offset. */
    private final List<List<AfterLoss>> losses = new ArrayList<>();

    private final List<Set<MonitoredFlowgates.Listed>> known = new ArrayList<>();

    ContingencyPart(ProgramDraft draft, MonitoredFlowgates watchlist) {
        this.draft = draft;
        this.watched = watchlist.listed();
    }

    @Override
    public void addInterval(int offset) {
        losses.add(ContingencyFeature.losses(draft.market(), draft.interval(offset)));
        known.add(new HashSet<>());
    }

    @Override
    public void finish() {
        watched.forEach(limit -> IntStream.range(0, losses.size()).forEach(offset -> add(offset, limit)));
    }

    private DcNetwork network(int offset) {
        return draft.find(NetworkPart.class).orElseThrow().at(offset);
    }

    private Linear amountMw(int offset, AfterLoss.Change change) {
        return draft.amounts(change.quantity(), offset)[change.element()];
    }

    private void add(int offset, MonitoredFlowgates.Listed limit) {
        AfterLoss loss = losses.get(offset).get(limit.contingency());
        if (loss.isLimited(limit.circuit()) && known.get(offset).add(limit)) {
            double[] factors = loss.shiftFactors(limit.circuit());
            Linear.Sum besideMw = new Linear.Sum();
            loss.changes()
                    .forEach(change -> besideMw.add(change.sign() * factors[change.bus()], amountMw(offset, change)));
            network(offset).addLimit(loss.gate(limit.circuit(), factors), besideMw.toLinear());
        }
    }

    @Override
    public boolean addReachedLimits(Solution solution) {
        boolean any = false;
        for (int offset = 0; offset < losses.size(); offset++) {
            for (MonitoredFlowgates.Listed limit : reached(offset, solution)) {
                add(offset, limit);
                watched.add(limit);
                any = true;
            }
        }
        return any;
    }

    private List<MonitoredFlowgates.Listed> reached(int offset, Solution solution) {
        double[] flowsMw = network(offset).flowsMw(solution);
        List<MonitoredFlowgates.Listed> reached = new ArrayList<>();
        for (int index = 0; index < losses.get(offset).size(); index++) {
            int contingency = index;
            double[] excessMw =
                    losses.get(offset).get(index).excessMw(flowsMw, change -> solution.value(amountMw(offset, change)));
            IntStream.range(0, excessMw.length)
                    .filter(circuit -> excessMw[circuit] >= -Market.VOLUME_TOLERANCE_MW)
                    .boxed()
                    .sorted(Comparator.comparingDouble(circuit -> -excessMw[circuit]))
                    .map(circuit -> new MonitoredFlowgates.Listed(contingency, circuit))
                    .filter(Predicate.not(known.get(offset)::contains))
                    .limit(MOST_PER_ROUND)
                    .forEach(reached::add);
        }
        return reached;
    }
}
