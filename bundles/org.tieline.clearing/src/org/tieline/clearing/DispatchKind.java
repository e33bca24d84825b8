package org.tieline.clearing;

import java.util.List;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.settings.DispatchStudy;
import org.tieline.clearing.settings.SettingsPackage;
import org.tieline.clearing.setup.MarketSetup;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;
import org.tieline.grid.snapshot.Profiles;
import org.tieline.grid.snapshot.Snapshots;
import org.tieline.model.ModelData;
import org.tieline.model.StudyPeriod;
import org.tieline.model.meta.HonouredFields;
import org.tieline.model.study.Study;
import org.tieline.series.TimeAxis;
import org.tieline.study.FieldGroups;

/** The {@code dispatch} study: DC optimal power flow with nodal prices, in which every generator runs. */
public final class DispatchKind extends ClearingKind {
    public DispatchKind() {
        super("dispatch", SettingsPackage.Literals.DISPATCH_STUDY, "Dispatch and nodal prices");
    }

    @Override
    public HonouredFields honoured(Study study) {
        DispatchStudy settings = (DispatchStudy) study;
        return MarketFields.production(MarketFields.dispatch(settings.getMarketDesign()), study)
                .andIf(settings.isRamps(), "Set ramps to use them.", FieldGroups.RAMPS, FieldGroups.INITIAL_STATE);
    }

    @Override
    Job job(Study study, ModelData data, MarketSetup setup) {
        DispatchStudy settings = (DispatchStudy) study;
        Place place = data.placeOf(settings);
        TimeAxis axis = StudyPeriod.of(settings, data);
        int lookAhead = Snapshots.wholeIntervals(settings.getLookAheadHours(), "look_ahead_hours", axis, place);
        Profile weight = new Profiles(data, axis).of(settings, SettingsPackage.Literals.DISPATCH_STUDY__WEIGHT, 1);

        setup.weigh(weight, axis, place);
        Market market =
                setup.market(axis, lookAhead, settings.isRamps() ? Snapshots.Linking.RAMPS : Snapshots.Linking.NONE);
        Snapshot grid = market.grid();
        boolean carriesState = !Shortcuts.suits(Shortcuts.INDEPENDENT_WINDOWS, study, data.model())
                || grid.constraints().periods().findAny().isPresent()
                || settings.isLongView() && !grid.stores().isEmpty()
                || grid.units().stream()
                        .anyMatch(unit ->
                                unit.dynamics().hasRamps() || unit.budget().limits())
                || grid.stores().stream()
                        .anyMatch(store -> lookAhead > 0 || store.cycling().limits());
        boolean linked = carriesState || !grid.stores().isEmpty();
        int horizon = linked ? windowIntervals(settings.getWindowHours(), axis, place) : 1;

        requireOneWeightPerWindow(weight, horizon, axis, place);
        return new Job(
                List.of(Stage.only(market, axis, horizon, linked ? lookAhead : 0, Stage.Pricing.FIXED)),
                weight,
                !carriesState);
    }

    /** Otherwise storage would seem to give back more energy, or less, than it took. */
    private static void requireOneWeightPerWindow(Profile weight, int horizon, TimeAxis axis, Place place) {
        for (int interval = 0; interval < axis.count(); interval++) {
            if (weight.at(interval) != weight.at(interval - interval % horizon)) {
                throw new InputException(
                        place,
                        "The weight changes at " + axis.label(interval)
                                + ", within a window that is solved as one. Give each window one weight, or change"
                                + " window_hours.");
            }
        }
    }
}
