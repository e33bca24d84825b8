package org.tieline.retail.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.optimization.Solver;
import org.tieline.retail.analysis.RetailCase;
import org.tieline.retail.analysis.RetailResults;
import org.tieline.retail.battery.CustomerBattery;
import org.tieline.retail.battery.OptimalityDoubt;
import org.tieline.series.TimeAxis;
import org.tieline.series.Times;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Status;
import org.tieline.study.result.StudyResult;
import org.tieline.study.result.Table;

/** Puts the result together. */
public final class RetailReport {
    private RetailReport() {}

    public static StudyResult of(RetailResults findings, Solver solver, List<String> notes, List<String> warnings) {
        RetailCase question = findings.question();
        Exhibits exhibits = new Exhibits();
        SavingsComparison comparison = new SavingsComparison(findings, exhibits);
        BillExhibits bills = new BillExhibits(findings, exhibits);
        TimeExhibits times = new TimeExhibits(findings, exhibits);
        RetailChecks checks = new RetailChecks(findings, exhibits.checks());
        Table tariffs = comparison.byTariff();
        comparison.distributions();
        comparison.byCustomer();
        comparison.metrics(bills.firstTariff());
        times.peakDays();
        question.costs().ifPresent(times::calls);
        checks.ofDispatch();
        checks.ofBills(tariffs, bills.monthlyBills(), bills.lines());
        question.costs().map(times::avoidedCosts).ifPresent(checks::ofAllocation);
        times.dispatch();
        List<String> shortcuts = Stream.of(OptimalityDoubt.values())
                .flatMap(it -> warningOf(it, findings).stream())
                .toList();
        return StudyResult.titled("Customer batteries under retail tariffs", exhibits)
                .method(method(question))
                .assumptions(assumptions(question))
                .assumptions(notes)
                .warnings(warnings)
                .warnings(shortcuts)
                .build(
                        shortcuts.isEmpty() ? Status.OPTIMAL : Status.COMPLETE,
                        solver.title() + " planned "
                                + Wording.count(question.calendar().months().size(), "month") + " for "
                                + Wording.count(question.customers().size(), "customer") + " under "
                                + Wording.count(question.tariffs().size(), "tariff") + ".");
    }

    private static Optional<String> warningOf(OptimalityDoubt shortcut, RetailResults findings) {
        List<String> ids = findings.all().stream()
                .filter(it -> it.shortcuts().contains(shortcut))
                .map(it -> it.variant().rates().id())
                .distinct()
                .toList();
        String reason = switch (shortcut) {
            case SHARED_TIERS ->
                " time-of-use periods share the month's tiers. The bills are exact, but batteries plan on a"
                        + " linear approximation of them, and could save slightly more.";
            case TIME_LIMIT ->
                " the search for a plan at negative prices ran out of time. The bills are exact, but batteries"
                        + " could save more, and another run may differ. Raise time_limit_s.";
        };
        return ids.isEmpty() ? Optional.empty() : Optional.of("In " + Wording.list(ids) + reason);
    }

    private static List<String> method(RetailCase question) {
        List<String> method = new ArrayList<>();
        method.add("Each load is a customer with a battery. For each calendar month a linear program finds the dispatch"
                + " with the least bill and wear (Lavin 2021, chapter 2, appendix B). Among equally cheap"
                + " plans the battery charges early and discharges late. The bills are then worked out from"
                + " the metered load.");
        method.add(
                question.perfectForesight()
                        ? "Batteries know the month's load in advance, so real savings are lower."
                        : "Batteries plan on a forecast that takes each day to be as the last working day,"
                                + " or the last day off. They"
                                + " keep to that plan, and the actual load is billed.");
        if (question.costs().isPresent()) {
            method.add("The avoided cost is the change in the load times the system's marginal cost in each interval."
                    + " Yearly costs of capacity and wires lie on the hours of highest load. The cost shift is"
                    + " the bill savings less the avoided cost.");
        }
        question.design()
                .ifPresent(design -> method.add("Each tariff is run again with a " + design.label() + " of "
                        + Numbers.brief(design.perKwh()) + " per kWh in "
                        + Wording.count(question.calls().size(), "call")
                        + ", placed with hindsight where they hold the most avoided cost."
                        + (design.rebate()
                                ? " The baseline is the customer's load without a battery."
                                : design.revenueNeutral()
                                        ? " A discount on all other energy hands the revenue back."
                                        : " No other rate is lowered, so bills rise.")));
        method.add("The break-even cost is the yearly bill savings times " + Numbers.brief(question.annuity())
                + ", their present value over the battery's life, for each kWh of its capacity. It leaves out"
                + " wear, upkeep and taxes.");
        return method;
    }

    private static List<String> assumptions(RetailCase question) {
        TimeAxis axis = question.calendar().axis();
        CustomerBattery battery = question.customers().get(0).battery();
        return List.of(
                "The study runs from " + axis.label(0) + " to " + axis.label(axis.count())
                        + ". Tariffs follow the clock and the calendar of the zone "
                        + axis.start().getZone()
                        + ". Saturdays, Sundays and the holidays that are listed count as weekend days.",
                "Demand is the mean over " + Times.describe(axis.step()) + ", unless a tariff has a longer window.",
                "Each month's plan begins and ends at the minimum charge. "
                        + (battery.exports()
                                ? "Batteries may export."
                                : "No battery discharges more than its customer's load."),
                "Customers do not change their own load, and batteries are too small to move prices or the system's"
                        + " peak hours.",
                "The headline results are for all customers under the first tariff, over the whole study.");
    }
}
