package org.tieline.clearing.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.tieline.base.Aggregate;
import org.tieline.base.Numbers;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.clearing.engine.LongView;
import org.tieline.clearing.features.storage.StoragePart;
import org.tieline.clearing.market.EnergyAccount;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Stage;
import org.tieline.grid.Budget;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.grid.Unit;
import org.tieline.series.TimeAxis;

/** Decides whether a study needs a long view, and how coarse that is. */
public final class LongViewSetup {
    /** It has at most about this many intervals times generators, loads and stores. */
    private static final long MOST_SIZE = 40_000;

    private static final int DAYS_PER_WEEK = 7;

    private LongViewSetup() {}

    /** @param asked whether the study asks for it */
    public static Optional<LongView.Coarse> of(List<Stage> stages, boolean asked, MarketSetup setup) {
        Stage first = stages.get(0);
        Snapshot grid = first.market().grid();
        int count = first.axis().count();
        boolean overSeams = IntStream.iterate(first.horizon(), seam -> seam < count, seam -> seam + first.horizon())
                .anyMatch(seam -> asked
                        || grid.stores().stream()
                                .anyMatch(store -> store.reservoir().needsLongView())
                        || grid.constraints().periods().anyMatch(periods -> !periods.startsAt(seam)));
        // Real time has to know where a cyclic store begins.
        if (!overSeams
                && (stages.size() == 1
                        || grid.stores().stream()
                                .noneMatch(store -> store.reservoir().cyclic()))) {
            return Optional.empty();
        }
        long fewest = ((long) count * grid.participantCount() + MOST_SIZE - 1) / MOST_SIZE;
        int stretch = fewest <= 1 ? 1 : stretch(grid, fewest);
        int block = IntStream.rangeClosed(1, stretch)
                .filter(size -> stretch % size == 0 && size >= fewest)
                .findFirst()
                .orElse(stretch);
        Market market = setup.coarse(blocks(grid, count, stretch, block), block);
        TimeAxis axis = market.grid().axis();
        setup.note("A long view solves the whole study first"
                + (block == 1
                        ? ""
                        : ", with the intervals of each "
                                + Numbers.brief(stretch * grid.axis().stepHours())
                                + " h sorted by net load and merged into " + Wording.count(stretch / block, "block")
                                + ", without ramps, starts and reserves,")
                + " and gives each window targets and values for storage, budgets, caps and long limits.");
        return Optional.of(
                new LongView.Coarse(Stage.only(market, axis, axis.count(), 0, Stage.Pricing.FIXED), stretch, block));
    }

    /** A day or, in a large study, a week. It is less where that would not divide the period of a budget or a limit. */
    private static int stretch(Snapshot grid, long fewestPerBlock) {
        int day = (int) Math.max(1, Math.round(24 / grid.axis().stepHours()));
        boolean daily = grid.constraints()
                .periods()
                .anyMatch(periods -> periods.starts().size() > 1);
        return Stream.concat(
                        grid.units().stream().map(Unit::budget),
                        grid.stores().stream().map(Store::cycling))
                .filter(Budget::limits)
                .mapToInt(Budget::periodIntervals)
                .reduce(!daily && fewestPerBlock > day / 4 ? DAYS_PER_WEEK * day : day, ArithmeticUtils::gcd);
    }

    private static List<int[]> blocks(Snapshot grid, int count, int stretch, int block) {
        double[] netLoadMw = Tabulate.doubles(
                count,
                t -> Aggregate.sum(grid.demands(), it -> it.fixedMw().at(t))
                        - Aggregate.sum(grid.units(), it -> it.availableMw(t)));
        List<int[]> blocks = new ArrayList<>();
        for (int start = 0; start < count; start += stretch) {
            int[] sorted = IntStream.range(start, Math.min(count, start + stretch))
                    .boxed()
                    .sorted(Comparator.comparingDouble(t -> netLoadMw[t]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            for (int from = 0; from < sorted.length; from += block) {
                blocks.add(Arrays.copyOfRange(sorted, from, Math.min(sorted.length, from + block)));
            }
        }
        return blocks;
    }

    /** The stage with each cyclic store beginning and ending where the long view has it. */
    public static Stage withCyclesOf(LongView plan, Stage stage) {
        Snapshot grid = stage.market().grid();
        List<Store> stores = new ArrayList<>(grid.stores());
        for (int index = 0; index < stores.size(); index++) {
            if (stores.get(index).reservoir().cyclic()) {
                stores.set(
                        index,
                        stores.get(index).cyclingFrom(plan.initialMwh(new EnergyAccount(StoragePart.LEVEL, index))));
            }
        }
        return stage.with(stage.market().withGrid(grid.withParticipants(grid.units(), grid.demands(), stores)));
    }
}
