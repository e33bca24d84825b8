package org.tieline.scarcity.setup;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.adequacy.setup.Remarks;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.setup.MarketSetup;
import org.tieline.clearing.setup.StageSetup;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.core.Series;
import org.tieline.model.grid.Zone;
import org.tieline.model.market.Forecast;
import org.tieline.model.market.MarketStage;
import org.tieline.model.market.ReserveRequirement;
import org.tieline.scarcity.curves.Blocks;
import org.tieline.scarcity.curves.DemandCurve;
import org.tieline.scarcity.curves.FailingUnit;
import org.tieline.scarcity.curves.Outlook;
import org.tieline.scarcity.curves.Scope;
import org.tieline.scarcity.settings.BlockFit;
import org.tieline.scarcity.settings.ErrorSource;
import org.tieline.scarcity.settings.ReserveDesign;
import org.tieline.scarcity.settings.ScarcityStudy;
import org.tieline.study.Parallel;
import org.tieline.study.RunOptions;

/** Reads a scarcity study. All faults of its input show here, before any curve is built. */
public final class ScarcitySetup {
    private final ScarcityStudy study;
    private final ModelData data;
    private final Remarks remarks = new Remarks();
    private final Map<String, Scope> scopeById = new LinkedHashMap<>();
    private final List<Scope> scopes;
    /** The market of the designs that have curves, as yet without steps. */
    private final DesignMarket bare;

    private final Map<ReserveDesign, DesignMarket> fixed = new EnumMap<>(ReserveDesign.class);
    private final List<Outlook> outlooks = new ArrayList<>();
    private final List<Observation> observations;

    public ScarcitySetup(ScarcityStudy study, ModelData data) {
        this.study = study;
        this.data = data;
        this.bare =
                market(ReserveDesign.DYNAMIC, requirement -> scopeById.put(requirement.getId(), scopeOf(requirement)));
        this.scopes = scopeById.values().stream().distinct().toList();
        for (String id : scopeById.keySet()) {
            if (bare.lastBought(id).isEmpty()) {
                throw data.error(
                        study.getMarketDesign(),
                        "No stage buys reserve for the requirement " + Wording.quote(id)
                                + ". Let one buy its product.");
            }
        }
        for (ReserveDesign design : designs()) {
            if (design == ReserveDesign.NO_RESERVES || design == ReserveDesign.HISTORICAL) {
                fixed.put(design, market(design, requirement -> {}));
            }
        }
        int last = bare.stages().size() - 1;
        for (int stage = 0; stage <= last; stage++) {
            if (stage == 0 || study.isUpdateCurves() || stage == last && study.isClear()) {
                outlooks.add(outlook(stage));
            }
        }
        this.observations =
                study.isClear() ? Observation.of(study, data, bare.stages().get(last), remarks) : List.of();
        remarkOnBlocks();
    }

    private DesignMarket market(ReserveDesign design, Consumer<ReserveRequirement> taker) {
        ModelData copy = data.copy();
        ScarcityStudy own = (ScarcityStudy)
                copy.model().getStudies().get(data.model().getStudies().indexOf(study));
        new Presets(own, copy, remarks).apply(design).forEach(taker);
        MarketSetup setup = new MarketSetup(own, copy);
        return new DesignMarket(design, setup, StageSetup.of(own, copy, setup));
    }

    private static Scope scopeOf(ReserveRequirement requirement) {
        return new Scope(
                requirement.getZones().stream().map(Zone::getId).collect(Collectors.toSet()),
                Grids.orElse(requirement.getProduct().getResponseMinutes(), 0) / 60);
    }

    private Outlook outlook(int index) {
        List<MarketStage> sources = study.getMarketDesign().getStages();
        Map<Series, Series> forecasts = sources.isEmpty()
                ? Map.of()
                : sources.get(index).getForecasts().stream()
                        .collect(Collectors.toMap(Forecast::getSeries, Forecast::getReplacement));
        Stage stage = bare.stages().get(index);
        FleetSetup fleet = new FleetSetup(study, data, stage, forecasts);
        fleet.remark(remarks);
        Blocks blocks = new Blocks(study.getBlockHours(), study.getBlockStartHour());
        ErrorSetup errors = new ErrorSetup(study, data, stage.market().grid(), blocks, remarks);
        return new Outlook(
                stage.market().grid().axis(),
                fleet.meritOrder(),
                scopes,
                scopes.stream().map(errors::in).toList(),
                blocks,
                fleet.meanTemperatureC(),
                study.getResolutionMw());
    }

    private void remarkOnBlocks() {
        if (!designs().contains(ReserveDesign.BLOCKS)) {
            return;
        }
        remarks.warnOf(
                requirementIds().stream()
                        .filter(id -> forecast()
                                .errors()
                                .get(scopeIndex(id))
                                .pastWithOutagesMw()
                                .isEmpty())
                        .toList(),
                "No history lies within the zones of %s, which have only a minimum in the design blocks. Give"
                        + " histories a zone.");
        if (study.getForecastErrors().stream().noneMatch(it -> it.getSource() == ErrorSource.OUTAGES)) {
            remarks.warnings()
                    .add("No history is of outages, so the curves of the design blocks leave them out. Add one with"
                            + " the source outages.");
        }
    }

    /** In the order of Lavin's section 4.3.1. */
    public List<ReserveDesign> designs() {
        boolean history = study.getForecastErrors().stream().anyMatch(it -> it.getHistory() != null);
        return Stream.of(
                        ReserveDesign.NO_RESERVES,
                        ReserveDesign.HISTORICAL,
                        ReserveDesign.BLOCKS,
                        ReserveDesign.STATIC,
                        ReserveDesign.DYNAMIC)
                .filter(it -> it == study.getDesign() || study.isCompare() && (history || it != ReserveDesign.BLOCKS))
                .toList();
    }

    /** Builds the design's curves, if it has any. */
    public DesignMarket market(ReserveDesign design, RunOptions options) {
        DesignMarket ready = fixed.get(design);
        if (ready != null) {
            return ready;
        }
        List<List<List<DemandCurve>>> byStage = outlooks.stream()
                .limit(study.isUpdateCurves() ? outlooks.size() : 1)
                .map(outlook -> curves(design, outlook, options))
                .toList();
        return bare.with(design, (stage, id) -> {
            if (!scopeById.containsKey(id)) {
                return Optional.empty();
            }
            int source = study.isUpdateCurves() ? stage : 0;
            int parts = bare.stages().get(stage).intervalsPer(bare.stages().get(source));
            List<List<DemandCurve>> curves = byStage.get(source);
            int scope = scopeIndex(id);
            // A later stage may look further ahead than the first.
            return Optional.of(DemandCurve.asSteps(
                    study.getSteps(),
                    interval -> curves.get(Math.min(curves.size() - 1, interval / parts))
                            .get(scope)));
        });
    }

    /** By interval and then by scope. */
    private List<List<DemandCurve>> curves(ReserveDesign design, Outlook outlook, RunOptions options) {
        DemandCurve.Shape shape = shape();
        int count = outlook.axis().count();
        if (design == ReserveDesign.BLOCKS) {
            Map<Integer, List<DemandCurve>> byBlock = new HashMap<>();
            boolean normal = study.getBlockFit() == BlockFit.NORMAL;
            return Tabulate.list(
                    count,
                    interval -> byBlock.computeIfAbsent(
                            outlook.blocks().of(outlook.axis().time(interval)),
                            block -> outlook.errors().stream()
                                    .map(it -> shape.of(it.inBlock(block, normal, outlook.resolutionMw())))
                                    .toList()));
        }
        FailingUnit.Rates rates = design == ReserveDesign.STATIC ? FailingUnit.Rates.STATIC : FailingUnit.Rates.DYNAMIC;
        return Parallel.map(
                count,
                options,
                interval ->
                        outlook.needs(interval, rates).stream().map(shape::of).toList());
    }

    public DemandCurve.Shape shape() {
        return new DemandCurve.Shape(study.getSteps(), study.getCutOff(), study.getPenaltyPerMwh());
    }

    public ScarcityStudy study() {
        return study;
    }

    public ModelData data() {
        return data;
    }

    /** Those that the designs set. The first is the one that headlines and charts show. */
    public List<String> requirementIds() {
        return List.copyOf(scopeById.keySet());
    }

    public int scopeIndex(String requirementId) {
        return scopes.indexOf(scopeById.get(requirementId));
    }

    /** What the first stage expects. */
    public Outlook forecast() {
        return outlooks.get(0);
    }

    /** What the last stage expects, by which all designs are judged. Only for a study that clears. */
    public Outlook actual() {
        return outlooks.get(outlooks.size() - 1);
    }

    /** A market with the minimums and the stages that all designs share. */
    public DesignMarket bare() {
        return bare;
    }

    public List<Observation> observations() {
        return observations;
    }

    public Remarks remarks() {
        return remarks;
    }
}
