package org.tieline.swing.setup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tieline.base.Wording;
import org.tieline.model.Grids;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Participant;
import org.tieline.model.meta.Metamodel;
import org.tieline.swing.settings.SettingsPackage.Literals;
import org.tieline.swing.settings.SwingForecast;
import org.tieline.swing.settings.SwingStudy;

/** Names the sellers, settings and forecasts of a swing study that have no effect. */
record IdleInputs(Grid grid) {
    List<String> warnings(SwingSetup setup) {
        List<String> warnings = new ArrayList<>();
        List<String> idle = setup.idle().stream()
                .filter(it -> !(it instanceof Generator unit && Grids.orElse(unit.getMaxMw(), 1) == 0))
                .map(Participant::getId)
                .toList();
        if (!idle.isEmpty()) {
            warnings.add("There is no offer from " + Wording.list(idle) + ". What has no offer stays idle.");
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
