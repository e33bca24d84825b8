package org.tieline.swing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Wording;
import org.tieline.model.Grids;
import org.tieline.model.core.CorePackage;
import org.tieline.model.core.Element;
import org.tieline.model.core.Series;
import org.tieline.model.grid.Participant;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.StudyPackage;
import org.tieline.model.validation.Problems;
import org.tieline.swing.settings.SettingsPackage.Literals;
import org.tieline.swing.settings.SwingBid;
import org.tieline.swing.settings.SwingContract;
import org.tieline.swing.settings.SwingMarket;
import org.tieline.swing.settings.SwingPortfolio;
import org.tieline.swing.settings.SwingSeller;
import org.tieline.swing.settings.SwingStudy;

/** What must hold of a swing study as a whole. */
record SwingRules(SwingStudy study, Problems problems) {
    void check() {
        if (Grids.orElse(study.getIntervalMinutes(), 1) != 1) {
            problems.error(
                    study,
                    StudyPackage.Literals.PERIOD_STUDY__INTERVAL_MINUTES,
                    "Swing contracts clear by the minute. Leave interval_minutes empty.");
        }
        Map<Participant, SwingSeller> owners = new HashMap<>();
        Map<String, Element> portfolios = new HashMap<>();
        Map<String, Element> contracts = new HashMap<>();
        for (SwingSeller seller : study.getSwingSellers()) {
            checkOwner(seller, seller.getResource(), seller, owners);
            for (SwingPortfolio portfolio : seller.getSwingPortfolios()) {
                checkId(portfolio, "portfolio", portfolios);
                if (portfolio.getSwingContracts().isEmpty()) {
                    problems.warning(portfolio, null, "It has no contracts, so it offers nothing. Add one.");
                }
                for (SwingContract contract : portfolio.getSwingContracts()) {
                    checkId(contract, "contract", contracts);
                    checkOwner(contract, contract.getResource(), seller, owners);
                    new ContractRules(contract, problems)
                            .check(
                                    contract.getResource() == null ? seller.getResource() : contract.getResource(),
                                    portfolio.getMarket() == SwingMarket.REAL_TIME
                                            ? -study.getRealTimeLeadMinutes()
                                            : Integer.MIN_VALUE);
                }
            }
        }
        for (SwingBid bid : study.getSwingBids()) {
            if (bid.getEndMinute() != null && bid.getEndMinute() <= bid.getBeginMinute()) {
                problems.error(
                        bid,
                        Literals.SWING_BID__END_MINUTE,
                        "It ends before it has run a minute. Put end_minute after begin_minute.");
            }
        }
        Set<Series> forecast = new HashSet<>();
        study.getSwingForecasts().stream()
                .filter(it -> it.getSeries() != null && !forecast.add(it.getSeries()))
                .forEach(it -> problems.error(
                        it, Literals.SWING_FORECAST__SERIES, "The series has a forecast already. Keep one."));
    }

    /** Ids head the columns of results. Twins with one parent are reported by the rules of all models. */
    private void checkId(Element element, String noun, Map<String, Element> seen) {
        Element twin = seen.putIfAbsent(Metamodel.idOf(element), element);
        if (twin != null && twin.eContainer() != element.eContainer()) {
            problems.error(
                    element,
                    CorePackage.Literals.ELEMENT__ID,
                    "Another " + noun + " of the study has the same id. Give each its own.");
        }
    }

    private void checkOwner(
            Element user, @Nullable Participant resource, SwingSeller seller, Map<Participant, SwingSeller> owners) {
        SwingSeller other = resource == null ? null : owners.putIfAbsent(resource, seller);
        if (other != null && other != seller) {
            problems.error(
                    user,
                    null,
                    "Its resource also serves the seller " + Wording.quote(Metamodel.idOf(other))
                            + ", so its capacity could be sold twice. Give all its portfolios to one seller.");
        }
    }
}
