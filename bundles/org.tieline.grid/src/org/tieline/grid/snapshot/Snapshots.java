package org.tieline.grid.snapshot;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.grid.Budget;
import org.tieline.grid.Constraints;
import org.tieline.grid.Demand;
import org.tieline.grid.Network;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Bid;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.Storage;
import org.tieline.series.TimeAxis;
import org.tieline.series.Times;

/** Makes the immutable snapshot of a valid model. */
public final class Snapshots {
    private static final double HOURS_PER_DAY = 24;

    /** How much of what links a generator's intervals a study sees. */
    public enum Linking {
        /** Every generator runs, and may change its output at any rate. */
        NONE,
        /** Every generator runs, within its ramps. */
        RAMPS,
        /** Generators start and stop. */
        COMMITMENT
    }

    private Snapshots() {}

    /** Warns where it has had to settle a conflict between two limits. */
    public static Snapshot of(
            ModelData data, Network network, Profiles profiles, Linking linking, Consumer<String> warnings) {
        Grid grid = data.grid();
        ToIntFunction<Bus> site = NetworkSnapshots.busIndex(grid);
        ToIntFunction<Participant> bus = participant ->
                network.sites().get(site.applyAsInt(participant.getBus())).bus();
        UnitSnapshots units = new UnitSnapshots(data, profiles, linking);
        Snapshot snapshot = new Snapshot(
                profiles.axis(),
                network,
                grid.getGenerators().stream()
                        .map(it -> units.of(it, bus.applyAsInt(it)))
                        .toList(),
                grid.getLoads().stream()
                        .map(it -> demand(it, bus.applyAsInt(it), profiles))
                        .toList(),
                grid.getStorage().stream()
                        .map(it -> store(it, bus.applyAsInt(it), data, profiles.axis()))
                        .toList(),
                Constraints.NONE);
        units.warnings().forEach(warnings);
        return snapshot;
    }

    private static Demand demand(Load load, int bus, Profiles profiles) {
        if (!load.isInService()) {
            return new Demand(load.getId(), bus, orEmpty(load.getOwner()), Profile.constant(0), List.of(), List.of());
        }
        Profile mw = profiles.of(load, GridPackage.Literals.LOAD__MW, 0);
        double scale = load.getScale();
        List<Demand.Block> blocks = load.getBids().stream()
                .filter(bid -> !varies(bid))
                .map(bid -> new Demand.Block(bid.getMw(), bid.getPricePerMwh()))
                .sorted(Comparator.comparingDouble(Demand.Block::pricePerMwh).reversed())
                .toList();
        return new Demand(
                load.getId(),
                bus,
                orEmpty(load.getOwner()),
                scale == 1 ? mw : interval -> scale * mw.at(interval),
                blocks,
                List.of());
    }

    static boolean varies(Bid bid) {
        return bid.getMwSeries() != null || bid.getPricePerMwhSeries() != null;
    }

    private static Store store(Storage storage, int bus, ModelData data, TimeAxis axis) {
        Double cycles = storage.getMaxCyclesPerDay();
        Budget cycling = cycles == null
                ? Budget.NONE
                : budget(cycles * storage.getEnergyMwh(), HOURS_PER_DAY, axis, data.placeOf(storage));
        return new Store(
                storage.getId(),
                bus,
                orEmpty(storage.getOwner()),
                storage.isInService() ? storage.getPowerMw() : 0,
                storage.getEnergyMwh(),
                storage.getChargeEfficiency(),
                storage.getDischargeEfficiency(),
                storage.getInitialMwh(),
                cycling,
                Store.Reservoir.NONE);
    }

    static Budget budget(double mwh, double periodH, TimeAxis axis, Place place) {
        return new Budget(mwh, wholeIntervals(periodH, "The period of its energy limit", axis, place));
    }

    /** @throws InputException naming what is meant, unless the hours are a whole number of intervals */
    public static int wholeIntervals(double hours, String what, TimeAxis axis, Place place) {
        double count = hours / axis.stepHours();
        if (Math.abs(count - Math.rint(count)) > 1e-9 * Math.min(1, count) * Math.max(1, count)) {
            throw new InputException(
                    place,
                    what + " is " + Numbers.brief(hours) + " h, which is not a whole number of intervals of "
                            + Times.describe(axis.step()) + ". Change one of the two.");
        }
        // Far beyond any study, and yet two can be added.
        return (int) Math.min(Math.rint(count), Integer.MAX_VALUE / 2);
    }

    static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }
}
