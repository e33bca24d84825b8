package org.tieline.regulation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.regulation.analysis.RegulationResults;
import org.tieline.regulation.market.Bid;
import org.tieline.regulation.settlement.Account;
import org.tieline.regulation.settlement.BatteryChoice;
import org.tieline.regulation.settlement.SettledInterval;
import org.tieline.regulation.settlement.SettlementRules;
import org.tieline.regulation.settlement.Tolerances;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Rows;

/** The penalty prices, and whether they are high enough to deter. */
record PenaltyExhibits(RegulationResults findings, Exhibits exhibits) {
    /** The five cases of Table 1 in Yang et al. 2021. */
    private static final List<Tolerances> PUBLISHED = List.of(
            new Tolerances(0.5, 0.3, 0.3),
            new Tolerances(0.4, 0.25, 0.25),
            new Tolerances(0.3, 0.2, 0.2),
            new Tolerances(0.2, 0.15, 0.15),
            new Tolerances(0.1, 0.05, 0.05));

    private static final double ROUNDING = 1e-9;

    void addPrices() {
        SettlementRules terms = findings.question().terms();
        double pricePerMwh = terms.clearingPerMwh()
                .orElse(findings.cleared(findings.question().detail()).meanPricePerMwh());
        List<Tolerances> cases = new ArrayList<>(List.of(terms.tolerances()));
        cases.addAll(PUBLISHED);
        List<Tolerances.Prices> prices = cases.stream()
                .map(it -> it.prices(pricePerMwh, terms.hours(), terms.signals()))
                .toList();
        Rows<Tolerances.Prices> each = new Rows<>(prices);
        exhibits.table("penalty_prices", "Penalty prices", cases)
                .about("For the study's tolerances and for the five cases of Yang et al., at "
                        + (terms.clearingPerMwh().isPresent()
                                ? "the clearing price that is set."
                                : "the detail interval's mean price. Each plant pays by the price at its own bus."))
                .add(Column.text("case", "Case", row -> row == 0 ? "study" : "case " + row))
                .number("peak_tolerance", "Peak tolerance", "share", row -> row.peak())
                .number("mileage_tolerance", "Mileage tolerance", "share", row -> row.mileage())
                .number("energy_tolerance", "Energy tolerance", "share", row -> row.energy())
                .number("clearing_price_per_mwh", "Clearing price", "¤/MWh", row -> pricePerMwh)
                .add(each.number("peak_price_per_mw", "Peak price", "¤/MW", Tolerances.Prices::peakPerMw))
                .add(each.number("mileage_price_per_mw", "Mileage price", "¤/MW", Tolerances.Prices::mileagePerMw))
                .add(each.number("energy_price_per_mwh", "Energy price", "¤/MWh", Tolerances.Prices::energyPerMwh))
                .build();
    }

    /** One for each of conditions 31 to 33 that fails for some plant in some interval. */
    List<String> warnings() {
        Condition arbitrage = new Condition(31, "peak", "what a battery earns by arbitrage");
        Condition capacity = new Condition(32, "peak", "the price of regulation capacity");
        Condition mileage = new Condition(33, "mileage", "the mileage price of regulation");
        SettlementRules terms = findings.question().terms();
        for (int interval = 0; interval < findings.settled().size(); interval++) {
            SettledInterval settled = findings.settled().get(interval);
            double mileagePerMw = Math.max(
                    settled.cleared().up().mileagePerMw(),
                    settled.cleared().down().mileagePerMw());
            List<Bid> bids = settled.cleared().auction().bids();
            for (int plant = 0; plant < bids.size(); plant++) {
                if (bids.get(plant).course().exists()) {
                    Account account = settled.accounts().get(plant);
                    BatteryChoice choice = account.choice();
                    String where = Wording.quote(bids.get(plant).id()) + " at "
                            + findings.question().axis().label(interval);
                    arbitrage.see(choice.penalties().peakPerMw(), choice.arbitragePerMw(), where);
                    capacity.see(
                            choice.penalties().peakPerMw(),
                            Math.max(choice.salePerMw(), terms.contingencyPerMwh() * terms.hours()),
                            where);
                    mileage.see(choice.penalties().mileagePerMw(), mileagePerMw, where);
                }
            }
        }
        return Stream.of(arbitrage, capacity, mileage)
                .filter(it -> it.failures > 0)
                .map(Condition::warning)
                .toList();
    }

    /** That a penalty price is at least some other price, with its worst failure. */
    private static final class Condition {
        private final int number;
        private final String penalty;
        private final String rival;
        private int failures;
        private double worstShare = 1;
        private String worst = "";

        Condition(int number, String penalty, String rival) {
            this.number = number;
            this.penalty = penalty;
            this.rival = rival;
        }

        void see(double penaltyPerMw, double rivalPerMw, String where) {
            if (penaltyPerMw >= rivalPerMw - ROUNDING) {
                return;
            }
            failures++;
            if (penaltyPerMw / rivalPerMw < worstShare) {
                worstShare = penaltyPerMw / rivalPerMw;
                worst = where + ", with " + Numbers.brief(penaltyPerMw) + " against " + Numbers.brief(rivalPerMw)
                        + " per MW";
            }
        }

        String warning() {
            return "Condition " + number + " fails in " + Wording.count(failures, "case") + ": the " + penalty
                    + " penalty is below " + rival + ", so paying it can be cheaper than avoiding it. The worst is "
                    + worst
                    + (worstShare > 0
                            ? ". Multiply " + penalty + "_tolerance by " + Numbers.brief(worstShare) + " or less."
                            : ". The energy price is not above 0 there; set clearing_price_per_mwh.");
        }
    }
}
