package org.tieline.forecasting.setup;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.setup.MarketSetup;
import org.tieline.forecasting.settings.ForecastStudy;
import org.tieline.grid.snapshot.Snapshots;
import org.tieline.model.ModelData;
import org.tieline.model.core.CorePackage;
import org.tieline.model.core.Series;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.meta.ElementIndex;
import org.tieline.model.meta.Field;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;

/**
 * A copy of a model as the method needs it: a lossless market for energy whose intervals stand alone (Heo 2015,
 * 3.3.1), with some series read in place of others.
 */
final class LosslessEnergyModel {
    private final ModelData data;
    private final ForecastStudy study;

    /** @param replacements by the id of a series, the id of the one to read */
    LosslessEnergyModel(ForecastStudy original, ModelData source, Map<String, String> replacements) {
        this.data = source.copy();
        this.study = (ForecastStudy)
                data.model().getStudies().get(source.model().getStudies().indexOf(original));
        simplify(data.grid(), study.getMarketDesign());
        ElementIndex index = new ElementIndex(data.model());
        forEachSeriesField((object, field) -> field.series(object)
                .map(it -> replacements.getOrDefault(it.getId(), it.getId()))
                .ifPresent(id -> object.eSet(
                        field.seriesFeature().orElseThrow(), index.require(CorePackage.Literals.SERIES, id))));
    }

    private void simplify(Grid grid, MarketDesign design) {
        grid.getStorage().clear();
        design.getRequirements().clear();
        design.getProducts().clear();
        design.setLosses(false);
        grid.getLinks().forEach(it -> it.setHurdlePerMwh(0));
        grid.getTransfers().forEach(it -> it.setHurdlePerMwh(0));
        for (Generator generator : grid.getGenerators()) {
            generator.setEnergyBudgetMwh(null);
            if (!study.isMinimumOutputs()) {
                generator.setMinMw(Math.min(0, generator.getMinMw()));
                generator.setMinMwSeries(onlyConsumes(generator.getMinMwSeries()) ? generator.getMinMwSeries() : null);
            }
        }
    }

    /** A minimum below 0 is how much a unit may consume, and no least output. */
    private boolean onlyConsumes(@Nullable Series minMw) {
        if (minMw == null) {
            return false;
        }
        TimeSeries mw = data.values(minMw);
        return IntStream.range(0, mw.axis().count()).noneMatch(it -> mw.value(it) > 0);
    }

    private void forEachSeriesField(BiConsumer<EObject, Field> action) {
        data.grid().eAllContents().forEachRemaining(object -> {
            for (Field field : Field.of(object.eClass())) {
                if (field.series(object).isPresent()) {
                    action.accept(object, field);
                }
            }
        });
    }

    /** Those that the grid reads. */
    Set<String> seriesIds() {
        Set<String> ids = new LinkedHashSet<>();
        forEachSeriesField(
                (object, field) -> ids.add(field.series(object).orElseThrow().getId()));
        return ids;
    }

    Stream<String> costSeriesIds() {
        return Stream.concat(
                        data.grid().getGenerators().stream().map(Generator::getCostPerMwhSeries),
                        data.grid().getFuels().stream().map(it -> it.getPriceSeries()))
                .filter(Objects::nonNull)
                .map(Series::getId);
    }

    Market market(TimeAxis axis, Set<String> notes, Set<String> warnings) {
        MarketSetup setup = new MarketSetup(study, data);
        Market market = setup.market(axis, 0, Snapshots.Linking.NONE);
        notes.addAll(setup.notes());
        warnings.addAll(setup.warnings());
        return market;
    }
}
