package org.tieline.swing.setup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tieline.base.Place;
import org.tieline.base.Tabulate;
import org.tieline.clearing.CommitmentKind;
import org.tieline.clearing.settings.CommitmentStudy;
import org.tieline.clearing.settings.SettingsFactory;
import org.tieline.model.ModelData;
import org.tieline.model.core.CoreFactory;
import org.tieline.model.core.Series;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Participant;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketFactory;
import org.tieline.model.market.ReserveDirection;
import org.tieline.model.market.ReserveProduct;
import org.tieline.model.market.ReserveRequirement;
import org.tieline.series.TimeSeries;
import org.tieline.study.NoSolutionException;
import org.tieline.study.RunOptions;
import org.tieline.study.result.StudyResult;
import org.tieline.swing.offers.Block;
import org.tieline.swing.settings.SwingStudy;

/**
 * The {@code commitment} study on the same system: uniform prices for energy, and for reserve that covers the corridor.
 */
public final class Conventional {
    private final SwingSetup setup;
    private final ModelData copy;
    private final Map<String, TimeSeries> series;
    private final MarketDesign design = MarketFactory.eINSTANCE.createMarketDesign();

    private Conventional(SwingSetup setup, ModelData data) {
        this.setup = setup;
        this.copy = data.copy();
        this.series = new LinkedHashMap<>(data.series());
    }

    /**
     * Empty, with a warning, if that market has no solution.
     *
     * @param blocks the priced demand that the swing market serves
     */
    public static Optional<StudyResult> clear(
            SwingSetup setup, ModelData data, List<Block> blocks, RunOptions options) {
        try {
            return Optional.of(new Conventional(setup, data).run(blocks, options));
        } catch (NoSolutionException e) {
            setup.warn("The conventional market cannot clear, so there is no comparison. " + e.getMessage());
            return Optional.empty();
        }
    }

    private StudyResult run(List<Block> blocks, RunOptions options) {
        SwingStudy swing = setup.study();
        matchGrid(blocks);
        design.setId("conventional");
        design.setNetwork(swing.getMarketDesign().getNetwork());
        design.setValueOfLostLoadPerMwh(swing.getMarketDesign().getValueOfLostLoadPerMwh());
        design.setPricing(swing.getMarketDesign().getPricing());
        design.setFastStartH(swing.getMarketDesign().getFastStartH());
        design.setPriceCapPerMwh(swing.getMarketDesign().getPriceCapPerMwh());
        design.setPriceFloorPerMwh(swing.getMarketDesign().getPriceFloorPerMwh());
        design.setPayLostOpportunity(swing.getMarketDesign().isPayLostOpportunity());
        addReserve(ReserveDirection.UP, swing.getCorridorUp());
        addReserve(ReserveDirection.DOWN, swing.getCorridorDown());
        copy.model().getMarketDesigns().add(design);
        CommitmentStudy study = SettingsFactory.eINSTANCE.createCommitmentStudy();
        study.setId(swing.getId());
        study.setMarketDesign(design);
        study.setStart(setup.axis().start().toOffsetDateTime().toString());
        study.setIntervals(setup.axis().count());
        study.setIntervalMinutes(1.0);
        study.setGap(swing.getGap());
        study.setTimeLimitS(swing.getTimeLimitS());
        copy.model().getStudies().add(study);
        return new CommitmentKind().run(study, new ModelData(copy.model(), series, copy.origin()), options);
    }

    /** The same generators and stores take part as in the swing market, and serve the same demand. */
    private void matchGrid(List<Block> blocks) {
        Grid grid = copy.model().getGrid();
        Set<String> idle = setup.idle().stream().map(Assets::key).collect(Collectors.toSet());
        Stream.<Participant>concat(grid.getGenerators().stream(), grid.getStorage().stream())
                .filter(it -> idle.contains(Assets.key(it)))
                .forEach(it -> it.setInService(false));
        grid.getGenerators().forEach(it -> it.setMustRun(false));
        grid.getLinks().forEach(it -> it.setHurdlePerMwh(0));
        grid.getTransfers().forEach(it -> it.setHurdlePerMwh(0));
        grid.getLoads().forEach(it -> it.getBids().clear());
        for (Block block : blocks) {
            Load load = GridFactory.eINSTANCE.createLoad();
            load.setId("bid " + block.id());
            load.setBus(grid.getLoads().get(block.load()).getBus());
            load.setMwSeries(addSeries(load.getId(), block::mwAt));
            grid.getLoads().add(load);
        }
    }

    /** Like the reserve range, it is due within a minute, and shares the ramp with the change of output. */
    private void addReserve(ReserveDirection direction, double share) {
        ReserveProduct product = MarketFactory.eINSTANCE.createReserveProduct();
        product.setId(direction.getLiteral());
        product.setDirection(direction);
        product.setResponseMinutes(1.0);
        product.setSustainMinutes(1);
        product.setSharesRamp(true);
        design.getProducts().add(product);
        ReserveRequirement requirement = MarketFactory.eINSTANCE.createReserveRequirement();
        requirement.setId(product.getId());
        requirement.setProduct(product);
        requirement.setMwSeries(addSeries(
                "corridor " + product.getId(),
                minute -> share
                        * Math.abs(DoubleStream.of(setup.offering().actualMw()[minute])
                                .sum())));
        design.getRequirements().add(requirement);
    }

    private Series addSeries(String name, IntToDoubleFunction byMinute) {
        String id = name;
        while (series.containsKey(id)) {
            id += "'";
        }
        Series element = CoreFactory.eINSTANCE.createSeries();
        element.setId(id);
        copy.model().getSeries().add(element);
        series.put(
                id,
                new TimeSeries(
                        setup.axis(),
                        Tabulate.doubles(setup.axis().count(), byMinute),
                        Place.of(copy.origin().input())));
        return element;
    }
}
