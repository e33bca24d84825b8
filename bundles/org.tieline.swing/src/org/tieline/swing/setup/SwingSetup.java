package org.tieline.swing.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.base.Wording;
import org.tieline.grid.Network;
import org.tieline.grid.Profile;
import org.tieline.grid.flow.PowerFlow;
import org.tieline.grid.snapshot.NetworkSnapshots;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Participant;
import org.tieline.model.study.Study;
import org.tieline.series.TimeAxis;
import org.tieline.swing.market.NetLoadRequirement;
import org.tieline.swing.market.Offering;
import org.tieline.swing.market.ReserveCorridor;
import org.tieline.swing.offers.Block;
import org.tieline.swing.offers.Portfolio;
import org.tieline.swing.offers.SeriesView;
import org.tieline.swing.settings.LocalReserve;
import org.tieline.swing.settings.SettingsPackage.Literals;
import org.tieline.swing.settings.SwingBid;
import org.tieline.swing.settings.SwingMarket;
import org.tieline.swing.settings.SwingPortfolio;
import org.tieline.swing.settings.SwingSeller;
import org.tieline.swing.settings.SwingStudy;

/** Makes what the markets read from a valid model, and gathers what the reader must be told about it. */
public final class SwingSetup {
    private final SwingStudy study;
    private final ModelData data;
    private final TimeAxis axis;
    private final Map<SeriesView, Outlook> outlooks = new EnumMap<>(SeriesView.class);
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Profile> deliveredShares = new LinkedHashMap<>();
    private final Offering offering;

    public SwingSetup(SwingStudy study, ModelData data) {
        this.study = study;
        this.data = data;
        if (data.grid().getLoads().isEmpty()) {
            throw data.error(study, "The grid has no load to buy for, or to pass the costs to. Add one.");
        }
        requireOwnOffers();
        this.axis = SwingPeriod.of(study, data, warnings::add);
        Network network = NetworkSnapshots.of(data, study.getMarketDesign().getNetwork());
        for (SeriesView view : SeriesView.values()) {
            outlooks.put(view, Outlook.of(view, study, data, network, axis, warnings::add));
        }
        List<Portfolio> portfolios = study.getSwingSellers().isEmpty() ? offersAtCost() : statedOffers();
        boolean linked = portfolios.stream().anyMatch(Portfolio::dayAhead);
        this.offering = new Offering(
                new PowerFlow(network),
                portfolios,
                linked ? study.getSwingBids().stream().map(this::block).toList() : List.of(),
                linked
                        ? Optional.of(need(
                                SeriesView.DAY_AHEAD,
                                study.getDayAheadCorridorDown(),
                                study.getDayAheadCorridorUp(),
                                study.getContingencyMw()))
                        : Optional.empty(),
                need(SeriesView.REAL_TIME, study.getCorridorDown(), study.getCorridorUp(), 0),
                outlook(SeriesView.ACTUAL).netLoadMw(),
                Collections.unmodifiableMap(deliveredShares),
                -study.getRealTimeLeadMinutes(),
                study.isBuyToSave());
        warnings.addAll(new IdleInputs(data.grid()).warnings(this));
    }

    /** Asking for the kind by name makes a blank study, which would clear without what the user has entered. */
    private void requireOwnOffers() {
        boolean blank = !hasEntries(study) && "swing".equals(study.getId());
        for (Study each : data.model().getStudies()) {
            if (blank && each instanceof SwingStudy other && hasEntries(other)) {
                throw data.error(
                        study,
                        "It has no sellers, bids or forecasts, since they belong to the study "
                                + Wording.quote(String.valueOf(other.getId())) + ". Run that study by its id.");
            }
        }
    }

    private static boolean hasEntries(SwingStudy study) {
        return !study.getSwingSellers().isEmpty()
                || !study.getSwingBids().isEmpty()
                || !study.getSwingForecasts().isEmpty();
    }

    private List<Portfolio> offersAtCost() {
        List<Portfolio> portfolios = new CostOffers(data.grid(), this::outlook).all();
        portfolios.forEach(it -> deliveredShares.put(it.sellerId(), Profile.constant(1)));
        warnings.add("The study has no sellers. So each dispatchable generator offers one firm contract, from its least"
                + " output to its lowest availability in the period, at its mean cost there, with its no-load"
                + " cost and any start as availability price.");
        return portfolios;
    }

    private List<Portfolio> statedOffers() {
        List<Portfolio> portfolios = new ArrayList<>();
        for (SwingSeller seller : study.getSwingSellers()) {
            deliveredShares.put(
                    seller.getId(),
                    outlook(SeriesView.ACTUAL).profiles().of(seller, Literals.SWING_SELLER__DELIVERED_SHARE, 1));
            for (SwingPortfolio stated : seller.getSwingPortfolios()) {
                boolean dayAhead = stated.getMarket() == SwingMarket.DAY_AHEAD;
                if (dayAhead && !study.isDayAhead()) {
                    continue;
                }
                StatedOffers offers = new StatedOffers(
                        study, data, this::outlook, dayAhead ? SeriesView.DAY_AHEAD : SeriesView.REAL_TIME);
                offers.fault(stated).ifPresent(fault -> {
                    throw data.error(stated, fault);
                });
                new StatedOffers(study, data, this::outlook, SeriesView.ACTUAL)
                        .fault(stated)
                        .ifPresent(fault -> warnings.add("The portfolio " + Wording.quote(stated.getId())
                                + " fits the forecasts but not what really happens, and is taken as delivered unless"
                                + " delivered_share says otherwise. "
                                + fault));
                portfolios.add(offers.of(stated));
            }
        }
        return portfolios;
    }

    private Block block(SwingBid bid) {
        int end = Objects.requireNonNullElse(bid.getEndMinute(), axis.count());
        if (end > axis.count() || bid.getBeginMinute() >= end) {
            throw StatedOffers.pastPeriod(data.placeOf(bid), axis.count());
        }
        if (!bid.getLoad().isInService()) {
            throw data.error(bid, "Its load is out of service. Remove the bid.");
        }
        int load = data.grid().getLoads().indexOf(bid.getLoad());
        return new Block(
                bid.getId(),
                load,
                outlook(SeriesView.ACTUAL).grid().demands().get(load).bus(),
                bid.getMw(),
                bid.getBeginMinute(),
                end,
                Grids.orElse(bid.getPricePerMwh(), Double.NaN));
    }

    private NetLoadRequirement need(SeriesView view, double down, double up, double contingencyMw) {
        return new NetLoadRequirement(
                view,
                outlook(view).netLoadMw(),
                List.of(),
                new ReserveCorridor(down, up, study.getLocalReserve() == LocalReserve.EACH_BUS),
                new NetLoadRequirement.Contingency(
                        contingencyMw, study.getContingencyMinutes(), -study.getRealTimeLeadMinutes()));
    }

    public SwingStudy study() {
        return study;
    }

    public TimeAxis axis() {
        return axis;
    }

    public Offering offering() {
        return offering;
    }

    public Outlook outlook(SeriesView view) {
        return Objects.requireNonNull(outlooks.get(view));
    }

    public List<String> sellerIds() {
        return List.copyOf(deliveredShares.keySet());
    }

    /** The keys of the assets that have an offer. */
    public Set<String> sellingAssets() {
        return offering.portfolios().stream()
                .flatMap(it -> it.contracts().stream())
                .map(it -> it.asset().key())
                .collect(Collectors.toSet());
    }

    /** The generators and stores that take no part: they have no offer, and are not in net load. */
    List<Participant> idle() {
        Grid grid = data.grid();
        Set<String> selling = sellingAssets();
        return Stream.<Participant>concat(
                        grid.getGenerators().stream().filter(it -> !it.isRenewable() && !Grids.isFixed(it)),
                        grid.getStorage().stream())
                .filter(it -> it.isInService() && !selling.contains(Assets.key(it)))
                .toList();
    }

    public void warn(String sentence) {
        warnings.add(sentence);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** How series were laid on the minutes. */
    public List<String> notes() {
        return outlooks.values().stream()
                .flatMap(it -> it.profiles().resamplingNotes().stream())
                .distinct()
                .toList();
    }
}
