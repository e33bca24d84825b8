package org.tieline.clearing.features.generators;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.base.Numbers;
import org.tieline.base.Tabulate;
import org.tieline.clearing.checks.Checks;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.MarketFeature;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramPart;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Rules;
import org.tieline.clearing.market.SystemState;
import org.tieline.clearing.market.Window;
import org.tieline.clearing.report.GroupTables;
import org.tieline.clearing.report.MarketMetrics;
import org.tieline.clearing.report.ReportDraft;
import org.tieline.grid.Attached;
import org.tieline.grid.CommitmentStatus;
import org.tieline.grid.Unit;
import org.tieline.optimization.Variable;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** Generators, with their offers, commitment, ramps and budgets. */
public final class GeneratorFeature implements MarketFeature {

    /** All units of a window. */
    public record Fleet(List<GeneratorPart> units) implements ProgramPart {
        @Override
        public List<List<Variable>> decisions() {
            return units.stream()
                    .map(part -> part.status().decisions())
                    .filter(list -> !list.isEmpty())
                    .toList();
        }
    }

    @Override
    public ProgramPart addTo(ProgramDraft draft, MonitoredFlowgates watchlist) {
        return new Fleet(Tabulate.list(draft.market().units().size(), unit -> new GeneratorPart(draft, unit)));
    }

    @Override
    public List<SystemState.Carried> state() {
        return List.of(UnitState.STATUS_H, UnitState.OUTPUT_MW, GeneratorPart.BUDGET.mwh());
    }

    @Override
    public boolean canBeEased(Market market) {
        return market.units().stream().anyMatch(unit -> unit.budget().limits());
    }

    @Override
    public void derive(SystemState before, int interval, IntervalResult volumes) {
        double[] statusH = before.get(UnitState.STATUS_H);
        double[] changes = new double[statusH.length];
        double[] costs = new double[statusH.length];
        double[] fuel = new double[statusH.length];
        for (int unit = 0; unit < statusH.length; unit++) {
            if (!Double.isNaN(statusH[unit]) && volumes.isOn(unit) != statusH[unit] > 0) {
                Unit changed = volumes.market().units().get(unit);
                boolean starts = volumes.isOn(unit);
                changes[unit] = starts ? 1 : -1;
                costs[unit] = starts
                        ? volumes.market().startCost(changed, interval, -statusH[unit])
                        : changed.dynamics().shutDownCost();
                fuel[unit] = starts ? changed.dynamics().start(-statusH[unit]).fuel() : 0;
            }
        }
        volumes.put(UnitState.CHANGE, changes).put(UnitState.CHANGE_COST, costs).put(UnitState.START_FUEL, fuel);
    }

    @Override
    public void settle(Window window, StageResult outcome, SolverSettings effort) {
        LostOpportunity.record(window, outcome, effort);
    }

    @Override
    public void inject(StageResult outcome, int interval, double[] netMw) {
        Attached.inject(outcome.market().units(), outcome.outputMw().row(interval), 1, netMw);
    }

    @Override
    public void check(StageResult outcome, Checks checks) {
        new GeneratorChecks(outcome).checkIntervals(checks);
    }

    @Override
    public void checkOverTime(ClearedMarket cleared, Checks checks) {
        new GeneratorChecks(cleared.physical()).checkOverTime(cleared, checks);
    }

    @Override
    public void addCosts(ReportDraft report) {
        Table generators = report.table("generator_totals");
        report.metrics()
                .add(MarketMetrics.Role.COST, "production_cost", "Production cost", generators.sum("production_cost"));
        if (report.cleared().commits()) {
            report.metrics()
                    .add(MarketMetrics.Role.COST, "start_cost", "Start and stop cost", generators.sum("start_cost"));
        }
        report.metrics().add(MarketMetrics.Role.COST, "carbon_cost", "Carbon tax", generators.sum("carbon_cost"));
    }

    @Override
    public void addTables(ReportDraft report) {
        StageResult outcome = report.outcome();
        List<Unit> units = report.grid().units();
        report.addForEachStage(report.overTime("dispatch", "Dispatch")
                .about("The output of each generator.")
                .wide(Attached.ids(units), Units.MW, outcome.outputMw()));
        if (units.stream().anyMatch(unit -> !unit.fuel().isEmpty())) {
            report.addForEachStage(byFuel(
                    report,
                    "fuel_dispatch",
                    "Dispatch by fuel",
                    "The output of all generators of each fuel.",
                    unit -> true,
                    outcome.outputMw()));
        }
        if (report.cleared().commits()) {
            report.addForEachStage(report.overTime("commitment", "Commitment")
                    .about("1 where a generator is on, and 0 where it is off.")
                    .wide(Attached.ids(units), "on", (t, i) -> outcome.isOn(t, i) ? 1 : 0));
            report.add(byFuel(
                    report,
                    "committed_capacity",
                    "Committed capacity",
                    "The available capacity of the generators that are on, without renewables.",
                    unit -> !unit.renewable(),
                    (t, i) -> outcome.isOn(t, i) ? units.get(i).maxMw().at(t) : 0));
        }
    }

    /** Fuels in order of their mean offer, so that a stacked chart has base load at the bottom. */
    private static Table byFuel(
            ReportDraft report, String name, String title, String description, Predicate<Unit> chosen, Table.Cells mw) {
        List<Unit> units = report.grid().units();
        Map<String, List<Integer>> unitsByFuel = IntStream.range(0, units.size())
                .boxed()
                .filter(i -> chosen.test(units.get(i)))
                .collect(Collectors.groupingBy(i -> units.get(i).fuel(), TreeMap::new, Collectors.toList()));
        List<Map.Entry<String, List<Integer>>> fuels = new ArrayList<>(unitsByFuel.entrySet());
        fuels.sort(Comparator.comparingDouble(fuel -> fuel.getValue().stream()
                .map(units::get)
                .mapToDouble(unit -> report.ledger()
                        .market()
                        .offerPerMwh(unit, 0, unit.minMw().at(0), 1))
                .average()
                .orElse(0)));
        return Table.named(name, title, report.outcome().axis())
                .about(description)
                .wide(
                        fuels.stream()
                                .map(fuel -> fuel.getKey().isEmpty() ? GroupTables.NO_FUEL : fuel.getKey())
                                .toList(),
                        Units.MW,
                        (t, fuel) -> Aggregate.sum(fuels.get(fuel).getValue(), i -> mw.get(t, i)));
    }

    @Override
    public List<String> assumptions(ClearedMarket cleared, String currency) {
        List<String> all = new ArrayList<>();
        Rules rules = cleared.market().rules();

        List<Unit> units = cleared.market().units();
        if (!cleared.commits()) {
            all.add("Every generator that is available runs, at no less than its minimum. Start costs and minimum"
                    + " times play no part"
                    + (units.stream().anyMatch(unit -> unit.dynamics().hasRamps())
                            ? ", but ramp limits hold."
                            : ", and output may change at any rate."));
        } else if (IntStream.range(0, units.size())
                .anyMatch(unit -> units.get(unit).duty().apply(0) == CommitmentStatus.FREE
                        && Double.isNaN(units.get(unit).dynamics().initialStatusH()))) {
            all.add("A generator without an initial status begins on or off as suits the market, at no cost.");
        }
        all.add((cleared.physical().stage().unitsSeen().isPresent()
                        ? "Only generators fail"
                        : "Nothing fails unexpectedly")
                + (cleared.hasReserves() ? ", and reserves are held but never called." : ", and no reserve is held."));
        all.add(
                !rules.carbon().isUniform()
                        ? "Generators pay the carbon price of their zone and time, and add that to their offers."
                        : rules.carbon().perT().isZero()
                                ? "CO2 has no price."
                                : "Generators pay "
                                        + Numbers.brief(rules.carbon().perT().at(0)) + " " + currency
                                        + "/t of CO2 and add that to their offers.");

        return all;
    }
}
