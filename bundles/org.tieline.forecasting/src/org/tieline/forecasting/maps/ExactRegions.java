package org.tieline.forecasting.maps;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Rules;
import org.tieline.clearing.regions.CriticalRegion;
import org.tieline.clearing.regions.CriticalRegions;
import org.tieline.clearing.regions.IntervalOffers;
import org.tieline.clearing.regions.OfferReader;
import org.tieline.clearing.regions.RegionDispatch;
import org.tieline.forecasting.patterns.SystemPattern;
import org.tieline.forecasting.setup.Inputs;
import org.tieline.study.Progress;
import org.tieline.study.result.Matrix;

/** Regions and maps from the model's optimality conditions, for every region that training has visited. */
public final class ExactRegions implements Predictor {
    private static final int REMEMBERED = 12;

    /** Like demand mostly means the same region, so a forecaster remembers its latest for so many levels of it. */
    private static final int LEVELS = 48;

    private final Inputs inputs;
    private final CriticalRegions regions;
    private final OfferReader past;
    private final Ranges ranges;
    private final DoubleSummaryStatistics totalsMw = new DoubleSummaryStatistics();
    private final Map<CriticalRegion, Visits> visits = new LinkedHashMap<>();

    /** Intervals on an edge between regions, each of which covers only itself. */
    private final Map<DoubleBuffer, Prediction> edges = new LinkedHashMap<>();

    private record Visits(SystemPattern pattern, int first, int count) {}

    /** @param values the quantities of the simulation, by interval */
    public ExactRegions(Inputs inputs, StageResult simulation, Matrix values, Progress progress) {
        this.inputs = inputs;
        this.regions = new CriticalRegions(inputs.actual());
        this.past = new OfferReader(regions.layout(), inputs.actual());
        this.ranges = new Ranges(inputs, values);
        for (int interval = 0; interval < inputs.trainEnd(); interval++) {
            progress.checkCancelled();
            learn(simulation, values.row(interval), interval);
        }
    }

    private void learn(StageResult simulation, double[] values, int interval) {
        IntervalOffers offers = past.at(interval);
        totalsMw.accept(offers.forcedTotalMw());
        SystemPattern pattern = SystemPattern.of(inputs, inputs.actual(), interval, values);
        regions.find(offers)
                .or(() -> regions.learn(offers, simulation, interval))
                .map(RegionDispatch::region)
                .ifPresentOrElse(
                        region -> {
                            regions.promote(region);
                            visits.merge(
                                    region,
                                    new Visits(pattern, interval, 1),
                                    (old, one) -> new Visits(old.pattern(), old.first(), old.count() + 1));
                        },
                        () -> edges.put(keyOf(offers), covered(values, pattern)));
    }

    private static DoubleBuffer keyOf(IntervalOffers offers) {
        return DoubleBuffer.wrap(
                MathArrays.concatenate(offers.upperMw(), offers.pricePerMwh(), offers.minMw(), offers.demandMw()));
    }

    private static Prediction covered(double[] values, SystemPattern pattern) {
        return new Prediction(values, true, 0, List.of(new Prediction.Share(pattern, 1)));
    }

    @Override
    public Forecaster over(Market market) {
        OfferReader reader = new OfferReader(regions.layout(), market);
        List<List<CriticalRegion>> byLevel = Stream.<List<CriticalRegion>>generate(ArrayList::new)
                .limit(LEVELS)
                .toList();
        return interval -> predict(reader, interval, byLevel);
    }

    private Prediction predict(OfferReader reader, int interval, List<List<CriticalRegion>> byLevel) {
        Market market = reader.market();
        IntervalOffers offers = reader.at(interval);
        double share = (offers.forcedTotalMw() - totalsMw.getMin()) / (totalsMw.getMax() - totalsMw.getMin());
        List<CriticalRegion> recent = byLevel.get(Math.max(0, Math.min(LEVELS - 1, (int) (LEVELS * share))));
        Optional<RegionDispatch> inside = CriticalRegions.find(offers, recent).or(() -> regions.find(offers));
        if (inside.isEmpty()) {
            Prediction known = edges.isEmpty() ? null : edges.get(keyOf(offers));
            return known != null ? known : extrapolate(offers, market, interval);
        }
        CriticalRegion region = inside.get().region();
        if (!recent.remove(region) && recent.size() == REMEMBERED) {
            recent.remove(REMEMBERED - 1);
        }
        recent.add(0, region);
        double[] values = valuesOf(offers, inside.get(), true);
        // A region fixes every flag but those of generators whose limits move, unless the tolerance is a wider one.
        return covered(
                values,
                inputs.toleranceMw() == Market.VOLUME_TOLERANCE_MW
                        ? patternOf(region).withUnits(reader.changingUnits(), inputs, market, interval, values)
                        : SystemPattern.of(inputs, market, interval, values));
    }

    private SystemPattern patternOf(CriticalRegion region) {
        return Objects.requireNonNull(visits.get(region)).pattern();
    }

    private Prediction extrapolate(IntervalOffers offers, Market market, int interval) {
        List<RegionDispatch> nearest = regions.nearest(offers, Prediction.NEAREST);
        if (nearest.isEmpty()) {
            // Every interval of training lay on an edge, so there is no map at all.
            List<Prediction.Part> seen = edges.values().stream()
                    .map(it -> new Prediction.Part(
                            it.shares().get(0).pattern(),
                            ranges.hold(it.values().clone(), market, interval),
                            1))
                    .toList();
            return Prediction.mix(seen, false, Double.NaN);
        }
        return Prediction.mix(
                nearest.stream()
                        .map(answer -> new Prediction.Part(
                                patternOf(answer.region()),
                                ranges.hold(valuesOf(offers, answer, true), market, interval),
                                Prediction.weightAt(answer.breach())))
                        .toList(),
                false,
                nearest.get(0).breach());
    }

    private double[] valuesOf(IntervalOffers offers, RegionDispatch answer, boolean capped) {
        Rules rules = inputs.actual().rules();
        double[] prices = capped && (rules.allowSpill() || Double.isFinite(rules.priceCapPerMwh()))
                ? DoubleStream.of(answer.pricesPerMwh()).map(rules::capped).toArray()
                : answer.pricesPerMwh();
        return inputs.quantities().of(prices, regions.layout().outputMw(offers, answer.volumesMw()), answer.flowsMw());
    }

    @Override
    public int regionCount() {
        return regions.size() + edges.size();
    }

    @Override
    public List<RegionMap> maps(int count) {
        return visits.entrySet().stream()
                .sorted(Comparator.comparingInt(it -> -it.getValue().count()))
                .limit(count)
                .map(it -> map(it.getKey(), it.getValue()))
                .toList();
    }

    private RegionMap map(CriticalRegion region, Visits seen) {
        IntervalOffers offers = past.at(seen.first());
        double[] near = inputs.sites().netLoadMw(inputs.actual(), seen.first());
        int[] buses = inputs.sites().buses();
        return new RegionMap(seen.pattern(), seen.count(), near, netLoadMw -> {
            double[] forcedMw = offers.forcedMw().clone();
            for (int at = 0; at < buses.length; at++) {
                forcedMw[buses[at]] -= netLoadMw[at] - near[at];
            }
            RegionDispatch answer = region.answer(offers.withForcedMw(forcedMw), Double.POSITIVE_INFINITY)
                    .orElseThrow();
            return Ranges.swapUnused(inputs, valuesOf(offers, answer, false), inputs.actual(), seen.first());
        });
    }
}
