package org.tieline.clearing.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tieline.base.Tabulate;
import org.tieline.clearing.features.MarketFeatures;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.clearing.formulation.ConstraintRelaxations;
import org.tieline.clearing.formulation.ExclusiveModes;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.formulation.ProgramPart;
import org.tieline.clearing.formulation.WaterValues;
import org.tieline.clearing.market.EnergyAccount;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Quantity;
import org.tieline.clearing.market.WaterValue;
import org.tieline.clearing.market.Window;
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
    private final ProgramDraft draft;
    private final List<ProgramPart> parts;
    private final int length;
    private final List<List<Variable>> ports = new ArrayList<>();

    public WindowProgram(Window window, ProgramForm form, MonitoredFlowgates watchlist) {
        this(window, form, watchlist, List.of());
    }

    /** @param portBuses the buses that get a {@link #port} */
    public WindowProgram(Window window, ProgramForm form, MonitoredFlowgates watchlist, List<Integer> portBuses) {
        this.draft = new ProgramDraft(window, form);
        this.parts = draft.parts();
        this.length = window.length();
        MarketFeatures.of(window.market()).forEach(feature -> parts.add(feature.addTo(draft, watchlist)));
        for (int offset = 0; offset < length; offset++) {
            addPorts(offset, portBuses);
            for (ProgramPart part : parts) {
                part.addInterval(offset);
            }
        }
        parts.forEach(ProgramPart::finish);
        List<ExclusiveModes> modes = modes();
        IntStream.range(0, form.heldModes().size())
                .forEach(pair -> form.heldModes().get(pair).forEach(modes.get(pair)::hold));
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

    public <T> T part(Class<T> type) {
        return draft.find(type).orElseThrow();
    }

    public Program program() {
        return draft.program();
    }

    public List<ExclusiveModes> modes() {
        return parts.stream()
                .<ExclusiveModes>flatMap(part -> part.modes().stream())
                .toList();
    }

    public ConstraintRelaxations reliefs() {
        return draft.reliefs();
    }

    public List<Preference> preferences() {
        return draft.preferences();
    }

    public List<List<Variable>> decisions() {
        return parts.stream().flatMap(part -> part.decisions().stream()).toList();
    }

    /** Adds rows for the worst overloads, and returns whether there were any. */
    public boolean addReachedLimits(Solution solution) {
        return parts.stream().map(part -> part.addReachedLimits(solution)).reduce(false, Boolean::logicalOr);
    }

    /** By offset and unit, whether it is on. */
    public boolean[][] statuses(Solution solution) {
        boolean[][] on = new boolean[length][draft.market().units().size()];
        for (int offset = 0; offset < length; offset++) {
            for (int unit = 0; unit < on[offset].length; unit++) {
                on[offset][unit] = solution.value(draft.amounts(Quantity.OFF, offset)[unit]) < 0.5;
            }
        }
        return on;
    }

    /** By offset. */
    public List<IntervalResult> volumes(Solution solution) {
        return Tabulate.list(length, offset -> draft.volumes(offset, solution));
    }

    /**
     * The prices of each interval; empty if they show that a variable which this form lacks would be used.
     *
     * @param handsOn whether a later stage will use the water values, which then need a rule for ties too
     */
    public Optional<Priced> prices(Solver solver, Solution optimum, boolean handsOn) {

        UniqueDuals duals = uniqueDuals(solver, optimum, handsOn);
        List<IntervalResult> prices = pricesAt(duals.solution(), duals::isOpen);
        if (IntStream.range(0, length)
                .anyMatch(offset -> parts.stream().anyMatch(part -> part.lacksVariables(offset, prices.get(offset))))) {
            return Optional.empty();
        }
        return Optional.of(new Priced(
                prices,
                waterValuesAt(duals.solution()),
                OptimalityCheck.of(program(), duals.solution()).error()));
    }

    UniqueDuals uniqueDuals(Solver solver, Solution optimum, boolean handsOn) {
        List<Constraint> limits = new ArrayList<>();
        List<Constraint> priceRows = new ArrayList<>();
        IntStream.range(0, length).forEach(offset -> parts.forEach(part -> part.listDuals(offset, limits, priceRows)));
        WaterValues water = draft.waterValues();
        return UniqueDuals.choose(
                solver,
                program(),
                optimum,
                new UniqueDuals.Rows(
                        water.anchors(),
                        limits,
                        priceRows,
                        handsOn && !draft.window().followsStage() ? water.rows() : List.of()));
    }

    /** At the duals of a solution as they are. */
    Map<EnergyAccount, List<WaterValue>> waterValuesAt(Solution solution) {
        return draft.waterValues().read(solution);
    }

    /** The prices of each interval at the duals of a solution as they are, with no rule for ties. */
    public List<IntervalResult> pricesAt(Solution solution, Predicate<Constraint> isOpen) {
        return Tabulate.list(length, offset -> {
            IntervalResult prices = new IntervalResult(draft.market());
            parts.forEach(part -> part.readPrices(offset, solution, isOpen, prices));
            parts.forEach(part -> part.completePrices(offset, solution, prices));
            return prices;
        });
    }

    /** Prices by offset, and how far they and the volumes are from proving each other optimal. */
    public record Priced(
            List<IntervalResult> prices, Map<EnergyAccount, List<WaterValue>> waterValues, double optimalityError) {}
}
