package org.tieline.swing.setup;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.grid.Profile;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.swing.offers.Asset;
import org.tieline.swing.offers.Capacity;
import org.tieline.swing.offers.Contract;
import org.tieline.swing.offers.Payment;
import org.tieline.swing.offers.Portfolio;
import org.tieline.swing.offers.SeriesView;
import org.tieline.swing.offers.Span;
import org.tieline.swing.settings.SettingsPackage.Literals;
import org.tieline.swing.settings.SwingContract;
import org.tieline.swing.settings.SwingDirection;
import org.tieline.swing.settings.SwingMarket;
import org.tieline.swing.settings.SwingPortfolio;
import org.tieline.swing.settings.SwingSeller;
import org.tieline.swing.settings.SwingStudy;

/**
 * The portfolios that a study's sellers offer.
 *
 * @param capacityView the view of the series that gives the sellers' capacities
 */
record StatedOffers(SwingStudy study, ModelData data, Function<SeriesView, Outlook> outlooks, SeriesView capacityView) {
    /** When an option of the day-ahead market has been bought, at the latest. */
    private static final int DAY_BEFORE = -1440;

    private int minutes() {
        return outlooks.apply(capacityView).grid().axis().count();
    }

    Portfolio of(SwingPortfolio portfolio) {
        SwingSeller seller = (SwingSeller) portfolio.eContainer();
        boolean dayAhead = portfolio.getMarket() == SwingMarket.DAY_AHEAD;
        return new Portfolio(
                portfolio.getId(),
                seller.getId(),
                dayAhead,
                portfolio.getAvailabilityPrice(),
                portfolio.getSwingContracts().stream()
                        .map(it -> of(it, seller, dayAhead))
                        .toList());
    }

    /**
     * Why a seller could not fulfil a portfolio. A real-time one may need one of the day before, as a down contract
     * needs output to cut.
     */
    Optional<String> fault(SwingPortfolio stated) {
        Portfolio portfolio = of(stated);
        return Capacity.fault(List.of(portfolio), minutes())
                .filter(fault -> portfolio.dayAhead()
                        || ((SwingSeller) stated.eContainer())
                                .getSwingPortfolios().stream()
                                        .map(this::of)
                                        .filter(Portfolio::dayAhead)
                                        .allMatch(before -> Capacity.fault(List.of(before, portfolio), minutes())
                                                .isPresent()));
    }

    private Contract of(SwingContract stated, SwingSeller seller, boolean dayAhead) {
        Asset asset = new Assets(data.grid(), outlooks.apply(capacityView))
                .of(stated.getResource() == null ? seller.getResource() : stated.getResource());
        int latestBegin = Objects.requireNonNullElse(stated.getLatestBeginMinute(), stated.getBeginMinute());
        int end = Objects.requireNonNullElse(stated.getEndMinute(), minutes());
        int earliestEnd = Objects.requireNonNullElse(stated.getEarliestEndMinute(), end);
        if (Math.max(Math.max(end, earliestEnd), latestBegin + 1) > minutes()) {
            throw pastPeriod(data.placeOf(stated), minutes());
        }
        int until = Objects.requireNonNullElse(stated.getExerciseUntilMinute(), latestBegin);
        int from = Objects.requireNonNullElse(
                stated.getExerciseFromMinute(),
                Math.min(until, dayAhead ? DAY_BEFORE : -study.getRealTimeLeadMinutes()));
        boolean up = stated.getDirection() == SwingDirection.UP;
        return new Contract(
                stated.getId(),
                seller.getId(),
                asset,
                up ? 1 : -1,
                stated.isOption() ? Optional.of(new Span(from, until)) : Optional.empty(),
                new Span(Math.max(stated.getBeginMinute(), from), latestBegin),
                new Span(earliestEnd, end),
                new Contract.Power(
                        stated.getMinMw(),
                        stated.getMaxMw(),
                        Grids.orElse(
                                stated.getRampUpMwPerMin(), up ? asset.rampUpMwPerMin() : asset.rampDownMwPerMin()),
                        Grids.orElse(
                                stated.getRampDownMwPerMin(), up ? asset.rampDownMwPerMin() : asset.rampUpMwPerMin()),
                        Grids.orElse(stated.getInitialMw(), Double.NaN)),
                payment(stated));
    }

    static InputException pastPeriod(Place place, int minutes) {
        return new InputException(
                place,
                "It reaches past the " + Wording.count(minutes, "minute")
                        + " of the study. Shorten it, or raise the study's intervals.");
    }

    private Payment payment(SwingContract stated) {
        double addedPerMwh = stated.getPricePerMwh();
        double factor = stated.getIndexFactor();
        Map<SeriesView, Profile> prices = new EnumMap<>(SeriesView.class);
        for (SeriesView view : SeriesView.values()) {
            Profile index = outlooks.apply(view).profiles().of(stated, Literals.SWING_CONTRACT__PRICE_INDEX, 0);
            prices.put(view, minute -> addedPerMwh + factor * index.at(minute));
        }
        return new Payment(
                view -> Objects.requireNonNull(prices.get(view)),
                stated.getMileagePerMw(),
                stated.getExerciseFee(),
                stated.getPenaltyPerMwh());
    }
}
