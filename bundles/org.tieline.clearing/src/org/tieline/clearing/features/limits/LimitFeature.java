package org.tieline.clearing.features.limits;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.clearing.checks.Checks;
import org.tieline.clearing.checks.WorstDeviation;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.MarketFeature;
import org.tieline.clearing.features.budgets.Budgets;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.clearing.features.storage.StoragePart;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramPart;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.SystemState;
import org.tieline.clearing.report.Ledger;
import org.tieline.clearing.report.MarketMetrics;
import org.tieline.clearing.report.ReportDraft;
import org.tieline.clearing.wording.Occurrences;
import org.tieline.grid.SumLimit;
import org.tieline.study.result.Column;
import org.tieline.study.result.Matrix;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** Limits on weighted sums of flows, outputs, storage and loads, in each interval or over periods. */
public final class LimitFeature implements MarketFeature {
    private static final String PRICED_WITH_ROOM = "These limits have a shadow price in a period that ends with room"
            + " to spare. That price is the value in a plan that did not come true, and may distort the prices of"
            + " energy";

    private static List<SumLimit> limits(Market market) {
        return market.grid().constraints().limits();
    }

    @Override
    public boolean appliesTo(Market market) {
        return !limits(market).isEmpty();
    }

    @Override
    public ProgramPart addTo(ProgramDraft draft, MonitoredFlowgates watchlist) {
        return new LimitPart(draft);
    }

    @Override
    public List<SystemState.Carried> state() {
        return List.of(LimitPart.PERIOD.mwh());
    }

    @Override
    public void check(StageResult outcome, Checks checks) {
        check(outcome, checks, false);
    }

    @Override
    public void checkOverTime(ClearedMarket cleared, Checks checks) {
        check(cleared.physical(), checks, true);
    }

    /** Sums each limit again from the reported volumes. */
    private static void check(StageResult outcome, Checks checks, boolean overPeriods) {
        double hours = overPeriods ? outcome.axis().stepHours() : 1;
        for (int index = 0; index < limits(outcome.market()).size(); index++) {
            SumLimit limit = limits(outcome.market()).get(index);
            if (limit.isOverPeriods() != overPeriods) {
                continue;
            }
            WorstDeviation worst = overPeriods
                    ? checks.of(
                            "period_limits",
                            "Each limit over a period is met, or missed by what it reports.",
                            "MWh",
                            Checks.TOLERANCE_MW * Math.max(1, hours))
                    : checks.ofMw(
                            "limits", "Each limit on a sum is met in every interval, or missed by what it reports.");
            double sum = 0;
            for (int interval = 0; interval < outcome.axis().count(); interval++) {
                sum = (limit.periods().startsAt(interval) ? 0 : sum) + hours * sumMw(outcome, limit, interval);
                if (limit.periods().endOf(interval) == interval + 1) {
                    double outside = Math.max(
                            0,
                            Math.max(
                                    limit.min().at(interval) - sum,
                                    sum - limit.max().at(interval)));
                    worst.see(outside
                            - (limit.isHard()
                                    ? 0
                                    : hours * outcome.get(LimitPart.MISSED_MW).get(interval, index)));
                }
            }
        }
    }

    private static double sumMw(StageResult outcome, SumLimit limit, int interval) {
        ToDoubleBiFunction<Map<Integer, Double>, Matrix> weighted =
                (factors, mw) -> Aggregate.sum(factors.entrySet(), it -> it.getValue() * mw.get(interval, it.getKey()));
        return limit.gate().flowMw(branch -> outcome.flowsMw().get(interval, branch))
                + weighted.applyAsDouble(limit.units(), outcome.outputMw())
                + weighted.applyAsDouble(limit.stores(), outcome.get(StoragePart.NET_MW))
                + weighted.applyAsDouble(limit.loads(), outcome.servedMw());
    }

    @Override
    public void addCosts(ReportDraft report) {
        StageResult outcome = report.outcome();
        List<SumLimit> limits = limits(outcome.market());
        Ledger ledger = report.ledger();
        int count = limits.size();
        Matrix shadows = outcome.get(LimitPart.SHADOW_PER_MWH);
        IntToDoubleFunction missedMwh = ledger.totals(count, outcome.get(LimitPart.MISSED_MW));
        Table totals = Table.named("limit_totals", "Limit totals", count)
                .about("Each limit over the study. Its shadow price is what one more MWh of room would save.")
                .text("limit", "Limit", i -> limits.get(i).id())
                .add(Column.number("sum_mwh", "Sum", Units.MWH, ledger.totals(count, outcome.get(LimitPart.SUM_MW))))
                .add(Column.number(
                        "binding_h",
                        "Binding",
                        Units.HOURS,
                        ledger.totals(count, (t, i) -> shadows.get(t, i) == 0 ? 0 : 1)))
                .add(Column.number(
                        "mean_shadow_price_per_mwh",
                        "Mean shadow price",
                        Units.PRICE,
                        ledger.means(count, (t, i) -> Math.abs(shadows.get(t, i)))))
                .add(Column.number("missed_mwh", "Missed", Units.MWH, missedMwh))
                .total(
                        "penalty_cost",
                        "Penalty",
                        Units.MONEY,
                        i -> limits.get(i).isHard() ? 0 : limits.get(i).penaltyPerMwh() * missedMwh.applyAsDouble(i))
                .build();
        report.add(totals);
        if (!limits.stream().allMatch(SumLimit::isHard)) {
            report.metrics()
                    .add(MarketMetrics.Role.COST, "penalty_cost", "Penalties of limits", totals.sum("penalty_cost"));
        }
    }

    @Override
    public void addTables(ReportDraft report) {
        StageResult outcome = report.outcome();
        List<String> ids = limits(outcome.market()).stream().map(SumLimit::id).toList();
        report.add(Table.named("limit_values", "Sums of limits", outcome.axis())
                .about("The weighted sum of each limit.")
                .wide(ids, Units.MW, outcome.get(LimitPart.SUM_MW)));
        report.addForEachStage(Table.named("limit_prices", "Shadow prices of limits", outcome.axis())
                .about("What one more MWh of room in each limit would save.")
                .wide(
                        ids,
                        Units.PRICE,
                        (t, i) -> Math.abs(outcome.get(LimitPart.SHADOW_PER_MWH).get(t, i))));
    }

    @Override
    public List<String> warnings(ClearedMarket cleared) {
        List<String> ids = limits(cleared.market()).stream().map(SumLimit::id).toList();
        Occurrences last = new Occurrences(cleared, cleared.physical());
        return Stream.concat(
                        Occurrences.naming(
                                PRICED_WITH_ROOM,
                                IntStream.range(0, ids.size())
                                        .filter(index -> isPricedWithRoom(cleared.physical(), index))
                                        .mapToObj(ids::get)
                                        .toList()),
                        Occurrences.naming(
                                "These limits are missed, by " + last.totalMwh(LimitPart.MISSED_MW)
                                        + " in all, at their penalties",
                                last.where(LimitPart.MISSED_MW, ids, mw -> mw > 0)))
                .toList();
    }

    private static boolean isPricedWithRoom(StageResult outcome, int index) {
        SumLimit limit = limits(outcome.market()).get(index);
        return limit.isOverPeriods()
                && limit.periods().starts().stream().anyMatch(start -> {
                    int end = Math.min(outcome.axis().count(), limit.periods().endOf(start));
                    double mwh = outcome.axis().stepHours()
                            * IntStream.range(start, end)
                                    .mapToDouble(
                                            t -> outcome.get(LimitPart.SUM_MW).get(t, index))
                                    .sum();
                    double roomMwh = Math.min(
                            limit.max().at(start) - mwh, mwh - limit.min().at(start));
                    return roomMwh > Checks.TOLERANCE_MW + Budgets.NOTABLE_ROOM_SHARE * Math.abs(mwh)
                            && IntStream.range(start, end)
                                    .anyMatch(t -> outcome.get(LimitPart.SHADOW_PER_MWH)
                                                    .get(t, index)
                                            != 0);
                });
    }
}
