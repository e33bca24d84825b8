package org.tieline.retail.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tieline.retail.avoided.AvoidedCostComponent;
import org.tieline.retail.avoided.AvoidedCosts;
import org.tieline.retail.billing.LocalCalendar;
import org.tieline.retail.billing.Rates;
import org.tieline.retail.billing.Span;

/**
 * All that a run needs, free of EMF.
 *
 * @param costs the avoided costs, with the price of energy averaged over the customers; empty if none is given
 * @param allocatedPerKw the costs of capacity, transmission and distribution that the study's period bears
 * @param design the peak pricing that each tariff is compared with
 * @param annuity what a saving of 1 a year is worth over the battery's life
 * @param timeLimitS for the integer search of one battery in one month
 */
public record RetailCase(
        LocalCalendar calendar,
        List<Customer> customers,
        List<Rates> tariffs,
        boolean perfectForesight,
        Optional<AvoidedCosts> costs,
        Map<AvoidedCostComponent, Double> allocatedPerKw,
        List<Span> calls,
        Optional<PeakDesign> design,
        double annuity,
        double timeLimitS) {}
