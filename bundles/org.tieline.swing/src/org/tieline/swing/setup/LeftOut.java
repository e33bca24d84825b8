package org.tieline.swing.setup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tieline.base.Wording;
import org.tieline.grid.Network;
import org.tieline.model.Grids;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Participant;
import org.tieline.model.market.MarketDesign;

/** Names what the model has and a market in swing contracts does not use. */
record LeftOut(Grid grid, MarketDesign design, Network network) {
    List<String> warnings(SwingSetup setup) {
        List<String> warnings = new ArrayList<>();
        List<String> idle = setup.idle().stream()
                .filter(it -> !(it instanceof Generator unit && Grids.orElse(unit.getMaxMw(), 1) == 0))
                .map(Participant::getId)
                .toList();
        if (!idle.isEmpty()) {
            warnings.add("There is no offer from " + Wording.list(idle) + ". What has no offer stays idle.");
        }
        Map<String, Boolean> present = new LinkedHashMap<>();
        present.put("N-1 security", design.isSecurity());
        present.put("losses", design.isLosses());
        present.put("the carbon price", design.getCarbonPricePerT() > 0);
        present.put(
                "the design's reserve requirements", !design.getRequirements().isEmpty());
        present.put("the design's stages", !design.getStages().isEmpty());
        present.put("hurdle rates", network.gates().stream().anyMatch(it -> it.hurdlePerMwh() > 0));
        present.put(
                "the loads' own bids",
                grid.getLoads().stream().anyMatch(it -> !it.getBids().isEmpty()));
        present.put("must_run", grid.getGenerators().stream().anyMatch(it -> it.isInService() && it.isMustRun()));
        present.values().removeIf(it -> !it);
        if (!present.isEmpty()) {
            warnings.add("The model has these, which a market in swing contracts leaves out: "
                    + String.join(", ", present.keySet()) + ".");
        }
        return warnings;
    }
}
