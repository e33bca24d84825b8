package org.tieline.ui.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tieline.model.ModelData;
import org.tieline.model.core.Series;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.Metamodel;
import org.tieline.series.TimeSeries;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Table;
import org.tieline.ui.session.Session;

/** A chart of the series that some objects are or use. */
public final class SeriesPreview {
    private static final int MOST_SERIES = 8;

    private SeriesPreview() {}

    public static List<Series> seriesOf(List<EObject> objects) {
        return objects.stream()
                .limit(100)
                .flatMap(it -> it instanceof Series series
                        ? Stream.of(series)
                        : Field.of(it.eClass()).stream().flatMap(field -> field.series(it).stream()))
                .distinct()
                .limit(MOST_SERIES)
                .toList();
    }

    /** Of those that share the first one's times. Empty while their files cannot be read. */
    public static Optional<Chart> chartOf(List<EObject> objects, Session session) {
        Map<String, TimeSeries> values =
                session.inspector().latest().data().map(ModelData::series).orElse(Map.of());
        Map<String, TimeSeries> shown = new LinkedHashMap<>();
        seriesOf(objects).stream()
                .map(Metamodel::idOf)
                .forEach(id -> Optional.ofNullable(values.get(id)).ifPresent(it -> shown.put(id, it)));
        return chartOf(shown);
    }

    public static Optional<Chart> chartOf(Map<String, TimeSeries> series) {
        return series.values().stream().findFirst().map(first -> {
            List<Column.OfNumber> columns = series.entrySet().stream()
                    .filter(it -> it.getValue().axis().equals(first.axis()))
                    .limit(MOST_SERIES)
                    .map(it -> Column.number(it.getKey(), it.getKey(), "", it.getValue()::value))
                    .toList();
            Column time = Column.time(first.axis()::time);
            Table table = Table.of("series", "Series", "", first.axis().count(), List.of(time));
            return new Chart(
                    "",
                    Chart.Kind.LINES,
                    table,
                    time,
                    columns,
                    columns.size() == 1 ? columns.get(0).label() : "",
                    table.rowCount());
        });
    }
}
