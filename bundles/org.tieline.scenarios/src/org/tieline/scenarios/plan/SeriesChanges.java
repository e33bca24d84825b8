package org.tieline.scenarios.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.Numbers;
import org.tieline.model.core.Series;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
import org.tieline.series.TimeSeries;

/** Changes the series of a scenario's model. A scaled copy has its own forecasts, and follows its original. */
final class SeriesChanges {
    /** By these the forecast and market-power studies find a series' forecast and its outcome. */
    private static final List<String> TWIN_ENDINGS = List.of("_forecast", "_rt");

    private final Model model;
    private final Map<String, TimeSeries> values;
    private final List<Copy> copies = new ArrayList<>();

    private record Copy(Series original, double factor, Series series) {}

    /** @param values by the id of a series; they are changed in place */
    SeriesChanges(Model model, Map<String, TimeSeries> values) {
        this.model = model;
        this.values = values;
    }

    /** For all that read it. */
    void scale(Series series, double factor) {
        put(series, valuesOf(series).times(factor), series);
    }

    /** The series keeps its id, as some studies find series by name, and is read as the other is. */
    void put(Series series, TimeSeries newValues, Series readAs) {
        values.put(series.getId(), newValues);
        series.setQuantity(readAs.getQuantity());
        series.setFill(readAs.getFill());
        series.setInterpolate(readAs.isInterpolate());
        series.setRemark(readAs.getRemark());
        copies.stream()
                .filter(it -> it.original() == series)
                .forEach(it -> put(it.series(), newValues.times(it.factor()), readAs));
    }

    /** What stages and studies read in place of the series is scaled with it, or the copy would have no such twin. */
    Series scaledCopy(Series series, double factor) {
        Series copy = copy(series, factor);
        for (String ending : TWIN_ENDINGS) {
            model.getSeries().stream()
                    .filter(it -> it.getId().equals(series.getId() + ending))
                    .findFirst()
                    .ifPresent(twin -> copy(twin, factor, copy.getId() + ending));
        }
        for (EObject entry : entriesFor(series)) {
            EObject own = EcoreUtil.copy(entry);
            for (EReference reference : own.eClass().getEAllReferences()) {
                if (own.eGet(reference) instanceof Series read) {
                    own.eSet(reference, read == series ? copy : copy(read, factor));
                }
            }
            Metamodel.addTo(entry.eContainer(), entry.eContainmentFeature(), own);
        }
        return copy;
    }

    /** Drops the forecasts of series that only their copies stand for now, as a study would warn of them. */
    void dropIdleForecasts() {
        for (Series original : copies.stream().map(Copy::original).distinct().toList()) {
            List<EObject> entries = entriesFor(original);
            if (!entries.isEmpty()
                    && EcoreUtil.UsageCrossReferencer.find(original, model).size() == entries.size()) {
                entries.forEach(EcoreUtil::remove);
            }
        }
    }

    /** The forecasts of stages and studies: entries that name the series, and another to read in its place. */
    private List<EObject> entriesFor(Series series) {
        List<EObject> entries = new ArrayList<>();
        model.eAllContents().forEachRemaining(object -> {
            EStructuralFeature subject = object.eClass().getEStructuralFeature("series");
            if (subject != null
                    && object.eGet(subject) == series
                    && object.eCrossReferences().stream().allMatch(Series.class::isInstance)) {
                entries.add(object);
            }
        });
        return entries;
    }

    private Series copy(Series series, double factor) {
        StringBuilder id = new StringBuilder(series.getId() + " × " + Numbers.exact(factor));
        while (values.containsKey(id.toString())) {
            id.append('\'');
        }
        return copy(series, factor, id.toString());
    }

    private Series copy(Series series, double factor, String id) {
        Series copy = EcoreUtil.copy(series);
        copy.setId(id);
        model.getSeries().add(copy);
        values.put(id, valuesOf(series).times(factor));
        copies.add(new Copy(series, factor, copy));
        return copy;
    }

    private TimeSeries valuesOf(Series series) {
        return Objects.requireNonNull(values.get(series.getId()));
    }
}
