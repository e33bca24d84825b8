package org.tieline.grid.snapshot;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.tieline.base.InputException;
import org.tieline.grid.Circuit;
import org.tieline.grid.Network;
import org.tieline.grid.Tie;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.grid.AcBranch;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Link;
import org.tieline.model.grid.Transformer;

/** Makes the immutable network of a valid grid. */
public final class NetworkSnapshots {
    private NetworkSnapshots() {}

    public static Network of(ModelData data) {
        Grid grid = data.model().getGrid();
        ToIntFunction<Bus> index = busIndex(grid);
        List<Circuit> circuits = new ArrayList<>();
        List<Tie> ties = new ArrayList<>();
        for (Branch branch : Grids.branches(grid)) {
            int from = index.applyAsInt(branch.getFrom());
            int to = index.applyAsInt(branch.getTo());
            if (branch instanceof Link link) {
                boolean on = link.isInService();
                ties.add(new Tie(
                        link.getId(), from, to, on ? Grids.minFlowMw(link) : 0, on ? Grids.maxFlowMw(link) : 0));
            } else if (branch.isInService()) {
                circuits.add(circuit((AcBranch) branch, from, to, data));
            } else {
                circuits.add(new Circuit(
                        branch.getId(), from, to, 0, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
            }
        }
        return new Network(
                grid.getBuses().stream().map(Bus::getId).toList(),
                grid.getBuses().stream()
                        .map(bus -> bus.getZone() == null ? "" : bus.getZone().getId())
                        .toList(),
                grid.getReferenceBus() == null ? 0 : index.applyAsInt(grid.getReferenceBus()),
                List.copyOf(circuits),
                List.copyOf(ties));
    }

    static ToIntFunction<Bus> busIndex(Grid grid) {
        Map<Bus, Integer> index = new IdentityHashMap<>();
        grid.getBuses().forEach(bus -> index.put(bus, index.size()));
        return bus -> Objects.requireNonNull(index.get(bus));
    }

    /** MATPOWER's convention: resistance is ignored, and the tap multiplies the reactance. */
    private static Circuit circuit(AcBranch branch, int from, int to, ModelData data) {
        double tapRatio = branch instanceof Transformer transformer ? transformer.getTapRatio() : 1;
        double shiftRad =
                branch instanceof Transformer transformer ? Math.toRadians(transformer.getPhaseShiftDeg()) : 0;
        double susceptance = data.model().getGrid().getBaseMva() / (branch.getReactancePu() * tapRatio);
        double atMinAngleMw = susceptance
                * (Math.toRadians(Grids.orElse(branch.getMinAngleDeg(), Double.NEGATIVE_INFINITY)) - shiftRad);
        double atMaxAngleMw = susceptance
                * (Math.toRadians(Grids.orElse(branch.getMaxAngleDeg(), Double.POSITIVE_INFINITY)) - shiftRad);
        double minMw = Math.max(-Grids.ratingMw(branch), Math.min(atMinAngleMw, atMaxAngleMw));
        double maxMw = Math.min(Grids.ratingMw(branch), Math.max(atMinAngleMw, atMaxAngleMw));
        if (minMw > maxMw) {
            throw new InputException(
                    data.placeOf(branch), "No flow meets both its rating and its angle limits. Widen one of them.");
        }
        return new Circuit(branch.getId(), from, to, susceptance, shiftRad, minMw, maxMw);
    }
}
