package org.tieline.clearing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.clearing.formulation.Market;
import org.tieline.clearing.settings.DispatchStudy;
import org.tieline.clearing.settings.SettingsPackage;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;
import org.tieline.grid.flow.PowerFlow;
import org.tieline.grid.flow.SingularNetworkException;
import org.tieline.grid.snapshot.Profiles;
import org.tieline.grid.snapshot.Snapshots;
import org.tieline.model.ModelData;
import org.tieline.model.StudyPeriod;
import org.tieline.model.market.MarketDesign;
import org.tieline.series.TimeAxis;
import org.tieline.series.Times;

/**
 * A dispatch study as the solver needs it, free of EMF.
 *
 * @param weight how many times each interval counts in totals
 * @param windowLength how many intervals are solved together
 * @param notes what was assumed about time
 */
record DispatchInput(Market market, Profile weight, int windowLength, List<String> notes) {
    static DispatchInput of(DispatchStudy settings, ModelData data, Consumer<String> warnings) {
        Profiles profiles = new Profiles(data, StudyPeriod.of(settings, data));
        Market market = market(settings, data, Snapshots.of(data, profiles, warnings));
        Profile weight = profiles.of(settings, SettingsPackage.Literals.DISPATCH_STUDY__WEIGHT, 1);
        int windowLength = market.grid().stores().isEmpty() ? 1 : windowLength(settings, data, market.axis());
        requireOneWeightPerWindow(weight, windowLength, market.axis(), data.placeOf(settings));
        List<String> notes = new ArrayList<>(profiles.resamplingNotes());
        if (data.series().isEmpty() && settings.getStart() == null) {
            notes.add("The model has no series, so the date in the results is only a label.");
        }
        return new DispatchInput(market, weight, windowLength, notes);
    }

    private static Market market(DispatchStudy settings, ModelData data, Snapshot grid) {
        MarketDesign design = settings.getMarketDesign();
        try {
            return new Market(
                    grid,
                    new PowerFlow(grid.network()),
                    design.getValueOfLostLoadPerMwh(),
                    design.getCarbonPricePerT());
        } catch (SingularNetworkException e) {
            throw new InputException(Place.of(data.origin().input()), String.valueOf(e.getMessage()));
        }
    }

    private static int windowLength(DispatchStudy settings, ModelData data, TimeAxis axis) {
        double length = settings.getWindowHours() / axis.stepHours();
        if (length >= axis.count()) {
            return axis.count();
        }
        if (length < 1 - 1e-9 || Math.abs(length - Math.rint(length)) > 1e-9) {
            throw new InputException(
                    data.placeOf(settings),
                    "window_hours is " + Numbers.brief(settings.getWindowHours())
                            + ", which is not a whole number of intervals of " + Times.describe(axis.step())
                            + ". Make it one.");
        }
        return (int) Math.rint(length);
    }

    /** Otherwise storage would seem to give back more energy, or less, than it took. */
    private static void requireOneWeightPerWindow(Profile weight, int windowLength, TimeAxis axis, Place place) {
        for (int interval = 0; interval < axis.count(); interval++) {
            if (weight.at(interval) != weight.at(interval - interval % windowLength)) {
                throw new InputException(
                        place,
                        "The weight changes at " + axis.label(interval)
                                + ", within a window of storage. Give each window one weight, or change window_hours.");
            }
        }
    }
}
