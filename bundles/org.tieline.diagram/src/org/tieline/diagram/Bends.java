package org.tieline.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Numbers;
import org.tieline.model.grid.Branch;

/** The bend points of a branch, which the model keeps as text: "120,40 120,200". */
public final class Bends {
    private Bends() {}

    /** A pair that is not two numbers is passed over; the text itself stays in the model. */
    public static List<Position> of(Branch branch) {
        String text = branch.getBends();
        if (text == null) {
            return List.of();
        }
        List<Position> points = new ArrayList<>();
        for (String pair : text.strip().split("\\s+")) {
            String[] parts = pair.split(",");
            if (parts.length == 2) {
                Numbers.parse(parts[0])
                        .ifPresent(x -> Numbers.parse(parts[1]).ifPresent(y -> points.add(new Position(x, y))));
            }
        }
        return points;
    }

    public static @Nullable String text(List<Position> points) {
        return points.isEmpty()
                ? null
                : points.stream()
                        .map(it -> Math.round(it.x()) + "," + Math.round(it.y()))
                        .collect(Collectors.joining(" "));
    }
}
