package org.tieline.clearing;

import java.util.List;
import org.tieline.base.Place;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.settings.CommitmentStudy;
import org.tieline.clearing.settings.SettingsPackage;
import org.tieline.clearing.setup.MarketSetup;
import org.tieline.grid.OperatingLimits;
import org.tieline.grid.Profile;
import org.tieline.grid.snapshot.Snapshots;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.StudyPeriod;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.meta.HonouredFields;
import org.tieline.model.study.MarketStudy;
import org.tieline.model.study.Study;
import org.tieline.series.TimeAxis;

/** The {@code commitment} study: one market that decides which generators run. */
public final class CommitmentKind extends ClearingKind {
    private static final double DAY_H = 24;

    public CommitmentKind() {
        super("commitment", SettingsPackage.Literals.COMMITMENT_STUDY, "Unit commitment, prices and settlement");
    }

    @Override
    public HonouredFields honoured(Study study) {
        MarketDesign design = ((MarketStudy) study).getMarketDesign();
        return MarketFields.production(MarketFields.commitment(design), study);
    }

    @Override
    Job job(Study study, ModelData data, MarketSetup setup) {
        CommitmentStudy settings = (CommitmentStudy) study;
        Place place = data.placeOf(settings);
        TimeAxis axis = StudyPeriod.of(settings, data);
        double studyH = axis.count() * axis.stepHours();
        double dayH = Math.ceil(DAY_H / axis.stepHours() - OperatingLimits.TIME_TOLERANCE_H) * axis.stepHours();
        int horizon = windowIntervals(
                Grids.orElse(settings.getWindowHours(), studyH <= 2 * DAY_H ? studyH : dayH), axis, place);
        int lookAhead = Snapshots.wholeIntervals(
                Grids.orElse(settings.getLookAheadHours(), horizon < axis.count() ? dayH : 0),
                "look_ahead_hours",
                axis,
                place);
        Market market = setup.market(axis, lookAhead, Snapshots.Linking.COMMITMENT);
        return new Job(
                List.of(Stage.only(market, axis, horizon, lookAhead, setup.pricing())), Profile.constant(1), false);
    }
}
