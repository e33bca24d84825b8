package org.tieline.io.plexos;

import java.nio.file.Files;
import java.nio.file.Path;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.ImportAccount.Treatment;
import org.tieline.io.Importer;
import org.tieline.io.ModelDraft;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketFactory;
import org.tieline.series.TimeAxis;
import org.tieline.series.table.ReadOptions;
import org.tieline.series.table.Reading;

/** Reads one Model of a PLEXOS database, with the study that its ST Schedule would run. */
public final class PlexosImporter implements Importer {
    @Override
    public String description() {
        return "a PLEXOS database (.xml, or its import workbook)";
    }

    @Override
    public boolean canRead(Path input) {
        return ModelFormats.hasEnding(input, ".xml")
                ? ModelFormats.head(input).contains("MasterDataSet")
                : ModelFormats.hasEnding(input, ".xlsx") && Files.isRegularFile(input) && WorkbookDatabase.isAt(input);
    }

    @Override
    public ModelData read(Path input) {
        return read(input, ReadOptions.NONE);
    }

    @Override
    public ModelData read(Path input, ReadOptions options) {
        if (!options.columns().isEmpty() || !options.tables().isEmpty()) {
            throw new InputException(
                    Place.of(input),
                    "--map and --table are for tables, and this is a PLEXOS database. Leave them out.");
        }
        Reading reading = new Reading(options);
        ModelDraft draft = new ModelDraft(input);
        draft.addFile(input);
        Conversion to = new Conversion(
                ModelFormats.hasEnding(input, ".xml") ? XmlDatabase.read(input) : WorkbookDatabase.read(input, reading),
                draft,
                input,
                reading);
        draft.model().setDescription("The Model " + Wording.quote(to.settings().name()) + " of a PLEXOS database.");
        Network network = new Network(to);
        network.add();
        Fuels fuels = new Fuels(to);
        Generators generators = new Generators(to, fuels);
        Stores stores = new Stores(to);
        to.all("Generator").forEach(it -> {
            if (stores.isStore(it)) {
                stores.addPlant(it);
            } else {
                generators.add(it);
            }
        });
        to.all("Battery").forEach(stores::addBattery);
        SumLimits limits = new SumLimits(to);
        limits.addInterfaces();
        to.all("Constraint").forEach(limits::addConstraint);
        MarketDesign design = design(to, network);
        fuels.addPolicy(design);
        to.all("Reserve").forEach(it -> Reserves.add(to, it, design));
        addStudy(to);
        reading.notes().forEach(draft::note);
        to.close(options);
        return draft.finish();
    }

    private static MarketDesign design(Conversion to, Network network) {
        Settings settings = to.settings();
        MarketDesign design = to.draft()
                .add(
                        to.draft().model().getMarketDesigns(),
                        MarketFactory.eINSTANCE.createMarketDesign(),
                        "PLEXOS",
                        to.database().place());
        design.setNetwork(network.model());
        design.setLosses(network.hasLosses());
        design.setSecurity(settings.flag("Transmission", "Enforce N-1 Contingencies", false));
        design.setAllowShortage(settings.flag("Transmission", "Allow Unserved Energy", true));
        design.setValueOfLostLoadPerMwh(ofRegions(to, "VoLL", 10_000));
        double dumpPerMwh = Math.min(0, ofRegions(to, "Price of Dump Energy", -1000));
        design.setPriceFloorPerMwh(
                settings.flag("Transmission", "Allow Dump Energy", true) ? (Double) dumpPerMwh : null);
        if (settings.number("Horizon", "Chronology", 0) != 0) {
            settings.judge(
                    "Horizon",
                    "Chronology",
                    Treatment.MISSED,
                    "Every interval would be studied, and not a typical week.");
        }
        return design;
    }

    /** One market design has one value for all regions. */
    private static double ofRegions(Conversion to, String property, double otherwise) {
        double highest = to.all("Region").stream()
                .mapToDouble(it -> to.properties().number(it, property, otherwise))
                .max()
                .orElse(otherwise);
        if (to.all("Region").stream().anyMatch(it -> to.properties().number(it, property, otherwise) != highest)) {
            to.all("Region")
                    .forEach(it -> to.properties().miss(it, property, "The highest would hold in all regions."));
        }
        return highest;
    }

    private static void addStudy(Conversion to) {
        Settings settings = to.settings();
        boolean commits = to.grid().getGenerators().stream()
                .anyMatch(it -> it.isInService()
                        && (it.getMinMw()
                                                + it.getStartCost()
                                                + it.getStartFuel()
                                                + it.getShutDownCost()
                                                + it.getMinDownH()
                                        > 0
                                || it.getMinMwSeries() != null
                                || it.getNoLoadCostPerH() != 0
                                || it.getNoLoadFuelPerH() != 0));
        if (settings.number("Production", "Unit Commitment Optimality", 0) != 2 && commits) {
            to.draft()
                    .note("The Model relaxes or rounds its commitment. Tieline commits whole units, which may cost"
                            + " more.");
        }
        TimeAxis axis = to.axis();
        to.draft().addStudy(commits ? "commitment" : "dispatch").ifPresent(study -> {
            ModelDraft.set(study, "start", axis.label(0));
            ModelDraft.set(study, "intervals", axis.count());
            ModelDraft.set(study, "interval_minutes", axis.stepHours() * 60);
            ModelDraft.set(study, "window_hours", Math.max(axis.stepHours(), settings.windowHours()));
            ModelDraft.set(study, "look_ahead_hours", settings.lookAheadHours(axis));
            if (commits) {
                ModelDraft.set(study, "gap", settings.number("Performance", "MIP Relative Gap", 1e-4));
            }
        });
    }
}
