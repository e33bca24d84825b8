package org.tieline.clearing.report;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.clearing.checks.Checks;
import org.tieline.clearing.checks.MarketChecks;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Quantity;
import org.tieline.study.result.Check;
import org.tieline.study.result.Column;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** Checks of totals, each side of which is reached by its own route. They are live formulas in a workbook. */
final class Reconciliations {
    private static final double HALF_A_CENT = 0.005;

    /** What sums of millions of terms lose to rounding, as a share of their size. */
    private static final double ROUNDING = 1e-12;

    private final ClearedMarket cleared;
    private final Ledger ledger;
    private final ReportDraft report;
    private final MarketMetrics metrics;

    Reconciliations(ReportDraft report) {
        this.report = report;
        this.cleared = report.cleared();
        this.ledger = report.ledger();
        this.metrics = report.metrics();
    }

    /**
     * @param carriedReserveCost the cost of reserve that an earlier stage bought and the last did not
     * @param services what loads are charged beside energy
     */
    List<Check> all(double carriedReserveCost, Optional<Formula> services) {
        Table loads = report.table("load_totals");

        double tolerance = moneyTolerance();
        Formula rents = report.table("line_totals").sum("congestion_rent");
        Formula receipts = report.sumOfSellers("receipts");
        StageResult outcome = ledger.outcome();
        double objective = Aggregate.sum(
                        outcome.axis().count(),
                        t -> ledger.weight(t) * outcome.get(Quantity.OBJECTIVE).get(t, 0))
                + carriedReserveCost;
        // A volume that is moved to its bound by the tolerance moves its cost with it.
        double costTolerance =
                tolerance + Market.VOLUME_TOLERANCE_MW * ledger.total(1, (t, i) -> dearestPerMwh(outcome, t));
        return List.of(
                energy(),
                new Check(
                        "money_balance",
                        "What loads pay for energy, less what generators and storage receive for it, equals the rent"
                                + " on all lines.",
                        Units.MONEY,
                        metrics.get("congestion_rent"),
                        rents,
                        tolerance),
                new Check(
                        "books_balance",
                        "All bills together equal all receipts, plus what the operator keeps.",
                        Units.MONEY,
                        loads.rowCount() == 0 ? services.orElse(Formula.of(0)) : loads.sum("bill"),
                        metrics.plus(receipts.plus(rents), MarketMetrics.Role.SURPLUS),
                        tolerance),
                new Check(
                        "cost_reconciles",
                        "The cost items, less the value of accepted bids and reserve, equal the solver's objective.",
                        Units.MONEY,
                        metrics.minus(metrics.get("total_cost"), MarketMetrics.Role.VALUE),
                        Formula.of(objective),
                        costTolerance));
    }

    private Check energy() {
        Table intervals = report.table("intervals");
        Column.OfNumber hours = intervals.numbers("counted_hours");
        Formula supply = new Formula.WeightedTotal(report.table("dispatch"), intervals, hours);
        if (report.has("storage_dispatch")) {
            supply = supply.plus(new Formula.WeightedTotal(report.table("storage_dispatch"), intervals, hours));
        }
        return new Check(
                "energy_balance",
                "Generation and net storage output, summed over the intervals, equal the energy that loads are billed"
                        + " for, lost or spilled.",
                Units.MWH,
                supply,
                metrics.plus(report.table("load_totals").sum("energy_mwh"), MarketMetrics.Role.SINK),
                Checks.TOLERANCE_MW * intervals.sum("counted_hours").value());
    }

    /** Half a cent, plus the worth of any mismatch of supply and demand that the volume tolerance has left. */
    private double moneyTolerance() {
        double tolerance = HALF_A_CENT
                + ROUNDING
                        * (Math.abs(metrics.get("load_payment").value())
                                + Math.abs(metrics.get("total_cost").value()));
        double dearest = cleared.outcomes().stream()
                .flatMapToDouble(it -> IntStream.range(0, it.axis().count()).mapToDouble(t -> dearestPerMwh(it, t)))
                .max()
                .orElse(0);
        for (StageResult outcome : cleared.outcomes()) {
            IntFunction<double[]> imbalancesMw = MarketChecks.imbalancesMw(outcome);
            tolerance += 2
                    * dearest
                    * new Ledger(outcome, cleared.weight()).total(1, (t, i) -> mismatchMw(imbalancesMw.apply(t)));
        }
        return tolerance;
    }

    private static double mismatchMw(double[] imbalancesMw) {
        double sumMw = 0;
        for (double mw : imbalancesMw) {
            sumMw += Math.abs(mw) > 1e-9 ? Math.abs(mw) : 0;
        }
        return Math.min(Checks.TOLERANCE_MW, sumMw);
    }

    private static double dearestPerMwh(StageResult outcome, int interval) {
        double dearest = 0;
        for (double price : outcome.uncappedPricesPerMwh().row(interval)) {
            dearest = Math.abs(price) > dearest && Double.isFinite(price) ? Math.abs(price) : dearest;
        }
        return dearest;
    }
}
