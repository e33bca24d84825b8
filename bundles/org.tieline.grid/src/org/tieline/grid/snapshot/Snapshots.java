package org.tieline.grid.snapshot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Wording;
import org.tieline.grid.CostCurve;
import org.tieline.grid.Demand;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.grid.Unit;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.OfferStep;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.Storage;

/** Makes the immutable snapshot of a valid model. */
public final class Snapshots {
    private final Profiles profiles;
    private final ToIntFunction<Bus> busIndex;
    private final List<String> availableBelowMinimum = new ArrayList<>();
    private final List<String> availableAboveCapacity = new ArrayList<>();

    private Snapshots(Grid grid, Profiles profiles) {
        this.profiles = profiles;
        this.busIndex = NetworkSnapshots.busIndex(grid);
    }

    /** Warns where it has had to settle a conflict between two limits. */
    public static Snapshot of(ModelData data, Profiles profiles, Consumer<String> warnings) {
        Grid grid = data.model().getGrid();
        Snapshots maker = new Snapshots(grid, profiles);
        Snapshot snapshot = new Snapshot(
                profiles.axis(),
                NetworkSnapshots.of(data),
                grid.getGenerators().stream().map(maker::unit).toList(),
                grid.getLoads().stream().map(maker::demand).toList(),
                grid.getStorage().stream().map(maker::store).toList());
        if (!maker.availableBelowMinimum.isEmpty()) {
            warnings.accept("At times less than min_mw is available from " + Wording.list(maker.availableBelowMinimum)
                    + ". The output is then what is available.");
        }
        if (!maker.availableAboveCapacity.isEmpty()) {
            warnings.accept("At times more than max_mw is available from " + Wording.list(maker.availableAboveCapacity)
                    + ". The output is held to max_mw.");
        }
        return snapshot;
    }

    private Unit unit(Generator generator) {
        Profile minMw = Profile.constant(0);
        Profile maxMw = minMw;
        CostCurve cost = new CostCurve(0, Profile.constant(0), 0, steps(List.of()));
        if (generator.isInService()) {
            maxMw = upperLimitMw(generator);
            minMw = generator.isCurtailable() ? lowerLimitMw(generator, maxMw) : maxMw;
            cost = new CostCurve(
                    generator.getNoLoadCostPerH(),
                    profiles.of(generator, GridPackage.Literals.GENERATOR__COST_PER_MWH, 0),
                    generator.getCostPerMw2h(),
                    steps(generator.getOfferSteps()));
        }
        return new Unit(
                generator.getId(),
                busOf(generator),
                orEmpty(generator.getOwner()),
                orEmpty(generator.getFuel()),
                generator.isRenewable(),
                minMw,
                maxMw,
                cost,
                generator.getCo2TPerMwh());
    }

    private Profile upperLimitMw(Generator generator) {
        double capacityMw = Grids.orElse(generator.getMaxMw(), Double.POSITIVE_INFINITY);
        Profile availableMw = profiles.of(generator, GridPackage.Literals.GENERATOR__AVAILABLE_MW, capacityMw);
        if (ever(generator, interval -> availableMw.at(interval) > capacityMw)) {
            availableAboveCapacity.add(generator.getId());
        }
        return interval -> Math.min(capacityMw, availableMw.at(interval));
    }

    private Profile lowerLimitMw(Generator generator, Profile maxMw) {
        double leastMw = generator.getMinMw();
        if (ever(generator, interval -> maxMw.at(interval) < leastMw)) {
            availableBelowMinimum.add(generator.getId());
        }
        return interval -> Math.min(leastMw, maxMw.at(interval));
    }

    private boolean ever(Generator generator, IntPredicate holds) {
        return IntStream.range(
                        0,
                        generator.getAvailableMwSeries() == null
                                ? 1
                                : profiles.axis().count())
                .anyMatch(holds);
    }

    private static List<CostCurve.Step> steps(List<OfferStep> offer) {
        List<CostCurve.Step> steps = new ArrayList<>();
        double fromMw = Double.NEGATIVE_INFINITY;
        for (OfferStep step : offer.subList(0, Math.max(0, offer.size() - 1))) {
            steps.add(new CostCurve.Step(fromMw, step.getUpToMw(), step.getPricePerMwh()));
            fromMw = step.getUpToMw();
        }
        double lastPrice = offer.isEmpty() ? 0 : offer.get(offer.size() - 1).getPricePerMwh();
        steps.add(new CostCurve.Step(fromMw, Double.POSITIVE_INFINITY, lastPrice));
        return List.copyOf(steps);
    }

    private Demand demand(Load load) {
        if (!load.isInService()) {
            return new Demand(load.getId(), busOf(load), orEmpty(load.getOwner()), Profile.constant(0), List.of());
        }
        Profile mw = profiles.of(load, GridPackage.Literals.LOAD__MW, 0);
        double scale = load.getScale();
        List<Demand.Block> blocks = load.getBids().stream()
                .map(bid -> new Demand.Block(bid.getMw(), bid.getPricePerMwh()))
                .sorted(Comparator.comparingDouble(Demand.Block::pricePerMwh).reversed())
                .toList();
        return new Demand(
                load.getId(), busOf(load), orEmpty(load.getOwner()), interval -> scale * mw.at(interval), blocks);
    }

    private Store store(Storage storage) {
        return new Store(
                storage.getId(),
                busOf(storage),
                orEmpty(storage.getOwner()),
                storage.isInService() ? storage.getPowerMw() : 0,
                storage.getEnergyMwh(),
                storage.getChargeEfficiency(),
                storage.getDischargeEfficiency(),
                storage.getInitialMwh());
    }

    private int busOf(Participant participant) {
        return busIndex.applyAsInt(participant.getBus());
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }
}
