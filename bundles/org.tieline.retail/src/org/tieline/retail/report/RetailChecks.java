package org.tieline.retail.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tieline.base.Aggregate;
import org.tieline.retail.analysis.CustomerResult;
import org.tieline.retail.analysis.PeakDesign;
import org.tieline.retail.analysis.RetailCase;
import org.tieline.retail.analysis.RetailResults;
import org.tieline.retail.billing.Bill;
import org.tieline.study.result.Check;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Table;

/** Tests of a result that use nothing of the solver but the batteries' flows. */
final class RetailChecks {
    private static final double CENT = 0.01;
    private static final double ROUNDING = 1e-8;

    private final RetailResults findings;
    private final RetailCase question;
    private final List<CustomerResult> all;
    private final List<Check> checks;
    private final double moneyTolerance;

    RetailChecks(RetailResults findings, List<Check> checks) {
        this.findings = findings;
        this.question = findings.question();
        this.all = findings.all();
        this.checks = checks;
        this.moneyTolerance = CENT + ROUNDING * worst(it -> Math.abs(Bill.total(it.before())));
    }

    private double worst(ToDoubleFunction<CustomerResult> deviation) {
        return Aggregate.worst(all, deviation);
    }

    void ofDispatch() {
        checks.add(Check.ofWorst(
                "battery_limits",
                "Every battery keeps to its power, its capacity, its minimum charge and any ban on exports.",
                "share",
                worst(it -> it.breachKw() == 0
                        ? 0
                        : it.breachKw() / it.customer().battery().kw()),
                1e-5));
        checks.add(Check.ofWorst(
                "plans_match_bills",
                "The least cost that the solver finds for a month is the bill and the wear of its plan, worked out"
                        + " apart.",
                "¤",
                worst(CustomerResult::costError),
                moneyTolerance));
        if (question.perfectForesight()) {
            checks.add(Check.ofWorst(
                    "no_bill_rises",
                    "With perfect foresight no battery raises a bill.",
                    "¤",
                    worst(it -> -it.savings()),
                    moneyTolerance));
        }
        if (question.design().filter(PeakDesign::revenueNeutral).isPresent()) {
            checks.add(Check.ofWorst(
                    "revenue_neutral",
                    "Without batteries, the customers together pay the same with peak pricing as without it.",
                    "¤",
                    Aggregate.worst(question.tariffs().size(), it -> Math.abs(revenue(2 * it + 1) - revenue(2 * it))),
                    moneyTolerance));
        }
    }

    private double revenue(int variant) {
        return Aggregate.sum(findings.outcomes().get(variant), it -> Bill.total(it.before()));
    }

    void ofBills(Table tariffs, Table monthly, Table lines) {
        Formula both = tariffs.sum("bill_before").plus(tariffs.sum("bill_after"));
        checks.add(new Check(
                "lines_sum_to_bills",
                "The lines of all bills, with and without batteries, sum to the totals of the tariffs.",
                "¤",
                lines.sum("amount_before").plus(lines.sum("amount_after")),
                both,
                moneyTolerance));
        checks.add(new Check(
                "months_sum_to_bills", "So do the monthly bills.", "¤", monthly.sum("bill"), both, moneyTolerance));
    }

    void ofAllocation(Table avoided) {
        question.allocatedPerKw().forEach((part, perKw) -> {
            if (perKw > 0) {
                checks.add(new Check(
                        part.key() + "_allocated",
                        "A kW less in every interval avoids the whole yearly cost of " + part.key()
                                + ", for the length of the study.",
                        "¤/kW",
                        avoided.sum(part.key()).times(question.calendar().hours() / 1000),
                        Formula.of(perKw),
                        ROUNDING * perKw));
            }
        });
    }
}
