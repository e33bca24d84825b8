package org.tieline.retail.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.tieline.optimization.Solver;
import org.tieline.retail.battery.BatteryOperation;
import org.tieline.retail.battery.Operator;
import org.tieline.retail.battery.Persistence;
import org.tieline.retail.billing.Rates;
import org.tieline.study.Parallel;
import org.tieline.study.RunOptions;

/**
 * Every customer under every variant of every tariff.
 *
 * @param outcomes by variant and then by customer. A tariff as it stands is followed by the same with peak pricing
 * @param drawKw what each battery draws, for the variants of the first tariff
 */
public record RetailResults(RetailCase question, List<List<CustomerResult>> outcomes, List<List<double[]>> drawKw) {
    private record Run(CustomerResult outcome, double[] drawKw) {}

    public static RetailResults of(RetailCase question, Solver solver, RunOptions options) {
        List<Customer> customers = question.customers();
        List<List<TariffVariant>> variants =
                question.tariffs().stream().map(it -> variants(it, question)).toList();
        int each = variants.get(0).size();
        List<List<CustomerResult>> outcomes = Stream.<List<CustomerResult>>generate(ArrayList::new)
                .limit((long) each * variants.size())
                .toList();
        List<List<double[]>> drawKw =
                Stream.<List<double[]>>generate(ArrayList::new).limit(each).toList();
        long count = (long) variants.size() * customers.size();
        AtomicInteger done = new AtomicInteger();
        Parallel.inOrder(
                count,
                options.threads(),
                task -> run(
                        question,
                        customers.get((int) (task % customers.size())),
                        variants.get((int) (task / customers.size())),
                        solver,
                        options),
                runs -> {
                    int tariff = done.get() / customers.size();
                    for (int variant = 0; variant < each; variant++) {
                        outcomes.get(tariff * each + variant)
                                .add(runs.get(variant).outcome());
                        if (tariff == 0) {
                            drawKw.get(variant).add(runs.get(variant).drawKw());
                        }
                    }
                    options.progress().report(done.incrementAndGet(), count);
                    return true;
                });
        return new RetailResults(question, outcomes, drawKw);
    }

    private static List<TariffVariant> variants(Rates tariff, RetailCase question) {
        List<TariffVariant> variants = new ArrayList<>(List.of(new TariffVariant(tariff, TariffVariant.UNCHANGED, 0)));
        question.design().ifPresent(it -> variants.add(it.applyTo(tariff, question.calls(), question.customers())));
        return variants;
    }

    private static List<Run> run(
            RetailCase question, Customer customer, List<TariffVariant> variants, Solver solver, RunOptions options) {
        double[] expectedKw = question.perfectForesight()
                ? customer.loadKw()
                : Persistence.forecast(
                        customer.loadKw(),
                        question.calendar(),
                        variants.get(0).rates().daysOff());
        List<Run> runs = new ArrayList<>();
        try (Operator operator = new Operator(
                customer.battery(), customer.loadKw(), expectedKw, solver, question.timeLimitS(), options.progress())) {
            for (TariffVariant variant : variants) {
                BatteryOperation operation = operator.run(variant.rates());
                runs.add(new Run(CustomerResult.of(customer, variant, operation), operation.drawKw()));
            }
        }
        return runs;
    }

    public List<CustomerResult> all() {
        return outcomes.stream().flatMap(List::stream).toList();
    }

    /** The same customer under the same tariff as it stands, for a row of {@link #all}. */
    public CustomerResult unchanged(int row) {
        int variant = row / question.customers().size();
        return outcomes.get(variant - variant % drawKw.size())
                .get(row % question.customers().size());
    }
}
