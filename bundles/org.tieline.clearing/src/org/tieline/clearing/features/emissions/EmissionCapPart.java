package org.tieline.clearing.features.emissions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.clearing.features.budgets.Budgets;
import org.tieline.clearing.features.generators.GeneratorFeature;
import org.tieline.clearing.features.generators.GeneratorPart;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.formulation.ProgramPart;
import org.tieline.clearing.market.EnergyAccount;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Quantity;
import org.tieline.grid.Combustion;
import org.tieline.grid.Constraints;
import org.tieline.grid.Unit;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Solution;

/** The emission caps in one window. */
final class EmissionCapPart implements ProgramPart {
    /** By cap, what the generators under it emit. */
    static final Quantity T_PER_H =
            new Quantity(market -> market.grid().constraints().caps().size());

    static final Quantity PRICE_PER_T = new Quantity(T_PER_H::size);
    static final EnergyAccount.Kind EMITTED = Budgets.account(
            grid -> grid.constraints().caps().size(),
            (grid, cap) -> grid.constraints().caps().get(cap).tonnes(),
            (volumes, cap) -> volumes.get(T_PER_H)[cap]);

    private static final int FIRST_TANGENTS = 8;
    private static final double NIL_T_PER_H = 2e-7;

    private final ProgramDraft draft;
    private final List<Constraints.Cap> caps;
    /** By offset and unit. */
    private final List<Map<Integer, Emitter>> emitters = new ArrayList<>();
    /** By cap and offset. */
    private final List<List<Constraint>> rows = new ArrayList<>();

    /** @param squareTPerH held above tangents to {@code perMw2h} times the square of {@code aboveMw} */
    private record Emitter(
            Linear linearTPerH, Linear aboveMw, double perMw2h, Linear squareTPerH, List<Double> tangentsMw) {
        double exactSquareTPerH(Solution solution) {
            return perMw2h * Math.pow(solution.value(aboveMw), 2);
        }

        /** A solver may miss a row by its own tolerance, and a tangent beside that row would be missed again. */
        boolean needsTangent(Solution solution) {
            double atMw = solution.value(aboveMw);
            return exactSquareTPerH(solution) - solution.value(squareTPerH) > NIL_T_PER_H
                    && tangentsMw.stream().allMatch(it -> perMw2h * Math.pow(atMw - it, 2) > NIL_T_PER_H / 2);
        }
    }

    EmissionCapPart(ProgramDraft draft) {
        this.draft = draft;
        this.caps = draft.market().grid().constraints().caps();
    }

    @Override
    public void addInterval(int offset) {
        Map<Integer, Emitter> byUnit = new TreeMap<>();
        caps.forEach(cap -> cap.units().forEach(unit -> byUnit.computeIfAbsent(unit, key -> emitter(key, offset))));
        emitters.add(byUnit);
    }

    private Emitter emitter(int index, int offset) {
        int interval = draft.interval(offset);
        Unit unit = draft.market().units().get(index);
        GeneratorPart part =
                draft.find(GeneratorFeature.Fleet.class).orElseThrow().units().get(index);
        Combustion burnt = unit.combustion();
        double perMw2h = burnt.co2TPerH().perMw2h().at(interval);
        Emitter emitter = new Emitter(
                part.linearPartOf(burnt.co2TPerH(), offset)
                        .plus(burnt.co2TPerFuel() / draft.stepHours(), part.startFuel(offset)),
                part.aboveMinimumMw(offset),
                perMw2h,
                perMw2h == 0
                        ? Linear.ZERO
                        : Linear.of(draft.program()
                                .addVariable("CO2 of " + unit.id())
                                .bounds(0, Double.POSITIVE_INFINITY)),
                new ArrayList<>());
        int tangents = perMw2h == 0
                ? 0
                : FIRST_TANGENTS * (draft.form().has(ProgramForm.Option.FINE_TANGENTS) ? FIRST_TANGENTS : 1);
        IntStream.rangeClosed(1, tangents)
                .forEach(at -> addTangent(
                        emitter, (unit.maxMw().at(interval) - unit.minMw().at(interval)) * at / tangents));
        return emitter;
    }

    private void addTangent(Emitter emitter, double atMw) {
        emitter.tangentsMw().add(atMw);
        draft.program()
                .addConstraint(
                        "CO2",
                        emitter.squareTPerH().plus(-2 * emitter.perMw2h() * atMw, emitter.aboveMw()),
                        -emitter.perMw2h() * atMw * atMw,
                        Double.POSITIVE_INFINITY);
    }

    private Stream<Emitter> under(Constraints.Cap cap, Map<Integer, Emitter> byUnit) {
        return cap.units().stream().map(unit -> Objects.requireNonNull(byUnit.get(unit)));
    }

    @Override
    public void finish() {
        for (Constraints.Cap cap : caps) {
            List<Linear> tPerH = emitters.stream()
                    .map(byUnit -> Linear.sum(
                            under(cap, byUnit).map(it -> it.linearTPerH().plus(it.squareTPerH()))))
                    .toList();
            String name = "emission cap " + Wording.quote(cap.id());
            rows.add(Budgets.add(
                    draft,
                    new EnergyAccount(EMITTED, rows.size()),
                    name,
                    tPerH,
                    amount -> "the output that is forced takes the " + name + " " + amount + " t past its max_t"));
        }
    }

    /** A search makes do with its first tangents, as it could not keep any that it added. */
    @Override
    public boolean addReachedLimits(Solution solution) {
        List<Emitter> missed = emitters.stream()
                .flatMap(byUnit -> byUnit.values().stream())
                .filter(it -> !draft.form().has(ProgramForm.Option.TANGENTS) && it.needsTangent(solution))
                .toList();
        missed.forEach(it -> addTangent(it, solution.value(it.aboveMw())));
        return !missed.isEmpty();
    }

    @Override
    public void readVolumes(int offset, Solution solution, IntervalResult volumes) {
        volumes.put(
                T_PER_H,
                Tabulate.doubles(
                        caps,
                        cap -> under(cap, emitters.get(offset))
                                .mapToDouble(it -> solution.value(it.linearTPerH()) + it.exactSquareTPerH(solution))
                                .sum()));
    }

    @Override
    public void listDuals(int offset, List<Constraint> limits, List<Constraint> prices) {
        rows.forEach(byOffset -> limits.add(byOffset.get(offset)));
    }

    @Override
    public void readPrices(int offset, Solution solution, Predicate<Constraint> isOpen, IntervalResult prices) {
        prices.put(PRICE_PER_T, Tabulate.doubles(rows, byOffset -> Math.max(0, -solution.dual(byOffset.get(offset)))));
    }
}
