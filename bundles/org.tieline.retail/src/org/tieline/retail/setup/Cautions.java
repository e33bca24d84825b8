package org.tieline.retail.setup;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.model.grid.Grid;
import org.tieline.retail.analysis.Customer;
import org.tieline.retail.analysis.RetailCase;
import org.tieline.retail.billing.BillItem;
import org.tieline.retail.billing.BillingMonth;
import org.tieline.retail.settings.RetailStudy;
import org.tieline.retail.settings.Tariff;

/** Says where the study departs from what the model holds, or rests on less than it should. */
record Cautions(RetailStudy study, RetailCase question, Consumer<String> warnings) {
    private static final double ROUNDING = 1e-12;

    private void tell(boolean applies, String warning) {
        if (applies) {
            warnings.accept(warning);
        }
    }

    private List<String> customers(Predicate<Customer> test) {
        return question.customers().stream().filter(test).map(Customer::id).toList();
    }

    void ofCustomers(Grid grid, List<Tariff> tariffs) {
        tell(
                grid.getStorage().stream().anyMatch(it -> it.isInService()),
                "The grid's storage belongs to no customer. Their batteries follow from battery_share and"
                        + " battery_hours.");
        List<String> exporting = customers(it -> DoubleStream.of(it.loadKw()).anyMatch(kw -> kw < 0));
        tell(
                !exporting.isEmpty() || study.isExport(),
                "Exports are credited at the full energy rate, whatever the tariff's rules for them."
                        + (exporting.isEmpty() ? "" : " These loads fall below 0: " + Wording.list(exporting) + "."));
        for (Tariff tariff : tariffs) {
            double leastKw = Objects.requireNonNullElse(tariff.getLeastPeakKw(), 0.0);
            double mostKw = Objects.requireNonNullElse(tariff.getMostPeakKw(), Double.POSITIVE_INFINITY);
            List<String> outside = customers(it -> it.peakKw() < leastKw || it.peakKw() > mostKw);
            tell(
                    !outside.isEmpty(),
                    "The tariff " + Wording.quote(tariff.getId()) + " is meant for peaks from " + Numbers.brief(leastKw)
                            + (Double.isFinite(mostKw) ? " to " + Numbers.brief(mostKw) : "") + " kW. It is applied to "
                            + Wording.list(outside) + " all the same. Loads are read as MW.");
        }
    }

    void ofPeriod() {
        tell(
                question.calendar().axis().start().getZone().getId().equals("UTC"),
                "The model's time zone is UTC, so the tariffs' hours and months are too. That is right for local times"
                        + " that have no offset. If the series are in UTC or have offsets, set the model's time_zone"
                        + " to the customers', or add --read time_zone=ZONE to a folder of tables.");
        List<BillingMonth> months = question.calendar().months();
        List<String> parts = months.stream()
                .filter(it -> !it.isWhole())
                .map(it -> it.name().toString())
                .toList();
        tell(
                !parts.isEmpty(),
                "The study covers only part of " + String.join(" and ", parts) + " in the zone "
                        + question.calendar().axis().start().getZone()
                        + (study.isProrate()
                                ? ". Monthly charges, demand charges and tiers are prorated."
                                : ". Monthly and demand charges are paid in full, and the break-even cost takes"
                                        + " the savings of a part for those of a whole month, unless prorate is set."));
        tell(
                months.size() % 12 != 0,
                "The study has " + Wording.count(months.size(), "billing month")
                        + ". The break-even cost takes their savings as typical of a year.");
    }

    void ofCosts(double years) {
        if (question.costs().isEmpty()) {
            warnings.accept(
                    "No avoided costs are given, so only bills are worked out, and no critical peaks are placed."
                            + " Set energy_price_per_mwh or price_study, and the costs per kW-year.");
            return;
        }
        boolean cleared = !RatesSetup.isBlank(study.getPriceStudy());
        boolean given = study.getEnergyPricePerMwh() != null || study.getEnergyPricePerMwhSeries() != null;
        tell(!cleared && !given, "Energy has no price, so the avoided costs leave out energy and losses.");
        tell(cleared && given, "energy_price_per_mwh has no effect, since price_study gives the prices.");
        boolean emits = study.getMarginalCo2TPerMwh() != 0 || study.getMarginalCo2TPerMwhSeries() != null;
        tell(
                emits != study.getCo2PricePerT() > 0,
                "CO2 counts only with both marginal_co2_t_per_mwh and co2_price_per_t.");
        tell(
                cleared && emits,
                "A carbon price in the market design is already in the cleared prices. co2_price_per_t comes on top.");
        ofPeaks(years);
        ofCalls(question.costs().orElseThrow().totalPerMwh());
        tell(
                question.design().isPresent()
                        && question.tariffs().stream()
                                .flatMap(it -> it.adders().stream())
                                .anyMatch(it -> it.item() == BillItem.CRITICAL_PEAK),
                "A tariff has critical peak terms of its own. The study's peak pricing comes on top of them.");
    }

    private void ofCalls(double[] perMwh) {
        double least = DoubleStream.of(perMwh).min().orElseThrow();
        long arbitrary = question.calls().stream()
                .filter(call -> call.intervals().allMatch(it -> perMwh[it] <= least + ROUNDING * Math.abs(least)))
                .count();
        tell(
                arbitrary > 0,
                "The avoided costs have no peak for " + Wording.count(arbitrary, "critical peak call")
                        + ", whose timing and results are therefore arbitrary. Give energy_price_per_mwh a series, or"
                        + " lower peak_calls.");
    }

    private void ofPeaks(double years) {
        tell(
                study.getSystemLoadMw() != null && study.getSystemLoadMwSeries() == null
                        || study.getDistributionLoadMw() != null && study.getDistributionLoadMwSeries() == null,
                "A constant system_load_mw or distribution_load_mw has no peak, so the hours that bear its yearly"
                        + " costs are arbitrary. Name a series.");
        boolean ownFeeder = study.getDistributionLoadMw() != null || study.getDistributionLoadMwSeries() != null;
        tell(
                study.getSystemLoadMw() == null
                        && study.getSystemLoadMwSeries() == null
                        && (study.getCapacityCostPerKwYear() + study.getTransmissionCostPerKwYear() > 0
                                || !ownFeeder && study.getDistributionCostPerKwYear() > 0),
                "The sum of the customers stands for the system load, so their peaks coincide with the system's more"
                        + " than they may in truth. Set system_load_mw.");
        tell(
                years != Math.rint(years)
                        && question.allocatedPerKw().values().stream().anyMatch(it -> it > 0),
                "The study lasts " + Numbers.brief(years)
                        + " years. A part of a year bears that share of the yearly costs,"
                        + " on its own highest hours, which may not be those of the whole year.");
    }
}
