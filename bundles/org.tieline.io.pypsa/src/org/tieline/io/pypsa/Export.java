package org.tieline.io.pypsa;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.io.Values;
import org.tieline.io.tables.InputTable;
import org.tieline.model.ModelData;
import org.tieline.model.SeriesValues;
import org.tieline.model.StudyPeriod;
import org.tieline.model.core.Element;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Participant;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketFactory;
import org.tieline.model.meta.Field;
import org.tieline.model.study.MarketStudy;
import org.tieline.model.study.Model;
import org.tieline.model.study.PeriodStudy;
import org.tieline.series.TimeAxis;

/** What the parts of one export share: the period and the design of the model's first market study. */
final class Export {
    private final ModelData data;
    private final Optional<MarketStudy> study;
    private final MarketDesign design;
    private final TimeAxis axis;
    private final ExportTables tables;
    private final Map<String, List<String>> notes = new LinkedHashMap<>();

    Export(ModelData data) {
        this.data = data;
        Model model = data.model();
        this.study = model.getStudies().stream()
                .filter(MarketStudy.class::isInstance)
                .map(MarketStudy.class::cast)
                .findFirst();
        this.design = study.map(MarketStudy::getMarketDesign)
                .or(() -> model.getMarketDesigns().stream().findFirst())
                .orElseGet(MarketFactory.eINSTANCE::createMarketDesign);
        this.axis = StudyPeriod.of(
                study.map(PeriodStudy.class::cast)
                        .or(() -> new ModelDraft(data.origin().input())
                                .addStudy("dispatch")
                                .map(PeriodStudy.class::cast))
                        .orElseThrow(),
                data);
        this.tables = new ExportTables(axis);
    }

    Grid grid() {
        return data.model().getGrid();
    }

    MarketDesign design() {
        return design;
    }

    TimeAxis axis() {
        return axis;
    }

    /** Whether the study decides which units run. */
    boolean commits() {
        return study.filter(it -> it.eClass().getEAllSuperTypes().stream()
                        .anyMatch(type -> type.getName().equals("CommittingStudy")))
                .isPresent();
    }

    boolean ramps() {
        return study.flatMap(it -> Field.named(it.eClass(), "ramps").map(field -> field.text(it)))
                .filter("false"::equals)
                .isEmpty();
    }

    /** A number or a series, in each interval. NaN if it is empty. */
    double[] values(EObject object, String key) {
        return Field.named(object.eClass(), key)
                .map(field -> field.series(object)
                        .map(it -> SeriesValues.over(it, data.values(it), axis, field.unit()))
                        .orElseGet(() -> Values.of(field.value(object) instanceof Double number ? number : Double.NaN)))
                .orElse(Values.of(Double.NaN));
    }

    ExportTables.Row add(String list, String name) {
        return tables.add(list, name);
    }

    ExportTables.Row add(String list, String name, Participant source) {
        return add(list, name).with("bus", source.getBus().getId()).with("active", source.isInService());
    }

    /** Says what was changed for some elements, of which this is one. */
    void note(String sentence, Element element) {
        notes.computeIfAbsent(sentence, it -> new ArrayList<>()).add(element.getId());
    }

    List<String> notes() {
        return notes.entrySet().stream()
                .map(it -> it.getKey() + ": " + Wording.list(it.getValue()) + ".")
                .toList();
    }

    List<InputTable> finish() {
        return tables.finish(
                study.map(it -> Values.orElse(values(it, "weight"), 1)).orElse(Values.of(1)));
    }

    /** Sets the size and the bounds of a generator or a link. */
    static ExportTables.Row range(ExportTables.Row row, double sizeMw, double[] leastMw, double[] mostMw) {
        return row.with("p_nom", sizeMw)
                .over("p_min_pu", Values.map(leastMw, it -> sizeMw == 0 ? 0 : it / sizeMw))
                .over("p_max_pu", Values.map(mostMw, it -> sizeMw == 0 ? 1 : it / sizeMw));
    }
}
