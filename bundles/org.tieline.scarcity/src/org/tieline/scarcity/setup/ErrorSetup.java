package org.tieline.scarcity.setup;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.adequacy.setup.Fuels;
import org.tieline.adequacy.setup.Remarks;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;
import org.tieline.model.ModelData;
import org.tieline.model.SeriesValues;
import org.tieline.model.core.Series;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Participant;
import org.tieline.scarcity.curves.Blocks;
import org.tieline.scarcity.curves.ForecastErrors;
import org.tieline.scarcity.curves.Scope;
import org.tieline.scarcity.settings.ErrorSource;
import org.tieline.scarcity.settings.ForecastError;
import org.tieline.scarcity.settings.ScarcityStudy;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;

/** Reads the forecast errors that one stage expects. */
record ErrorSetup(ScarcityStudy study, ModelData data, Snapshot grid, Blocks blocks, Remarks remarks) {
    private static final int LEAST_SAMPLES = 30;

    ForecastErrors in(Scope scope) {
        double meanMw = 0;
        List<Profile> sdsMw = new ArrayList<>();
        List<ForecastError> past = new ArrayList<>();
        for (ForecastError error : study.getForecastErrors()) {
            boolean whole = error.getZone() == null
                    ? scope.zoneIds().isEmpty()
                    : scope.covers(error.getZone().getId());
            double scale = scale(error, scope);
            if (error.getHistory() == null) {
                List<Profile> basesMw = basesMw(error, scope);
                double fixedMw = whole ? error.getSdMw() : 0;
                double share = error.getSdShare();
                sdsMw.add(interval -> Math.abs(scale)
                        * (fixedMw + share * Aggregate.sum(basesMw, it -> Math.max(0, it.at(interval)))));
                meanMw += whole ? scale * error.getMeanMw() : 0;
            } else if (whole) {
                past.add(error);
            }
        }
        ForecastErrors errors = new ForecastErrors(
                meanMw,
                interval -> Math.sqrt(Aggregate.sum(sdsMw, it -> Math.pow(it.at(interval), 2))),
                byBlock(
                        past.stream()
                                .filter(it -> it.getSource() != ErrorSource.OUTAGES)
                                .toList(),
                        scope),
                byBlock(past, scope));
        IntStream.range(0, grid.axis().count()).forEach(interval -> requireResolved(errors.spanMw(interval)));
        return errors;
    }

    /** With the sign that uses reserve up. An error grows as a random walk does. */
    private static double scale(ForecastError error, Scope scope) {
        Double minutes = error.getHorizonMinutes();
        int sign = error.getSource() == ErrorSource.LOAD || error.getSource() == ErrorSource.OUTAGES ? 1 : -1;
        return minutes == null ? sign : sign * Math.sqrt(scope.responseH() * 60 / minutes);
    }

    /** What its sd_share is a share of. */
    private List<Profile> basesMw(ForecastError error, Scope scope) {
        Predicate<Participant> inside = it -> scope.covers(FleetSetup.zoneId(it))
                && (error.getZone() == null || error.getZone() == it.getBus().getZone());
        Grid model = data.grid();
        if (error.getSource() == ErrorSource.LOAD) {
            return IntStream.range(0, model.getLoads().size())
                    .filter(index -> inside.test(model.getLoads().get(index)))
                    .mapToObj(index -> grid.demands().get(index).fixedMw())
                    .toList();
        }
        return IntStream.range(0, model.getGenerators().size())
                .filter(index -> inside.test(model.getGenerators().get(index))
                        && Fuels.key(model.getGenerators().get(index).getFuel())
                                .equals(error.getSource().getLiteral()))
                .<Profile>mapToObj(index -> grid.units().get(index)::availableMw)
                .toList();
    }

    /** Histories are added time by time, which keeps what they have in common. */
    private Map<Integer, double[]> byBlock(List<ForecastError> errors, Scope scope) {
        if (errors.isEmpty()) {
            return Map.of();
        }
        TimeAxis axis = data.values(errors.get(0).getHistory()).axis();
        double[] sumsMw = new double[axis.count()];
        for (ForecastError error : errors) {
            double[] mw = history(error, axis);
            Arrays.setAll(sumsMw, sample -> sumsMw[sample] + scale(error, scope) * mw[sample]);
        }
        DoubleStream.of(sumsMw).forEach(mw -> requireResolved(2 * Math.abs(mw)));
        ZoneId zone = grid.axis().start().getZone();
        Map<Integer, List<Integer>> samples = IntStream.range(0, axis.count())
                .boxed()
                .collect(Collectors.groupingBy(
                        sample -> blocks.of(axis.time(sample).withZoneSameInstant(zone))));
        Map<Integer, double[]> byBlock = new HashMap<>();
        IntStream.range(0, grid.axis().count())
                .map(interval -> blocks.of(grid.axis().time(interval)))
                .distinct()
                .forEach(block -> {
                    List<Integer> own = samples.getOrDefault(block, List.of());
                    if (own.size() < LEAST_SAMPLES) {
                        throw data.error(
                                errors.get(0),
                                "Its history has " + Wording.count(own.size(), "value") + " for "
                                        + blocks.describe(block) + ", and needs " + LEAST_SAMPLES
                                        + ". Give it a longer history, or raise block_hours.");
                    }
                    if (own.size() * study.getCutOff() < 1) {
                        remarks.assumptions()
                                .add("A history has too few values to show a chance as small as cut_off. Where it"
                                        + " is taken as it occurred, no error exceeds the largest of its"
                                        + " block.");
                    }
                    byBlock.put(block, Tabulate.doubles(own, sample -> sumsMw[sample]));
                });
        return byBlock;
    }

    private double[] history(ForecastError error, TimeAxis axis) {
        Series series = error.getHistory();
        TimeSeries values = data.values(series);
        TimeAxis own = values.axis();
        if (!own.start().isEqual(axis.start()) || !own.step().equals(axis.step()) || own.count() != axis.count()) {
            throw data.error(
                    error,
                    "Its history has other times than that of the error before it. Give all histories the same times.");
        }
        SeriesValues.treatment(series, values, own)
                .forEach(phrase ->
                        remarks.assumptions().add("The series " + Wording.quote(series.getId()) + " " + phrase));
        return SeriesValues.over(series, values, own, "MW");
    }

    private void requireResolved(double spanMw) {
        if (spanMw > FleetSetup.MOST_STEPS * study.getResolutionMw()) {
            throw data.error(
                    study,
                    "Its forecast errors span more than four million steps of resolution_mw. Check their sizes, or"
                            + " raise that.");
        }
    }
}
