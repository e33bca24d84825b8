package org.tieline.swing.setup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tieline.base.Wording;
import org.tieline.grid.Network;
import org.tieline.model.Grids;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Participant;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.meta.Metamodel;
import org.tieline.swing.settings.SettingsPackage.Literals;
import org.tieline.swing.settings.SwingForecast;
import org.tieline.swing.settings.SwingStudy;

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
        present.put(
                "the generators' initial_mw",
                grid.getGenerators().stream().anyMatch(it -> it.isInService() && it.getInitialMw() != null));
        present.values().removeIf(it -> !it);
        if (!present.isEmpty()) {
            warnings.add("The model has these, which a market in swing contracts leaves out: "
                    + String.join(", ", present.keySet()) + ".");
        }
        if (setup.offering().dayAhead().isEmpty()) {
            addDayAheadSettings(setup.study(), warnings);
        }
        addIdleForecasts(setup.study(), warnings);
        return warnings;
    }

    private static void addDayAheadSettings(SwingStudy study, List<String> warnings) {
        List<String> keys = Stream.<EStructuralFeature>of(
                        Literals.SWING_STUDY__SWING_BIDS,
                        Literals.SWING_STUDY__CONTINGENCY_MW,
                        Literals.SWING_STUDY__DAY_AHEAD_CORRIDOR_UP,
                        Literals.SWING_STUDY__DAY_AHEAD_CORRIDOR_DOWN,
                        Literals.SWING_STUDY__BUY_TO_SAVE)
                .filter(study::eIsSet)
                .map(Metamodel::key)
                .toList();
        if (!keys.isEmpty()) {
            warnings.add("No day-ahead market is held, so the study leaves out " + Wording.list(keys) + ".");
        }
    }

    /** A forecast with its two series swapped would give the markets perfect foresight. */
    private void addIdleForecasts(SwingStudy study, List<String> warnings) {
        Set<EObject> read = new HashSet<>();
        grid.eAllContents().forEachRemaining(it -> read.addAll(it.eCrossReferences()));
        study.getSwingSellers()
                .forEach(seller -> seller.eAllContents().forEachRemaining(it -> read.addAll(it.eCrossReferences())));
        List<String> ids = study.getSwingForecasts().stream()
                .map(SwingForecast::getSeries)
                .filter(it -> !read.contains(it))
                .map(Metamodel::idOf)
                .toList();
        if (!ids.isEmpty()) {
            warnings.add("Neither the grid nor a contract reads " + Wording.list(ids)
                    + ", so forecasting that changes nothing. A forecast's series is the one that really happens.");
        }
    }
}
