package org.tieline.io.rts;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.Zone;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketFactory;
import org.tieline.model.market.MarketStage;
import org.tieline.model.market.Recommitment;
import org.tieline.model.market.ReserveDirection;
import org.tieline.model.market.ReserveOffer;
import org.tieline.model.market.ReserveProduct;
import org.tieline.model.market.ReserveRequirement;

/** Converts {@code reserves.csv} and {@code simulation_objects.csv} into a market design. */
final class RtsMarket {
    static final String DAY_AHEAD = "DAY_AHEAD";
    static final String REAL_TIME = "REAL_TIME";

    /** Without a floor, an interval in which forced output exceeds demand would stop the whole run. */
    private static final double PRICE_FLOOR_PER_MWH = -1000;

    private final ModelDraft draft;
    private final MarketDesign design = MarketFactory.eINSTANCE.createMarketDesign();
    private final Map<String, ReserveProduct> products = new LinkedHashMap<>();
    private final Map<String, ReserveRequirement> requirements = new LinkedHashMap<>();
    private final Map<String, MarketStage> stages = new LinkedHashMap<>();

    RtsMarket(SourceFolder folder, RtsNetwork network, RtsUnits units) {
        this.draft = folder.draft();
        Place place = Place.of(folder.path());
        draft.add(draft.model().getMarketDesigns(), design, "rts", place);
        design.setPriceFloorPerMwh(PRICE_FLOOR_PER_MWH);
        folder.each("reserves.csv", "Reserve Product", row -> addReserve(row, network, units));
        stages.put(
                DAY_AHEAD,
                draft.add(design.getStages(), MarketFactory.eINSTANCE.createMarketStage(), "day-ahead", place));
        MarketStage realTime =
                draft.add(design.getStages(), MarketFactory.eINSTANCE.createMarketStage(), "real-time", place);
        realTime.setIntervalMinutes(5);
        realTime.setHorizonMinutes(5);
        realTime.setRecommit(Recommitment.FAST);
        stages.put(REAL_TIME, realTime);
        Map<String, Map<String, Double>> numbers = new HashMap<>();
        folder.each(
                "simulation_objects.csv",
                "Simulation_Parameters",
                row -> stages.forEach((column, stage) -> {
                    String parameter = row.text("Simulation_Parameters");
                    if (parameter.equals("Reserve_Products")) {
                        row.list(column).stream()
                                .filter(it -> !products.isEmpty())
                                .forEach(it -> stage.getProducts().add(row.lookUp(column, it, products)));
                        stage.setReserves(!stage.getProducts().isEmpty());
                    } else if (!parameter.startsWith("Date_")) {
                        numbers.computeIfAbsent(column, it -> new HashMap<>()).put(parameter, row.number(column));
                    }
                }));
        numbers.forEach((column, values) -> setTimes(stage(column), values));
        draft.note("The source has no shortage prices, so lost load costs "
                + Numbers.exact(design.getValueOfLostLoadPerMwh())
                + " per MWh and missing reserve "
                + Numbers.exact(
                        MarketFactory.eINSTANCE.createReserveRequirement().getShortagePricePerMwh())
                + ", and surplus is spilled at " + Numbers.exact(PRICE_FLOOR_PER_MWH)
                + ". Reserve is offered at no price, no product stands in for another, and real time may"
                + " recommit fast units.");
    }

    private void setTimes(MarketStage stage, Map<String, Double> values) {
        double minutes = values.getOrDefault("Period_Resolution", 60 * stage.getIntervalMinutes()) / 60;
        stage.setHorizonMinutes(minutes
                * values.getOrDefault("Periods_per_Step", stage.getHorizonMinutes() / stage.getIntervalMinutes()));
        stage.setIntervalMinutes(minutes);
        double aheadMinutes = values.getOrDefault("Look_Ahead_Periods_per_Step", 0.0)
                * values.getOrDefault("Look_Ahead_Resolution", 60 * minutes)
                / 60;
        stage.setLookAheadMinutes(minutes > 0 ? Math.ceil(aheadMinutes / minutes) * minutes : aheadMinutes);
        if (stage.getLookAheadMinutes() != aheadMinutes) {
            draft.note("The look-ahead of " + stage.getId() + " was rounded up to whole intervals, from "
                    + Numbers.brief(aheadMinutes) + " minutes.");
        }
    }

    /** Spin_Up_R1 and Spin_Up_R2 are one product, wanted in two regions. */
    private void addReserve(SourceTable row, RtsNetwork network, RtsUnits units) {
        String id = row.text("Reserve Product");
        ReserveProduct product = products.computeIfAbsent(
                id.replaceFirst(row.has("Eligible Regions") ? "_R\\d+$" : "(?<=_Up|_Down)_R.+$", ""), name -> {
                    ReserveProduct added = draft.add(
                            design.getProducts(), MarketFactory.eINSTANCE.createReserveProduct(), name, row.place());
                    added.setDirection(row.lookUp(
                            "Direction",
                            row.text("Direction", name.toLowerCase(Locale.ROOT).contains("down") ? "down" : "up")
                                    .toLowerCase(Locale.ROOT),
                            Map.of("up", ReserveDirection.UP, "down", ReserveDirection.DOWN)));
                    if (row.has("Timeframe (sec)")) {
                        added.setResponseMinutes(row.number("Timeframe (sec)") / 60);
                    }
                    return added;
                });
        ReserveRequirement requirement = draft.add(
                design.getRequirements(), MarketFactory.eINSTANCE.createReserveRequirement(), id, row.place());
        requirements.put(id, requirement);
        requirement.setProduct(product);
        requirement.setMw(row.number("Requirement (MW)"));
        // Prescient names the area in the product, or none for all.
        List<String> regions = row.has("Eligible Regions")
                ? row.list("Eligible Regions")
                : network.areas().keySet().stream()
                        .filter(it -> id.equals(product.getId()) || id.endsWith("_R" + it))
                        .toList();
        List<Zone> zones = regions.stream()
                .distinct()
                .map(it -> row.lookUp("Eligible Regions", it, network.areas()))
                .toList();
        requirement.getZones().addAll(zones.size() < network.areas().size() ? zones : List.of());
        Set<Participant> offering =
                product.getOffers().stream().map(ReserveOffer::getProvider).collect(Collectors.toSet());
        String kinds = "Eligible Device SubCategories";
        if (!row.has(kinds)) {
            draft.note("reserves.csv does not say who may give " + Wording.quote(id)
                    + ", so all units may that are not renewable.");
        }
        for (Participant unit : units.inCategories(row.has(kinds) ? row.list(kinds) : List.of())) {
            if (zones.contains(unit.getBus().getZone()) && !offering.contains(unit)) {
                ReserveOffer offer = MarketFactory.eINSTANCE.createReserveOffer();
                offer.setProvider(unit);
                product.getOffers().add(offer);
            }
        }
    }

    Map<String, ReserveRequirement> requirements() {
        return requirements;
    }

    MarketStage stage(String simulation) {
        return Objects.requireNonNull(stages.get(simulation));
    }
}
