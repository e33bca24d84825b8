package org.tieline.clearing.setup;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.Wording;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Stage;
import org.tieline.grid.snapshot.Snapshots;
import org.tieline.model.ModelData;
import org.tieline.model.StudyPeriod;
import org.tieline.model.core.Series;
import org.tieline.model.market.Forecast;
import org.tieline.model.market.MarketFactory;
import org.tieline.model.market.MarketStage;
import org.tieline.model.market.Recommitment;
import org.tieline.model.market.StagePricing;
import org.tieline.model.study.MarketStudy;
import org.tieline.series.TimeAxis;
import org.tieline.study.JobSize;
import org.tieline.study.Progress;

/** Makes the stages of a market design. */
public final class StageSetup {
    private static final double MINUTES_PER_DAY = 1440;
    private static final int LONG_WINDOW = 10_000;

    private StageSetup() {}

    /** A design without stages gets a day-ahead and a real-time market, at the interval of the study. */
    public static List<Stage> of(MarketStudy study, ModelData data, MarketSetup setup) {
        TimeAxis period = StudyPeriod.of(study, data);
        List<MarketStage> sources = study.getMarketDesign().getStages();
        if (sources.isEmpty()) {
            setup.note(
                    "The market design has no stages, so a day-ahead and a real-time market are assumed. Both see the"
                            + " same series.");
            sources = defaults(period.stepHours() * 60);
        }
        List<Stage> stages = new ArrayList<>();
        for (MarketStage source : sources) {
            stages.add(stage(source, period, data, setup, stages.isEmpty(), stages.size() == sources.size() - 1));
        }
        return stages;
    }

    /** A day-ahead and a real-time stage. */
    public static List<MarketStage> defaults(double intervalMinutes) {
        MarketStage dayAhead = MarketFactory.eINSTANCE.createMarketStage();
        dayAhead.setId("day-ahead");
        dayAhead.setIntervalMinutes(intervalMinutes);
        dayAhead.setHorizonMinutes(Math.ceil(MINUTES_PER_DAY / intervalMinutes) * intervalMinutes);
        dayAhead.setLookAheadMinutes(dayAhead.getHorizonMinutes());
        MarketStage realTime = EcoreUtil.copy(dayAhead);
        realTime.setId("real-time");
        realTime.setHorizonMinutes(intervalMinutes);
        realTime.setLookAheadMinutes(2 * intervalMinutes);
        realTime.setRecommit(Recommitment.NONE);
        return List.of(dayAhead, realTime);
    }

    /** Says so before a stage solves a very long window. */
    public static void announceSize(List<Stage> stages, Progress progress) {
        for (Stage stage : stages) {
            long window = Math.min(
                    (long) stage.horizon() + stage.lookAhead(),
                    stage.market().grid().axis().count());
            if (window >= LONG_WINDOW) {
                JobSize.announce(
                        progress,
                        Wording.count(window, "interval") + " solved as one",
                        "Shorten the window or the look-ahead to make it smaller.");
            }
        }
    }

    /** Capped far beyond any study, so that sums do not overflow. */
    private static int intervals(double minutes, MarketStage source) {
        return (int) Math.min(Math.round(minutes / source.getIntervalMinutes()), Integer.MAX_VALUE / 2);
    }

    private static Stage stage(
            MarketStage source, TimeAxis period, ModelData data, MarketSetup setup, boolean first, boolean last) {
        TimeAxis one =
                new TimeAxis(period.start(), Duration.ofMillis(Math.round(source.getIntervalMinutes() * 60_000)), 1);
        int count = Snapshots.wholeIntervals(
                period.count() * period.stepHours(), "The length of the study", one, data.placeOf(source));
        if (count > StudyPeriod.MOST_INTERVALS) {
            throw data.error(
                    source,
                    "It has more than the ten million intervals that a study takes. Lengthen interval_minutes, or"
                            + " shorten the study.");
        }
        TimeAxis axis = new TimeAxis(period.start(), one.step(), count);
        int lookAhead = intervals(source.getLookAheadMinutes(), source);
        Map<Series, Series> forecasts =
                source.getForecasts().stream().collect(Collectors.toMap(Forecast::getSeries, Forecast::getReplacement));
        Market market = setup.market(
                forecasts,
                axis,
                lookAhead,
                Snapshots.Linking.COMMITMENT,
                product -> source.isReserves()
                        && (source.getProducts().isEmpty()
                                || source.getProducts().contains(product)));
        if (last && source.getLeadMinutes() > 0) {
            setup.warn("The last stage is what really happens, so its lead_minutes is ignored.");
        }
        double recommitWithinH = switch (first ? Recommitment.ALL : source.getRecommit()) {
            case ALL -> Double.POSITIVE_INFINITY;
            case FAST -> source.getFastUnitH();
            case NONE -> -1;
        };
        return new Stage(
                source.getId(),
                market,
                axis,
                intervals(source.getHorizonMinutes(), source),
                lookAhead,
                recommitWithinH,
                source.getPricing() == StagePricing.DESIGN
                        ? setup.pricing()
                        : Stage.Pricing.valueOf(source.getPricing().getName()),
                source.isSettles() || last,
                source.getStorageTargetPerMwh(),
                last ? 0 : (int) Math.min(count, Math.ceil(source.getLeadMinutes() / source.getIntervalMinutes())),
                Optional.empty());
    }
}
