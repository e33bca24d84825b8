package org.tieline.io.psse;

import java.nio.file.Files;
import java.nio.file.Path;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.io.Importer;
import org.tieline.io.JsonNode;
import org.tieline.io.ModelDraft;
import org.tieline.io.ModelFormats;
import org.tieline.io.NetworkDraft;
import org.tieline.model.ModelData;

/**
 * Reads a PSS/E case. All in it that bears on MW, topology, impedance or limits is either applied or named in a note.
 */
public final class PsseImporter implements Importer {

    @Override
    public String description() {
        return "a PSS/E case (.raw or .rawx)";
    }

    @Override
    public boolean canRead(Path input) {
        return (ModelFormats.hasEnding(input, ".raw") || ModelFormats.hasEnding(input, ".rawx"))
                && !Files.isDirectory(input);
    }

    @Override
    public ModelData read(Path input) {
        ModelDraft draft = new ModelDraft(input);
        draft.addFile(input);
        NetworkDraft network = new NetworkDraft(draft);
        CaseTables tables = ModelFormats.hasEnding(input, ".rawx")
                ? CaseTables.ofJson(JsonNode.read(input, draft::note))
                : RawFile.read(input, draft::note);
        if (tables.get("bus").isEmpty() || tables.get("caseid").isEmpty()) {
            throw new InputException(
                    Place.of(input),
                    "It has no buses. In PSS/E, save the whole case; its buses follow the first line and two lines of"
                            + " title.");
        }
        CaseRecord head = tables.get("caseid").get(0);
        draft.grid().setBaseMva(head.positive("sbase", 100));
        boolean changesOnly = head.whole("ic", 0) == 1;
        if (changesOnly) {
            draft.note("IC is 1, which tells PSS/E to add the file to another case. It was read as a case of its own.");
        }
        CaseBuses buses = new CaseBuses(tables, network, changesOnly);
        new CaseInjections(buses, network).convert(tables);
        CaseBranches branches = new CaseBranches(buses, network);
        branches.convert(tables);
        new CaseTransformers(branches).convert(tables);
        buses.requireMostPlaced();
        remarkOnTheRest(tables, network);
        network.finish();
        draft.note("RATEA, in MVA, is the limit in MW. RATEC, or else RATEB, is that after an outage. Switches and taps"
                + " stay as the file sets them. A generator's set point became its initial_mw.");
        draft.note("Dropped: reactive power, voltages, line charging, switched shunts, owners, and the zones within"
                + " areas.");
        return draft.finish();
    }

    private static void remarkOnTheRest(CaseTables tables, NetworkDraft network) {
        tables.get("area")
                .forEach(it -> network.remark(
                        "Dropped, as the market decides them: the scheduled exports and imports of areas",
                        it.text("arname", it.text("iarea")),
                        Math.abs(it.number("pdes", 0))));
        tables.get("iatrans")
                .forEach(it -> network.remark(
                        "Dropped, as the market decides them: the scheduled transfers between areas",
                        it.text("arfrom") + " to " + it.text("arto"),
                        Math.abs(it.number("ptran", 0))));
        tables.get("msline")
                .forEach(it -> network.remark(
                        "The sections of these lines are lines of their own, each with its own outage",
                        it.text("ibus") + " to " + it.text("jbus").replace("-", "")));
        tables.get("gne")
                .forEach(it -> network.remark(
                        "Dropped, as their power follows from a model that is not in the file: the GNE devices",
                        it.text("name")));
    }
}
