package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Quantity;
import org.tieline.clearing.market.Window;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Preference;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/**
 * A window's program while its parts are being added, with what they share: each interval's injections and costs, the
 * rules for ties, and the limits that may give way.
 *
 * <p>Costs are per hour and volumes in MW, so every dual is per MWh whatever the interval's length.
 */
public final class ProgramDraft {
    private final Window window;
    private final ProgramForm form;
    private final Program program = new Program();
    private final WaterValues waterValues;
    private final Preference following = new Preference();
    private final Preference sharing = new Preference();
    private final Preference routing = new Preference();
    private final ConstraintRelaxations reliefs;
    private final List<Linear.Sum> linearCosts;
    private final List<List<Variable>> curved;
    private final List<ProgramPart> parts = new ArrayList<>();
    private final Map<Quantity, Linear[][]> published = new HashMap<>();
    private final List<Map<Integer, Linear.Sum>> injections;

    public ProgramDraft(Window window, ProgramForm form) {
        this.window = window;
        this.form = form;
        this.reliefs = new ConstraintRelaxations(program, sharing, form, window);
        this.waterValues = new WaterValues(window);
        this.linearCosts =
                Stream.generate(Linear.Sum::new).limit(window.length()).toList();
        this.curved = Stream.<List<Variable>>generate(ArrayList::new)
                .limit(window.length())
                .toList();
        this.injections = Stream.<Map<Integer, Linear.Sum>>generate(HashMap::new)
                .limit(window.length())
                .toList();
    }

    public Window window() {
        return window;
    }

    /** Its number in the stage. */
    public int interval(int offset) {
        return window.first() + offset;
    }

    public double stepHours() {
        return market().stepHours();
    }

    public Market market() {
        return window.market();
    }

    public ProgramForm form() {
        return form;
    }

    public Program program() {
        return program;
    }

    public ConstraintRelaxations reliefs() {
        return reliefs;
    }

    public WaterValues waterValues() {
        return waterValues;
    }

    /** Ties go first to the plan of the stage before, then pro rata among offers, then to the least flow on links. */
    public List<Preference> preferences() {
        return following.isEmpty() ? List.of(sharing, routing) : List.of(following, sharing, routing);
    }

    /** Settles ties in favour of a plan. */
    Preference following() {
        return following;
    }

    /** Settles ties among offers. */
    public Preference sharing() {
        return sharing;
    }

    /** Settles what {@link #sharing} leaves open. */
    public Preference routing() {
        return routing;
    }

    /**
     * A volume from 0 upward that shares ties pro rata.
     *
     * @param rank 1 if it gives way in a tie, -1 if it goes first, otherwise 0
     */
    public Variable offer(int offset, String name, double maxMw, double pricePerMwh, int rank) {
        Variable variable = program.addVariable(name).bounds(0, maxMw);
        sharing.proRata(variable, rank);
        addCost(offset, pricePerMwh, Linear.of(variable));
        return variable;
    }

    public void addCost(int offset, double perH, Linear amount) {
        if (perH != 0 && !form.has(ProgramForm.Option.RELIEF)) {
            program.addCost(perH, amount);
            linearCosts.get(offset).add(perH, amount);
        }
    }

    public void addQuadraticCost(int offset, double perMw2h, Variable variable) {
        if (perMw2h != 0 && !form.has(ProgramForm.Option.RELIEF)) {
            curved.get(offset).add(variable.cost(variable.cost(), perMw2h));
        }
    }

    /** The interval's share of the objective, as money. */
    private double cost(int offset, Solution solution) {
        double perH = solution.value(linearCosts.get(offset).toLinear());
        for (Variable variable : curved.get(offset)) {
            perH += variable.quadraticCost() * solution.value(variable) * solution.value(variable);
        }
        return perH * market().stepHours();
    }

    /** Puts an amount into a bus (sign 1) or takes it out (sign -1). */
    public void inject(int offset, int bus, double sign, Linear mw) {
        injections.get(offset).computeIfAbsent(bus, key -> new Linear.Sum()).add(sign, mw);
    }

    /** The parts so far, in the order of the features. */
    public List<ProgramPart> parts() {
        return parts;
    }

    public <T> Optional<T> find(Class<T> type) {
        return parts.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** Makes an amount a volume of the result, and lets the parts that follow use it. */
    public void publish(Quantity quantity, int offset, int element, Linear amount) {
        amounts(quantity, offset)[element] = amount;
    }

    /** By element, what has been published. */
    public Linear[] amounts(Quantity quantity, int offset) {
        return published
                .computeIfAbsent(
                        quantity,
                        key -> Stream.generate(() -> Collections.nCopies(key.size(market()), Linear.ZERO)
                                        .toArray(Linear[]::new))
                                .limit(window.length())
                                .toArray(Linear[][]::new))[offset];
    }

    public IntervalResult volumes(int offset, Solution solution) {
        IntervalResult volumes = new IntervalResult(market()).put(Quantity.OBJECTIVE, cost(offset, solution));
        published.forEach((quantity, amounts) -> volumes.put(
                quantity,
                Stream.of(amounts[offset])
                        .mapToDouble(mw -> volume(solution, mw))
                        .toArray()));
        parts.forEach(part -> part.readVolumes(offset, solution, volumes));
        return volumes;
    }

    /** By bus. Call it once all parts have injected. */
    public Linear[] injectionsMw(int offset) {
        Linear[] byBus = new Linear[market().network().busCount()];
        Arrays.fill(byBus, Linear.ZERO);
        injections.get(offset).forEach((bus, sum) -> byBus[bus] = sum.toLinear());
        return byBus;
    }

    /**
     * An expression's value, with each variable moved to a bound or to 0 if it is within the volume tolerance of it.
     */
    public double volume(Solution solution, Linear mw) {
        return mw.value(index -> {
            Variable variable = program.variable(index);
            double value = solution.value(variable);
            if (value - variable.lower() <= Market.VOLUME_TOLERANCE_MW) {
                return variable.lower();
            }
            if (variable.upper() - value <= Market.VOLUME_TOLERANCE_MW) {
                return variable.upper();
            }
            return Math.abs(value) <= Market.VOLUME_TOLERANCE_MW ? 0 : value;
        });
    }
}
