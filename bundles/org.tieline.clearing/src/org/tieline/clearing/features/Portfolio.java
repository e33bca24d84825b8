package org.tieline.clearing.features;

import java.util.ArrayList;
import java.util.List;
import org.tieline.clearing.features.generators.GeneratorPart;
import org.tieline.clearing.features.storage.StoragePart;
import org.tieline.clearing.formulation.Asset;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.market.Window;
import org.tieline.optimization.Program;

/** Some stores and generators with their own limits and costs, and no market around them. The stores come first. */
public record Portfolio(Program program, List<Asset> assets) {
    public static Portfolio of(Window window, ProgramForm form, List<Integer> stores, List<Integer> units) {
        ProgramDraft draft = new ProgramDraft(window, form);
        List<Asset> assets = new ArrayList<>();
        stores.forEach(store -> assets.add(new StoragePart(draft, store).asset()));
        units.forEach(unit -> assets.add(new GeneratorPart(draft, unit).asset()));
        return new Portfolio(draft.program(), List.copyOf(assets));
    }
}
