package org.tieline.marketpower.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.NumberList;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Reserves;
import org.tieline.clearing.market.Rules;
import org.tieline.clearing.setup.MarketSetup;
import org.tieline.grid.Budget;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.grid.snapshot.Profiles;
import org.tieline.grid.snapshot.Snapshots;
import org.tieline.marketpower.market.Day;
import org.tieline.marketpower.market.Markups;
import org.tieline.marketpower.market.MitigationRule;
import org.tieline.marketpower.market.OfferLimits;
import org.tieline.marketpower.market.StrategicMarket;
import org.tieline.marketpower.settings.MarketPowerStudy;
import org.tieline.marketpower.settings.SettingsPackage;
import org.tieline.marketpower.settings.SubmittedOffer;
import org.tieline.model.ModelData;
import org.tieline.model.StudyPeriod;
import org.tieline.model.core.Series;
import org.tieline.model.market.Forecast;
import org.tieline.series.TimeAxis;

/** Makes the question of a study from its settings. */
public final class MarketPowerSetup {
    private static final double DAY_H = 24;
    private static final String REAL_TIME_ENDING = "_rt";

    private final MarketPowerStudy settings;
    private final ModelData data;
    private final Place place;
    private final MarketSetup setup;
    private final TimeAxis axis;
    private final Snapshots.Linking linking;

    public MarketPowerSetup(MarketPowerStudy settings, ModelData data) {
        this.settings = settings;
        this.data = data;
        this.place = data.placeOf(settings);
        this.setup = new MarketSetup(settings, data);
        this.axis = StudyPeriod.of(settings, data);
        this.linking = settings.isRelaxedCommitment()
                ? Snapshots.Linking.COMMITMENT
                : settings.isRamps() ? Snapshots.Linking.RAMPS : Snapshots.Linking.NONE;
    }

    public MarketPowerTask question() {
        Market whole = setup.market(axis, 0, linking);
        Owner owner = new Owner(settings, data, whole.grid());
        Rules rules = whole.rules();
        int horizon = settings.getWindowHours() >= axis.count() * axis.stepHours()
                ? axis.count()
                : Snapshots.wholeIntervals(settings.getWindowHours(), "window_hours", axis, place);
        Map<String, Double> firstLevelsMwh = new HashMap<>();
        whole.grid().stores().forEach(store -> firstLevelsMwh.put(store.id(), store.initialMwh()));
        StrategicMarket base = new StrategicMarket(
                forEnergy(whole, whole.grid()),
                horizon,
                owner.holdings(whole.grid()),
                new OfferLimits(
                        Math.max(settings.getOfferFloorPerMwh(), rules.priceFloorPerMwh()),
                        Math.min(settings.getOfferCapPerMwh(), rules.priceCapPerMwh()),
                        settings.getMarkupLimit(),
                        settings.getTieMarginPerMwh()),
                firstLevelsMwh);
        MitigationRule rule = MitigationRule.valueOf(settings.getMitigation().getName());
        Optional<StrategicMarket> realTime =
                settings.isRealTime() ? Optional.of(base.with(forEnergy(whole, actualGrid(whole)))) : Optional.empty();
        Optional<Function<Day, Markups>> submitted = submitted(base);
        List<SensitivityCase> variants = variants(base, owner);
        MarketPowerCautions.tell(settings, data, whole, base, setup);
        return new MarketPowerTask(
                owner.name(),
                base,
                Stream.concat(
                                Stream.of(rule),
                                Stream.of(MitigationRule.values()).filter(it -> settings.isCompareRules()))
                        .distinct()
                        .toList(),
                realTime,
                submitted,
                variants,
                setup.notes(),
                setup.warnings());
    }

    /**
     * Energy alone.
     */
    private Market forEnergy(Market whole, Snapshot grid) {
        return whole.withGrid(grid.withAxis(axis)
                        .withParticipants(
                                grid.units(),
                                grid.demands(),
                                grid.stores().stream().map(this::daily).toList()))
                .withRules(whole.rules().losslessAndUncapped())
                .withReserves(new Reserves(List.of(), List.of(), List.of()));
    }

    private Store daily(Store store) {
        Budget cycling = store.cycling().limits()
                ? store.cycling()
                : new Budget(
                        settings.getCyclesPerDay() * store.energyMwh(),
                        Snapshots.wholeIntervals(DAY_H, "The period of cycles_per_day", axis, place));
        return store.withOperation(settings.isEndEmpty() && store.powerMw() > 0 ? 0 : store.initialMwh(), cycling);
    }

    private Snapshot actualGrid(Market whole) {
        Map<Series, Series> actuals = new LinkedHashMap<>();
        for (Forecast actual : settings.getActuals()) {
            if (actuals.put(actual.getSeries(), actual.getReplacement()) != null) {
                throw new InputException(
                        place,
                        "The series " + Wording.quote(actual.getSeries().getId())
                                + " stands twice among the actuals. Remove one.");
            }
        }
        if (actuals.isEmpty()) {
            List<Series> all = data.model().getSeries();
            all.forEach(series -> all.stream()
                    .filter(it -> it.getId().equals(series.getId() + REAL_TIME_ENDING))
                    .forEach(it -> actuals.put(series, it)));
        }
        if (actuals.isEmpty()) {
            throw new InputException(
                    place,
                    "real_time is on, but there is no actual series. List them under actuals, or give a series NAME a"
                            + " twin NAME"
                            + REAL_TIME_ENDING + ".");
        }
        setup.note("In real time the series "
                + Wording.list(actuals.keySet().stream().map(Series::getId).toList())
                + " take their actual values. Each window is cleared again whole, and all of it is paid at"
                + " real-time prices.");
        Profiles profiles = new Profiles(data, axis, actuals);
        Snapshot grid = Snapshots.of(data, whole.network(), profiles, linking, setup::warn);
        profiles.resamplingNotes().forEach(setup::note);
        return grid;
    }

    private Optional<Function<Day, Markups>> submitted(StrategicMarket base) {
        if (settings.getSubmittedOffers().isEmpty()) {
            return Optional.empty();
        }
        Profiles profiles = new Profiles(data, axis);
        Map<Markups.Slot, Profile> prices = new HashMap<>();
        for (SubmittedOffer offer : settings.getSubmittedOffers()) {
            int index = data.grid().getStorage().indexOf(offer.getStorage());
            Store store = base.grid().stores().get(index);
            Profile discharge = profiles.of(offer, SettingsPackage.Literals.SUBMITTED_OFFER__DISCHARGE_PER_MWH, 0);
            if (!base.holdings().stores().contains(index)
                    || prices.put(new Markups.Slot(store.id(), true, 0, 0), discharge) != null) {
                throw data.error(
                        offer,
                        "Each offer must be for another store of the owner that is in service. Change its storage, or"
                                + " remove it.");
            }
            prices.put(
                    new Markups.Slot(store.id(), true, 0, Markups.CHARGE),
                    profiles.of(offer, SettingsPackage.Literals.SUBMITTED_OFFER__CHARGE_PER_MWH, 0));
            base.holdings().hybridUnits().stream()
                    .map(base.grid().units()::get)
                    .filter(unit -> unit.bus() == store.bus())
                    .forEach(unit -> prices.putIfAbsent(new Markups.Slot(unit.id(), false, 0, 0), discharge));
        }
        return Optional.of(day -> {
            Map<Markups.Slot, Double> adders = new HashMap<>();
            prices.forEach((slot, price) -> IntStream.range(0, day.length())
                    .forEach(offset -> adders.put(
                            new Markups.Slot(slot.assetId(), slot.store(), offset, slot.step()),
                            price.at(day.first() + offset))));
            return new Markups(adders);
        });
    }

    private List<SensitivityCase> variants(StrategicMarket base, Owner owner) {
        List<SensitivityCase> variants = new ArrayList<>();
        numbers("sweep_power_mw", settings.getSweepPowerMw())
                .forEach(mw -> variants.add(SensitivityCase.ofPower(base, mw)));
        numbers("sweep_duration_h", settings.getSweepDurationH())
                .forEach(hours -> variants.add(SensitivityCase.ofDuration(base, hours)));
        if (base.holdings().stores().isEmpty() && (settings.isScreen() || !variants.isEmpty())) {
            throw new InputException(
                    place,
                    "The owner has no storage to resize or to move. Choose another owner, or do without the screen and"
                            + " the sweeps of power and duration.");
        }
        numbers("sweep_transmission", settings.getSweepTransmission())
                .forEach(factor -> variants.add(SensitivityCase.ofTransmission(base, factor)));
        IntStream.range(0, settings.isScreen() ? base.grid().network().busCount() : 0)
                .forEach(bus -> variants.add(SensitivityCase.atBus(base, bus, owner)));
        return variants;
    }

    private List<Double> numbers(String key, @Nullable String text) {
        return NumberList.parse(key, text, it -> it > 0, "above 0", place);
    }
}
