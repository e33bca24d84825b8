package org.tieline.clearing.setup;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tieline.base.Wording;
import org.tieline.clearing.market.Stage;
import org.tieline.grid.CommitmentStatus;
import org.tieline.grid.Profile;
import org.tieline.grid.Unit;
import org.tieline.grid.outages.ForcedOutageModel;
import org.tieline.grid.outages.Spells;
import org.tieline.grid.snapshot.Profiles;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridPackage;

/**
 * Draws the failures of generators, as an adequacy study with the same seed and intervals does, and shows each clearing
 * only those that have begun by its time. It then knows how long they last.
 */
public final class ForcedOutages {
    private final List<Stage> stages;
    private final Stage last;
    private final long seed;
    private final List<Failing> failing = new ArrayList<>();

    /** @param capacityMw what a derate is taken from, if that is not the unit's upper limit; otherwise NaN */
    private record Failing(int unit, ForcedOutageModel model, double derateMw, double capacityMw) {}

    /** In intervals of the last stage, from the start that it is filed by. */
    private record Spell(int end, double draw) {}

    public ForcedOutages(List<Stage> stages, ModelData data, MarketSetup setup, long seed) {
        this.stages = stages;
        this.last = stages.get(stages.size() - 1);
        this.seed = seed;
        Profiles profiles = new Profiles(data, last.axis());
        List<Generator> generators = data.grid().getGenerators();
        List<String> withoutRepairTime = new ArrayList<>();
        for (int unit = 0; unit < generators.size(); unit++) {
            Generator generator = generators.get(unit);
            ForcedOutageModel model = model(generator, profiles, data);
            if (generator.isInService() && model.isPossible()) {
                failing.add(new Failing(
                        unit,
                        model,
                        generator.getDerateMw(),
                        Grids.isScheduled(generator) ? Grids.orElse(generator.getMaxMw(), Double.NaN) : Double.NaN));
                if (generator.getMttrH() == null) {
                    withoutRepairTime.add(generator.getId());
                }
            }
        }
        if (failing.isEmpty()) {
            setup.warn("Outages are drawn, but no generator can fail. Set forced_outage_rate for those that can.");
        }
        if (!withoutRepairTime.isEmpty()) {
            setup.warn("A repair time of 24 h is assumed for " + Wording.list(withoutRepairTime) + ". Set mttr_h.");
        }
        setup.note("Generators fail at random, from the seed " + seed + ". Branches and storage do not. "
                + (stages.size() == 1
                        ? "Each window foresees the failures within it, but not those that begin in its"
                                + " look-ahead. Run a market study to let them come as a surprise."
                        : "A stage sees only the failures that have begun when it clears, and then knows how"
                                + " long they last. The last stage sees all that begin within its horizon."));
    }

    private ForcedOutageModel model(Generator generator, Profiles profiles, ModelData data) {
        Profile share = profiles.of(generator, GridPackage.Literals.GENERATOR__FORCED_OUTAGE_RATE, 0);
        int count = share.isConstant() ? 1 : last.axis().count();
        DoubleSummaryStatistics usual =
                IntStream.range(0, count).mapToDouble(share::at).summaryStatistics();
        ForcedOutageModel.Rates rates = new ForcedOutageModel.Rates(
                interval -> share.at(Math.min(interval, count - 1)),
                generator.getDeratedRate(),
                usual.getAverage(),
                usual.getMax());
        return ForcedOutageModel.of(
                "generator " + generator.getId(),
                rates.checked(data.placeOf(generator)),
                generator.getMttrH(),
                last.axis().stepHours());
    }

    /** The stages with the failures of one draw, counted from 0. */
    public List<Stage> draw(int sample) {
        int reach = stages.stream()
                .mapToInt(it -> it.market().grid().axis().count() * last.intervalsPer(it))
                .max()
                .orElseThrow();
        List<NavigableMap<Integer, Spell>> spells = new ArrayList<>();
        for (Failing each : failing) {
            NavigableMap<Integer, Spell> byStart = new TreeMap<>();
            Spells.of(each.model(), seed)
                    .draw(sample, reach, (start, end, draw) -> byStart.put(start, new Spell(end, draw)));
            spells.add(byStart);
        }
        return stages.stream()
                .map(stage -> stage.seeing(decided -> units(stage, spells, decided)))
                .toList();
    }

    /**
     * The units as the clearing that decides an interval sees them. It sees earlier intervals as their clearings did.
     */
    private List<Unit> units(Stage stage, List<NavigableMap<Integer, Spell>> spells, int decided) {
        List<Unit> units = new ArrayList<>(stage.market().units());
        int parts = last.intervalsPer(stage);
        IntUnaryOperator latestKnown = interval -> {
            int at = Math.min(interval, decided);
            return stage == last ? at : Math.max(0, (at - at % stage.horizon() - stage.lead()) * parts - 1);
        };
        for (int index = 0; index < failing.size(); index++) {
            NavigableMap<Integer, Spell> byStart = spells.get(index);
            IntToDoubleFunction draws = interval -> {
                Map.Entry<Integer, Spell> found = byStart.floorEntry(latestKnown.applyAsInt(interval));
                return found != null && interval * parts < found.getValue().end()
                        ? found.getValue().draw()
                        : 1;
            };
            Failing each = failing.get(index);
            units.set(each.unit(), failed(units.get(each.unit()), each, draws, parts));
        }
        return units;
    }

    private static Unit failed(Unit unit, Failing how, IntToDoubleFunction draws, int parts) {
        IntToDoubleFunction pastOutShare = interval ->
                draws.applyAsDouble(interval) - how.model().outShare().at(interval * parts);
        IntPredicate out = interval -> pastOutShare.applyAsDouble(interval) < 0;
        Profile maxMw = interval -> {
            double past = pastOutShare.applyAsDouble(interval);
            double mw = unit.maxMw().at(interval);
            if (past < 0 || past >= how.model().deratedShare()) {
                return past < 0 ? 0 : mw;
            }
            return Math.min(mw, Math.max(0, (Double.isNaN(how.capacityMw()) ? mw : how.capacityMw()) - how.derateMw()));
        };
        IntFunction<CommitmentStatus> duty = interval -> {
            CommitmentStatus own = unit.duty().apply(interval);
            boolean belowMinimum = maxMw.at(interval) < unit.minMw().at(interval)
                    && (own == CommitmentStatus.FREE || maxMw.at(interval) == 0);
            return out.test(interval) || belowMinimum ? CommitmentStatus.OFF : own;
        };
        return unit.withOffer(
                interval -> out.test(interval) ? 0 : Math.min(unit.minMw().at(interval), maxMw.at(interval)),
                maxMw,
                duty,
                out.or(unit.out()),
                unit.cost());
    }
}
