package org.tieline.clearing.features.reserves;

import java.util.List;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.clearing.checks.Checks;
import org.tieline.clearing.checks.WorstDeviation;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.MarketFeature;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramPart;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Reserves;
import org.tieline.clearing.report.MarketMetrics;
import org.tieline.clearing.report.ReportDraft;
import org.tieline.clearing.wording.Occurrences;
import org.tieline.study.result.Table;

/** Reserves, which generators and stores hold for requirements. */
public final class ReserveFeature implements MarketFeature {

    @Override
    public boolean appliesTo(Market market) {
        return !market.reserves().requirements().isEmpty();
    }

    @Override
    public ProgramPart addTo(ProgramDraft draft, MonitoredFlowgates watchlist) {
        return new RequirementPart(draft);
    }

    @Override
    public void check(StageResult outcome, Checks checks) {
        WorstDeviation unmetMw = checks.ofMw(
                "reserves_met", "Awards, import headroom and the reported shortfall cover every reserve minimum.");
        IntStream.range(0, outcome.axis().count()).forEach(interval -> checkRequirements(outcome, interval, unmetMw));
    }

    private static void checkRequirements(StageResult outcome, int interval, WorstDeviation unmetMw) {
        Market market = outcome.market();
        double[] flowsMw = outcome.flowsMw().row(interval);
        for (int index = 0; index < market.reserves().requirements().size(); index++) {
            Reserves.Requirement requirement = market.reserves().requirements().get(index);
            double coveredMw = Aggregate.sum(
                            requirement.offers(),
                            offer -> outcome.get(ReserveQuantities.AWARD_MW).get(interval, offer))
                    + requirement
                            .imports()
                            .map(it -> it.apply(interval))
                            .map(gate -> gate.maxMw() - gate.flowMw(flowsMw))
                            .orElse(0.0)
                    + outcome.get(ReserveQuantities.SHORT_MW).get(interval, index);
            unmetMw.see(
                    requirement.product().bought()
                            ? Math.max(0, requirement.minimumMw().at(interval) - coveredMw)
                            : 0);
        }
    }

    @Override
    public void addCosts(ReportDraft report) {
        Table totals = new ReserveTables(report.ledger()).totals();
        report.addForEachStage(totals);
        report.metrics()
                .add(
                        MarketMetrics.Role.COST,
                        "reserve_cost",
                        "Reserve cost as offered",
                        report.sumOfSellers("reserve_cost"));
        report.metrics()
                .add(
                        MarketMetrics.Role.COST,
                        "reserve_shortage_cost",
                        "Cost of reserve shortfall",
                        totals.sum("shortage_cost"));
        report.metrics()
                .add(
                        MarketMetrics.Role.VALUE,
                        "reserve_value",
                        "Value of reserve beyond minimums",
                        totals.sum("curve_value"));
    }

    @Override
    public void addTables(ReportDraft report) {
        for (Table table : new ReserveTables(report.ledger()).overTime()) {
            if (List.of("reserve_prices", "reserve_awards").contains(table.name())) {
                report.addForEachStage(table);
            } else {
                report.add(table);
            }
        }
    }

    @Override
    public List<String> warnings(ClearedMarket cleared) {
        List<String> ids = cleared.market().reserves().requirements().stream()
                .map(Reserves.Requirement::id)
                .toList();
        return Occurrences.ofEachStage(cleared)
                .flatMap(it -> Occurrences.naming(
                        "Reserve falls short" + it.inStage() + " by " + it.totalMwh(ReserveQuantities.SHORT_MW)
                                + " in all, of these requirements",
                        it.where(ReserveQuantities.SHORT_MW, ids, mw -> mw > 0)))
                .toList();
    }
}
