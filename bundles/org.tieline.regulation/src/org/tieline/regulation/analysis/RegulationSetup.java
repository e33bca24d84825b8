package org.tieline.regulation.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Aggregate;
import org.tieline.base.InputException;
import org.tieline.base.NumberList;
import org.tieline.base.Place;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.grid.Network;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;
import org.tieline.grid.flow.PowerFlow;
import org.tieline.grid.snapshot.NetworkSnapshots;
import org.tieline.grid.snapshot.Profiles;
import org.tieline.grid.snapshot.Snapshots;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Generator;
import org.tieline.model.study.Study;
import org.tieline.regulation.market.Bid;
import org.tieline.regulation.market.RegulationAuction;
import org.tieline.regulation.market.RegulationSupply;
import org.tieline.regulation.settings.RegulationDirection;
import org.tieline.regulation.settings.RegulationOffer;
import org.tieline.regulation.settings.RegulationStudy;
import org.tieline.regulation.settings.SettingsPackage;
import org.tieline.regulation.settlement.SettlementRules;
import org.tieline.regulation.settlement.Tolerances;

/** Makes the question of a study from its settings. */
public final class RegulationSetup {
    private final RegulationStudy settings;
    private final ModelData data;
    private final Place place;
    private final Clock clock;
    private final Profiles profiles;
    private final List<String> warnings = new ArrayList<>();

    public RegulationSetup(RegulationStudy settings, ModelData data) {
        this.settings = settings;
        this.data = data;
        this.place = data.placeOf(settings);
        this.clock = Clock.of(settings, data);
        this.profiles = new Profiles(data, clock.intervals());
    }

    public RegulationCase question() {
        requireOwnBids();
        Network network = NetworkSnapshots.of(data);
        Snapshot grid = Snapshots.of(data, network, profiles, Snapshots.Linking.NONE, warnings::add);
        Profiles paths = new Profiles(data, clock.signals());
        Bids reader = new Bids(settings, data, profiles, paths);
        List<Generator> generators = data.grid().getGenerators();
        List<List<Bid>> byPlant = Tabulate.list(
                generators.size(),
                it -> reader.of(generators.get(it), grid.units().get(it)));
        PowerFlow powerFlow = new PowerFlow(network);
        IntFunction<RegulationSupply> up = supply(RegulationDirection.UP);
        IntFunction<RegulationSupply> down = supply(RegulationDirection.DOWN);
        List<RegulationAuction> auctions = Tabulate.list(clock.intervals().count(), interval -> {
            List<Bid> bids = byPlant.stream().map(it -> it.get(interval)).toList();
            return new RegulationAuction(
                    powerFlow,
                    loadMw(grid, interval),
                    bids,
                    up.apply(interval),
                    down.apply(interval),
                    baseReserveMw(bids),
                    settings.getMinAcceptedShare(),
                    OptionalDouble.empty());
        });
        warnings.addAll(reader.warnings());
        warnOfSettings(powerFlow.islands().count());
        List<String> notes = new ArrayList<>(profiles.resamplingNotes());
        notes.addAll(paths.resamplingNotes());
        int detail = detail(auctions);
        OptionalInt plant = plant(auctions.get(detail).bids());
        RegulationCase.Given given = new RegulationCase.Given(
                optional(settings.getPriceSpreadPerMwh()),
                optional(settings.getFixedUpMw()),
                optional(settings.getFixedDownMw()));
        return new RegulationCase(
                grid,
                settings.getLoadFactor(),
                auctions,
                terms(),
                given,
                detail,
                plant,
                sweeps(plant),
                new RegulationCase.Remarks(notes, warnings));
    }

    /**
     * Asking for the kind by name makes a blank study, which would clear without the bids that the user has entered.
     */
    private void requireOwnBids() {
        boolean blank = !hasBids(settings) && name(settings).equals("regulation");
        for (Study study : data.model().getStudies()) {
            if (blank && study instanceof RegulationStudy other && hasBids(other)) {
                throw new InputException(
                        place,
                        "It has no bids, since they belong to the study " + Wording.quote(name(other))
                                + ". Run that study by its id.");
            }
        }
    }

    private void warnOfSettings(int islands) {
        boolean firm = settings.getUncertainBids().isEmpty();
        if (settings.getRegulationOffers().isEmpty()) {
            warnings.add("The study has no regulation_offers, so no regulation is bought and its prices are 0."
                    + (firm ? "" : " Uncertain output is then rejected, unless its changes cancel wholly."));
        }
        if (firm) {
            warnings.add("The study has no uncertain_bids, so all output counts as firm.");
        } else if (islands > 1) {
            warnings.add("The network has several islands, but regulation and the ratio are pooled over all of them.");
        }
        if (data.grid().getGenerators().stream().anyMatch(it -> it.isInService() && it.getMinMw() > 0)) {
            warnings.add("Every generator runs throughout, at its minimum output or more.");
        }
    }

    private static boolean hasBids(RegulationStudy study) {
        return !study.getUncertainBids().isEmpty()
                || !study.getRegulationOffers().isEmpty();
    }

    private static String name(Study study) {
        return String.valueOf(study.getId());
    }

    private SettlementRules terms() {
        return new SettlementRules(
                clock.intervals().stepHours(),
                clock.signalsPerInterval(),
                new Tolerances(
                        settings.getPeakTolerance(), settings.getMileageTolerance(), settings.getEnergyTolerance()),
                optional(settings.getClearingPricePerMwh()),
                settings.getContingencyPricePerMwh(),
                settings.getErrorMemoryS() / settings.getSignalS());
    }

    private double[] loadMw(Snapshot grid, int interval) {
        double[] loadMw = new double[grid.network().busCount()];
        grid.demands()
                .forEach(load -> loadMw[load.bus()] +=
                        settings.getLoadFactor() * load.fixedMw().at(interval));
        return loadMw;
    }

    private IntFunction<RegulationSupply> supply(RegulationDirection direction) {
        List<IntFunction<RegulationSupply.Offer>> offers = settings.getRegulationOffers().stream()
                .filter(it -> it.getDirection() == direction)
                .map(this::offer)
                .toList();
        return interval -> new RegulationSupply(
                        offers.stream().map(it -> it.apply(interval)).toList(), settings.getMileagePerH())
                .pricedAt(settings.getRegulationPriceFactor());
    }

    private IntFunction<RegulationSupply.Offer> offer(RegulationOffer offer) {
        Profile mw = profiles.of(offer, SettingsPackage.Literals.REGULATION_OFFER__MAX_MW, 0);
        Profile capacity = profiles.of(offer, SettingsPackage.Literals.REGULATION_OFFER__CAPACITY_PRICE_PER_MWH, 0);
        Profile mileage = profiles.of(offer, SettingsPackage.Literals.REGULATION_OFFER__MILEAGE_PRICE_PER_MW, 0);
        return interval ->
                new RegulationSupply.Offer(offer.getId(), mw.at(interval), capacity.at(interval), mileage.at(interval));
    }

    /** The largest single loss of supply, as in the paper. A study without any offer of regulation holds none. */
    private double baseReserveMw(List<Bid> bids) {
        double largestMw = settings.getRegulationOffers().isEmpty() ? 0 : Aggregate.max(bids, Bid::totalMw);
        return optional(settings.getBaseReserveMw()).orElse(Math.max(0, largestMw));
    }

    private int detail(List<RegulationAuction> auctions) {
        Integer stated = settings.getDetailInterval();
        if (stated == null) {
            return IntStream.range(0, auctions.size())
                    .boxed()
                    .max(Comparator.comparingDouble(it -> auctions.get(it).totalLoadMw()))
                    .orElseThrow();
        }
        if (stated > auctions.size()) {
            throw new InputException(
                    place,
                    "detail_interval is " + stated + ", but the study has " + Wording.count(auctions.size(), "interval")
                            + ". Lower it.");
        }
        return stated - 1;
    }

    private OptionalInt plant(List<Bid> bids) {
        Generator stated = settings.getPlant();
        if (stated == null) {
            return IntStream.range(0, bids.size())
                    .filter(it -> bids.get(it).course().exists())
                    .reduce((first, next) ->
                            bids.get(next).uncertainMw() > bids.get(first).uncertainMw() ? next : first);
        }
        int index = data.grid().getGenerators().indexOf(stated);
        if (!bids.get(index).course().exists()) {
            throw new InputException(
                    place,
                    "The plant " + Wording.quote(stated.getId())
                            + " has no uncertain bid, or is out of service. Choose another plant.");
        }
        return OptionalInt.of(index);
    }

    private RegulationCase.Sweeps sweeps(OptionalInt plant) {
        RegulationCase.Sweeps sweeps = new RegulationCase.Sweeps(
                numbers("sweep_load", settings.getSweepLoad()),
                numbers("sweep_regulation_price", settings.getSweepRegulationPrice()),
                numbers("sweep_ratio", settings.getSweepRatio()),
                numbers("sweep_declared", settings.getSweepDeclared()));
        if (sweeps.ratio().stream().anyMatch(it -> it > 1)) {
            throw new InputException(place, "sweep_ratio has a number above 1. Use ratios from 0 to 1.");
        }
        if (plant.isEmpty() && !sweeps.declared().isEmpty()) {
            throw new InputException(
                    place, "sweep_declared needs a plant with an uncertain bid. Add one, or clear it.");
        }
        return sweeps;
    }

    private List<Double> numbers(String key, @Nullable String text) {
        return NumberList.parse(key, text, it -> it >= 0 && it <= 1e6, "from 0 to a million", place);
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
