package org.tieline.diagram.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tieline.diagram.Bends;
import org.tieline.diagram.Position;
import org.tieline.model.core.Placed;
import org.tieline.model.grid.Branch;

/**
 * Positions that take the place of the model's: those worked out for buses that have none, and those of a drag that
 * has not ended yet.
 */
public record Placement(Map<? extends Placed, Position> positions, Map<Branch, List<Position>> bends) {
    public static Placement of(Map<? extends Placed, Position> positions) {
        return new Placement(positions, Map.of());
    }

    public Optional<Position> positionOf(Placed element) {
        Position position = positions.get(element);
        return position == null ? Position.of(element) : Optional.of(position);
    }

    public List<Position> bendsOf(Branch branch) {
        List<Position> points = bends.get(branch);
        return points == null ? Bends.of(branch) : points;
    }

    /** This placement with the other on top. */
    public Placement with(Placement other) {
        Map<Placed, Position> allPositions = new LinkedHashMap<>(positions);
        allPositions.putAll(other.positions);
        Map<Branch, List<Position>> allBends = new LinkedHashMap<>(bends);
        allBends.putAll(other.bends);
        return new Placement(allPositions, allBends);
    }
}
