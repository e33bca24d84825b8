package org.tieline.study.result;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/** Where the elements of one kind stand in a study's arrays, for a {@link GridOverlay}. */
public record IdPositions(Map<String, Integer> byId) {
    public static <T> IdPositions inOrderOf(List<T> elements, Function<T, String> id) {
        Map<String, Integer> byId = new HashMap<>();
        elements.forEach(element -> byId.put(id.apply(element), byId.size()));
        return new IdPositions(byId);
    }

    /** NaN for an element that the study does not have. */
    public double value(String id, IntToDoubleFunction atPosition) {
        Integer position = byId.get(id);
        return position == null ? Double.NaN : atPosition.applyAsDouble(position);
    }
}
