package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.clearing.market.EnergyAccount;
import org.tieline.clearing.market.WaterValue;
import org.tieline.clearing.market.Window;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Snapshot;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.optimization.Preference;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Solver;
import org.tieline.optimization.UniqueDuals;
import org.tieline.optimization.Variable;

/** The one clearing formulation. Dispatch, commitment and every pricing run are forms of it. */
public final class WindowProgram {
    private final Draft draft;
    private final List<GeneratorPart> generators = new ArrayList<>();
    private final List<StoragePart> stores = new ArrayList<>();
    private final List<Interval> intervals = new ArrayList<>();

    private final List<List<Variable>> ports = new ArrayList<>();

    public WindowProgram(Window window, Form form, Watchlist watchlist) {
        this(window, form, watchlist, List.of());
    }

    /** @param portBuses the buses that get a {@link #port} */
    public WindowProgram(Window window, Form form, Watchlist watchlist, List<Integer> portBuses) {
        this.draft = new Draft(window, form);
        Snapshot grid = window.market().grid();
        IntStream.range(0, grid.units().size()).forEach(unit -> generators.add(new GeneratorPart(draft, unit)));
        IntStream.range(0, grid.stores().size()).forEach(store -> stores.add(new StoragePart(draft, store)));
        for (int offset = 0; offset < window.length(); offset++) {
            addPorts(offset, portBuses);
            intervals.add(addInterval(offset, watchlist));
        }
        // Limits come last, so that a program with one more of them starts like the one before.
        watchlist
                .gates()
                .forEach(
                        gate -> intervals.forEach(interval -> interval.network().addLimit(gate)));
    }

    private void addPorts(int offset, List<Integer> buses) {
        List<Variable> added = new ArrayList<>();
        for (int bus : buses) {
            Variable port = program().addVariable("port");
            draft.inject(offset, bus, 1, Linear.of(port));
            added.add(port);
        }
        ports.add(added);
    }

    /** An injection from outside the market, which is 0 until it is given bounds. What it earns is its bus's price. */
    public Variable port(int offset, int position) {
        return ports.get(offset).get(position);
    }

    public Asset unitAsset(int unit) {
        return generators.get(unit).asset();
    }

    public Asset storeAsset(int store) {
        return stores.get(store).asset();
    }

    private Interval addInterval(int offset, Watchlist watchlist) {
        DemandPart demand = new DemandPart(draft, offset);
        NetworkPart network = new NetworkPart(draft, offset, watchlist);
        Map<Integer, Linear> awards = new HashMap<>();
        generators.forEach(part -> awards.putAll(part.awardsByOffer(offset)));
        stores.forEach(part -> awards.putAll(part.awardsByOffer(offset)));
        List<RequirementPart> requirements = draft.market().reserves().requirements().stream()
                .map(requirement -> RequirementPart.add(draft, offset, requirement, awards, network))
                .toList();
        return new Interval(demand, network, awards, requirements);
    }

    public Program program() {
        return draft.program();
    }

    public List<StorageModes> storageModes() {
        return stores.stream().map(StoragePart::modes).toList();
    }

    public Reliefs reliefs() {
        return draft.reliefs();
    }

    public List<Preference> preferences() {
        return draft.preferences();
    }

    /** The binary status variables of each unit, in order of time. */
    public List<List<Variable>> decisions() {
        return generators.stream()
                .map(part -> part.status().decisions())
                .filter(list -> !list.isEmpty())
                .toList();
    }

    /** Adds rows for the worst overloads, and returns whether there were any. */
    public boolean addReachedLimits(Solution solution) {
        boolean any = false;
        for (Interval interval : intervals) {
            any |= interval.network().addReachedLimits(solution);
        }
        return any;
    }

    /** By offset and unit. */
    public boolean[][] statuses(Solution solution) {
        boolean[][] on = new boolean[intervals.size()][];
        Arrays.setAll(on, offset -> statuses(offset, solution));
        return on;
    }

    private boolean[] statuses(int offset, Solution solution) {
        boolean[] on = new boolean[generators.size()];
        for (int unit = 0; unit < on.length; unit++) {
            on[unit] = solution.value(generators.get(unit).status().on(offset)) > 0.5;
        }
        return on;
    }

    /** By offset and connection. */
    public List<double[]> flowsMw(Solution solution) {
        return intervals.stream()
                .map(interval -> interval.network().flowsMw(solution))
                .toList();
    }

    /** By circuit, as the program sees them. */
    public double[] circuitLossesMw(int offset, Solution solution) {
        return intervals.get(offset).network().circuitLossesMw(solution);
    }

    public Volumes volumes(int offset, Solution solution) {
        Interval interval = intervals.get(offset);
        Function<Stream<Linear>, double[]> read =
                amounts -> amounts.mapToDouble(mw -> draft.volume(solution, mw)).toArray();
        return new Volumes(
                draft.cost(offset, solution),
                statuses(offset, solution),
                read.apply(generators.stream().map(part -> part.outputMw(offset))),
                read.apply(interval.demand().servedMw().stream()),
                read.apply(interval.demand().unservedMw().stream()),
                read.apply(stores.stream().map(part -> part.netMw(offset))),
                stores.stream()
                        .mapToDouble(part -> solution.value(part.levelMwh(offset)))
                        .toArray(),
                interval.network().flowsMw(solution),
                spread(
                        interval.demand().spilledMwByBus(),
                        draft.market().network().busCount(),
                        solution),
                interval.network().lossesMw(solution),
                spread(
                        interval.awardsByOffer(),
                        draft.market().reserves().offers().size(),
                        solution),
                read.apply(interval.requirements().stream().map(RequirementPart::heldMw)),
                read.apply(interval.requirements().stream().map(RequirementPart::shortMw)),
                read.apply(interval.requirements().stream().map(RequirementPart::curveValuePerH)));
    }

    private double[] spread(Map<Integer, Linear> amounts, int size, Solution solution) {
        double[] values = new double[size];
        amounts.forEach((index, mw) -> values[index] = draft.volume(solution, mw));
        return values;
    }

    /**
     * The prices of each interval; empty if they show that shortage or spill, which this form lacks, would be used.
     *
     * @param handsOn whether a later stage will use the water values, which then need a rule for ties too
     */
    public Optional<Priced> prices(Solver solver, Solution optimum, boolean handsOn) {
        List<Constraint> limits = new ArrayList<>();
        List<Constraint> priceRows = new ArrayList<>();
        for (Interval interval : intervals) {
            interval.network().rows().forEach((gate, row) -> {
                if (gate.kind() != Flowgate.Kind.LOSSES) {
                    limits.add(row);
                }
            });
            priceRows.addAll(interval.network().balances());
            interval.requirements().forEach(part -> part.row().ifPresent(priceRows::add));
        }
        UniqueDuals duals = UniqueDuals.choose(
                solver,
                program(),
                optimum,
                new UniqueDuals.Rows(
                        draft.waterValues().anchors(),
                        limits,
                        priceRows,
                        handsOn && !draft.window().isGuided()
                                ? draft.waterValues().rows()
                                : List.of()));
        List<Prices> prices = new ArrayList<>();
        for (Interval interval : intervals) {
            prices.add(interval.prices(duals.solution(), duals::isOpen));
            if (interval.demand().missesShortage(prices.get(prices.size() - 1).perMwh())) {
                return Optional.empty();
            }
        }
        return Optional.of(new Priced(
                prices,
                draft.waterValues().read(duals.solution()),
                OptimalityCheck.of(program(), duals.solution()).error()));
    }

    /** The prices of each interval at the duals of a solution as they are, with no rule for ties. */
    public List<Prices> pricesAt(Solution solution) {
        return intervals.stream().map(it -> it.prices(solution, row -> false)).toList();
    }

    /** Prices by offset, and how far they and the volumes are from proving each other optimal. */
    public record Priced(
            List<Prices> prices, Map<EnergyAccount, List<WaterValue>> waterValues, double optimalityError) {}

    private record Interval(
            DemandPart demand,
            NetworkPart network,
            Map<Integer, Linear> awardsByOffer,
            List<RequirementPart> requirements) {

        Prices prices(Solution solution, Predicate<Constraint> isOpen) {
            return network.prices(
                    solution,
                    isOpen,
                    requirements.stream()
                            .mapToDouble(part -> part.pricePerMwh(solution))
                            .toArray());
        }
    }
}
