package org.tieline.model.validation;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.model.Grids;
import org.tieline.model.core.Series;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Participant;
import org.tieline.model.market.Forecast;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketPackage;
import org.tieline.model.market.MarketStage;
import org.tieline.model.market.NetworkModel;
import org.tieline.model.market.ReserveDirection;
import org.tieline.model.market.ReserveOffer;
import org.tieline.model.market.ReserveProduct;
import org.tieline.model.market.ReserveRequirement;
import org.tieline.model.market.ReserveStep;
import org.tieline.model.meta.Metamodel;

/** Rules for a market design, its reserves and its stages. */
final class MarketRules {
    private MarketRules() {}

    static void check(MarketDesign design, Problems problems) {
        if (design.getNetwork() != NetworkModel.NODAL && (design.isSecurity() || design.isLosses())) {
            problems.error(
                    design,
                    MarketPackage.Literals.MARKET_DESIGN__NETWORK,
                    "N-1 security and losses need the nodal network. Set network to nodal, or switch them off.");
        }
        if (Grids.orElse(design.getPriceCapPerMwh(), Double.POSITIVE_INFINITY)
                < Grids.orElse(design.getPriceFloorPerMwh(), Double.NEGATIVE_INFINITY)) {
            problems.error(
                    design,
                    MarketPackage.Literals.MARKET_DESIGN__PRICE_CAP_PER_MWH,
                    "The price cap is below the floor. Raise it.");
        }
        design.getProducts().forEach(product -> check(product, design, problems));
        design.getRequirements().forEach(requirement -> check(requirement, design, problems));
        for (int index = 0; index < design.getStages().size(); index++) {
            checkStage(design, index, problems);
        }
    }

    private static void check(ReserveProduct product, MarketDesign design, Problems problems) {
        EReference replaces = MarketPackage.Literals.RESERVE_PRODUCT__REPLACES;
        requireOwn(product, replaces, product.getReplaces(), design, problems);
        Set<ReserveProduct> chain = new HashSet<>();
        ReserveProduct lesser = product;
        while (lesser != null && chain.add(lesser)) {
            lesser = lesser.getReplaces();
        }
        if (lesser == product) {
            problems.error(product, replaces, "By way of other products it replaces itself. Break the circle.");
        } else if (product.getReplaces() != null && product.getReplaces().getDirection() != product.getDirection()) {
            problems.error(product, replaces, "It replaces a product of the other direction. Choose one of its own.");
        }
        if (product.isOffline()
                && (product.getDirection() == ReserveDirection.DOWN || product.getResponseMinutes() == null)) {
            problems.error(
                    product,
                    MarketPackage.Literals.RESERVE_PRODUCT__OFFLINE,
                    "Units that are off can give only upward reserve that has a response time. Set both, or switch"
                            + " offline off.");
        }
        Set<Participant> providers = new HashSet<>();
        for (ReserveOffer offer : product.getOffers()) {
            if (offer.getProvider() instanceof Load) {
                problems.error(
                        offer,
                        MarketPackage.Literals.RESERVE_OFFER__PROVIDER,
                        "A load cannot give reserve. Choose a generator or storage.");
            } else if (offer.getProvider() != null && !providers.add(offer.getProvider())) {
                problems.error(
                        offer,
                        MarketPackage.Literals.RESERVE_OFFER__PROVIDER,
                        "Its provider has another offer of this product. Remove one.");
            }
        }
    }

    private static void check(ReserveRequirement requirement, MarketDesign design, Problems problems) {
        ReserveProduct product = requirement.getProduct();
        requireOwn(requirement, MarketPackage.Literals.RESERVE_REQUIREMENT__PRODUCT, product, design, problems);
        boolean downward = product != null && product.getDirection() == ReserveDirection.DOWN;
        if (requirement.isCountImports() && (requirement.getZones().isEmpty() || downward)) {
            problems.error(
                    requirement,
                    MarketPackage.Literals.RESERVE_REQUIREMENT__COUNT_IMPORTS,
                    "Imports can count only toward upward reserve in named zones. Name them, or switch count_imports"
                            + " off.");
        }
        double priceBefore = requirement.getShortagePricePerMwh();
        for (ReserveStep step : requirement.getSteps()) {
            if (step.getPricePerMwhSeries() == null) {
                if (step.getPricePerMwh() > priceBefore) {
                    problems.error(
                            step,
                            MarketPackage.Literals.RESERVE_STEP__PRICE_PER_MWH,
                            "Its price is above that of the step before it, or the shortage price. Put the steps in"
                                    + " falling order.");
                }
                priceBefore = step.getPricePerMwh();
            }
        }
    }

    private static void checkStage(MarketDesign design, int index, Problems problems) {
        MarketStage stage = design.getStages().get(index);
        stage.getProducts()
                .forEach(it -> requireOwn(stage, MarketPackage.Literals.MARKET_STAGE__PRODUCTS, it, design, problems));
        EAttribute interval = MarketPackage.Literals.MARKET_STAGE__INTERVAL_MINUTES;
        EAttribute horizon = MarketPackage.Literals.MARKET_STAGE__HORIZON_MINUTES;
        requireDivides(stage, interval, stage.getHorizonMinutes(), "its horizon", problems);
        requireDivides(stage, interval, stage.getLookAheadMinutes(), "its look-ahead", problems);
        if (index > 0) {
            MarketStage before = design.getStages().get(index - 1);
            requireDivides(stage, interval, before.getIntervalMinutes(), "the interval of the stage before", problems);
            requireDivides(stage, horizon, before.getHorizonMinutes(), "the horizon of the stage before", problems);
        }
        Set<Series> replaced = new HashSet<>();
        for (Forecast forecast : stage.getForecasts()) {
            if (forecast.getSeries() != null && !replaced.add(forecast.getSeries())) {
                problems.error(
                        forecast,
                        MarketPackage.Literals.FORECAST__SERIES,
                        "The stage replaces this series twice. Remove one.");
            }
        }
    }

    private static void requireDivides(
            MarketStage stage, EAttribute part, double wholeMinutes, String whole, Problems problems) {
        double partMinutes = (Double) stage.eGet(part);
        double times = wholeMinutes / partMinutes;
        if (partMinutes > 0 && Math.abs(times - Math.rint(times)) > 1e-9) {
            problems.error(
                    stage,
                    part,
                    Metamodel.key(part) + " is " + Numbers.brief(partMinutes) + ", which does not divide " + whole
                            + " of " + Numbers.brief(wholeMinutes) + " min. Change one of them.");
        }
    }

    private static void requireOwn(
            EObject object,
            EReference feature,
            @Nullable ReserveProduct product,
            MarketDesign design,
            Problems problems) {
        if (product != null && product.eContainer() != design) {
            problems.error(
                    object,
                    feature,
                    Wording.capitalize(Metamodel.describe(product))
                            + " belongs to another market design. Choose one of this design.");
        }
    }
}
