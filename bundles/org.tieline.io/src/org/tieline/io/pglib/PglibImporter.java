package org.tieline.io.pglib;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Set;
import java.util.TreeSet;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.Importer;
import org.tieline.io.JsonNode;
import org.tieline.io.ModelDraft;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.core.Series;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Load;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketFactory;
import org.tieline.model.market.ReserveProduct;
import org.tieline.model.market.ReserveRequirement;
import org.tieline.model.meta.Field;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;

/** Reads a PGLib-UC instance as a one-bus model whose commitment study is the problem that the library defines. */
public final class PglibImporter implements Importer {
    private static final Set<String> KEYS =
            Set.of("time_periods", "demand", "reserves", "thermal_generators", "renewable_generators");

    /** Instances have no dates. */
    private static final ZonedDateTime START = ZonedDateTime.parse("2000-01-01T00:00Z");

    @Override
    public String description() {
        return "a PGLib-UC instance (.json)";
    }

    @Override
    public boolean canRead(Path input) {
        return ModelFormats.hasEnding(input, ".json") && !Files.isDirectory(input);
    }

    @Override
    public ModelData read(Path input) {
        ModelDraft draft = new ModelDraft(input);
        JsonNode root = JsonNode.read(input, draft::note);
        if (!root.keys().contains("time_periods") && !root.has("thermal_generators")) {
            throw new InputException(
                    root.place(),
                    "It has no 'time_periods', which a PGLib-UC instance needs. If it is a part of a model,"
                            + " such as a tariff, add it to one with 'tieline import --into'.");
        }
        draft.addFile(input);
        double periods = root.number("time_periods");
        Bus bus = draft.add(draft.grid().getBuses(), GridFactory.eINSTANCE.createBus(), "system", root.place());
        Load load = draft.add(draft.grid().getLoads(), GridFactory.eINSTANCE.createLoad(), "demand", root.place());
        load.setBus(bus);
        load.setMwSeries(series("demand", root.get("demand"), periods, draft));
        Set<String> dropped = new TreeSet<>(root.keys());
        dropped.removeAll(KEYS);
        JsonNode thermal = root.get("thermal_generators");
        for (String id : thermal.keys()) {
            dropped.addAll(ThermalUnits.fill(addGenerator(id, thermal.get(id), bus, draft), thermal.get(id)));
        }
        for (String id : root.has("renewable_generators")
                ? root.get("renewable_generators").keys()
                : Set.<String>of()) {
            JsonNode unit = root.get("renewable_generators").get(id);
            Generator generator = addGenerator(id, unit, bus, draft);
            generator.setRenewable(true);
            generator.setMustRun(true);
            generator.setFuel("renewable");
            generator.setAvailableMwSeries(series(id + " maximum", unit.get("power_output_maximum"), periods, draft));
            if (unit.get("power_output_minimum").items().stream().anyMatch(item -> item.number() != 0)) {
                generator.setMinMwSeries(series(id + " minimum", unit.get("power_output_minimum"), periods, draft));
            }
        }
        addMarket(root, periods, draft);
        draft.note("Periods are taken as hours, and their dates are only labels. As the library defines it, demand and"
                + " reserve must be met in full.");
        if (!dropped.isEmpty()) {
            draft.note("Dropped: " + Wording.list(dropped) + ".");
        }
        return draft.finish();
    }

    private static Generator addGenerator(String id, JsonNode unit, Bus bus, ModelDraft draft) {
        Generator generator = draft.add(
                draft.grid().getGenerators(),
                GridFactory.eINSTANCE.createGenerator(),
                id,
                Place.of(unit.file().file()));
        generator.setBus(bus);
        return generator;
    }

    private static void addMarket(JsonNode root, double periods, ModelDraft draft) {
        MarketDesign design = draft.add(
                draft.model().getMarketDesigns(),
                MarketFactory.eINSTANCE.createMarketDesign(),
                "pglib-uc",
                root.place());
        design.setAllowShortage(false);
        if (root.has("reserves")) {
            ReserveProduct spinning = draft.add(
                    design.getProducts(), MarketFactory.eINSTANCE.createReserveProduct(), "spinning", root.place());
            spinning.setSharesRamp(true);
            ReserveRequirement requirement = draft.add(
                    design.getRequirements(),
                    MarketFactory.eINSTANCE.createReserveRequirement(),
                    "spinning",
                    root.place());
            requirement.setProduct(spinning);
            requirement.setMwSeries(series("reserves", root.get("reserves"), periods, draft));
        }
        draft.addStudy("commitment")
                .ifPresent(study -> Field.named(study.eClass(), "window_hours")
                        .ifPresent(field -> study.eSet(field.feature(), periods)));
    }

    private static Series series(String id, JsonNode list, double periods, ModelDraft draft) {
        double[] values = list.items().stream().mapToDouble(JsonNode::number).toArray();
        if (values.length != periods) {
            throw new InputException(
                    list.place(),
                    "It has " + Wording.count(values.length, "value") + " for " + Numbers.brief(periods)
                            + " periods. Give each period one.");
        }
        return draft.addSeries(
                id, new TimeSeries(new TimeAxis(START, Duration.ofHours(1), values.length), values, list.place()));
    }
}
