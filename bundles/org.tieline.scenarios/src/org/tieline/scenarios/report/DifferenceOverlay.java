package org.tieline.scenarios.report;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.OptionalInt;
import org.tieline.scenarios.runs.Measure;
import org.tieline.scenarios.runs.ScenarioComparison;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.GridOverlay;

/** Each scenario less the base on a diagram of the network, as means over all intervals and days. */
record DifferenceOverlay(ScenarioComparison comparison) implements GridOverlay {
    static Optional<GridOverlay> of(ScenarioComparison comparison) {
        boolean any = comparison.count() > 1
                && comparison.measures().stream().anyMatch(it -> it.group().isElement());
        return any ? Optional.of(new DifferenceOverlay(comparison)) : Optional.empty();
    }

    /** Only its count means anything: a step for each scenario but the base. */
    @Override
    public TimeAxis axis() {
        return new TimeAxis(Instant.EPOCH.atZone(ZoneOffset.UTC), Duration.ofHours(1), comparison.count() - 1);
    }

    private int scenario(int step) {
        return step < comparison.plan().base() ? step : step + 1;
    }

    @Override
    public Optional<String> difference(int step) {
        return Optional.of(comparison.plan().name(scenario(step)) + " less the base");
    }

    private double change(int step, Measure.Group group, String id) {
        OptionalInt at = comparison.find(group, id, "mean");
        return at.isPresent() ? comparison.change(scenario(step), at.getAsInt()) : Double.NaN;
    }

    @Override
    public double pricePerMwh(int step, String busId) {
        return change(step, Measure.Group.BUS, busId);
    }

    @Override
    public double flowMw(int step, String branchId) {
        return change(step, Measure.Group.BRANCH, branchId);
    }

    @Override
    public double outputMw(int step, String generatorId) {
        return change(step, Measure.Group.GENERATOR, generatorId);
    }

    @Override
    public double demandMw(int step, String loadId) {
        return change(step, Measure.Group.LOAD, loadId);
    }

    @Override
    public double storageMw(int step, String storageId) {
        return change(step, Measure.Group.STORAGE, storageId);
    }
}
