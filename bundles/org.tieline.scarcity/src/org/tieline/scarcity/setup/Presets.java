package org.tieline.scarcity.setup;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.adequacy.setup.Remarks;
import org.tieline.base.Wording;
import org.tieline.clearing.setup.StageSetup;
import org.tieline.model.ModelData;
import org.tieline.model.StudyPeriod;
import org.tieline.model.core.Element;
import org.tieline.model.grid.Zone;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketFactory;
import org.tieline.model.market.MarketStage;
import org.tieline.model.market.NetworkModel;
import org.tieline.model.market.Recommitment;
import org.tieline.model.market.ReserveDirection;
import org.tieline.model.market.ReserveProduct;
import org.tieline.model.market.ReserveRequirement;
import org.tieline.model.market.ReserveStep;
import org.tieline.scarcity.settings.ReserveDesign;
import org.tieline.scarcity.settings.ScarcityStudy;

/** Writes a reserve design into a market design: PJM's products of Lavin (2021), Table 4.1 and section 4.3.1. */
final class Presets {
    private static final double PRIMARY_MINUTES = 10;
    private static final double SECONDARY_MINUTES = 30;
    /** Lavin, Figure 4.4. */
    private static final double LOOK_AHEAD_MINUTES = 360;

    private final ScarcityStudy study;
    private final ModelData data;
    private final MarketDesign market;
    private final Remarks remarks;

    /** @param study that of a copy of the model, which is changed */
    Presets(ScarcityStudy study, ModelData data, Remarks remarks) {
        this.study = study;
        this.data = data;
        this.market = study.getMarketDesign();
        this.remarks = remarks;
    }

    /** Returns the requirements that the design sets. One with curves leaves them without steps. */
    List<ReserveRequirement> apply(ReserveDesign design) {
        if (market.getStages().isEmpty()) {
            addStages();
        }
        if (design == ReserveDesign.NO_RESERVES) {
            market.getRequirements().removeAll(study.getRequirements());
            return List.of();
        }
        List<ReserveRequirement> set =
                study.getRequirements().isEmpty() ? addRequirements() : List.copyOf(study.getRequirements());
        if (design != ReserveDesign.HISTORICAL) {
            for (ReserveRequirement requirement : set) {
                requirement.getSteps().clear();
                requirement.setShortagePricePerMwh(study.getPenaltyPerMwh());
            }
        }
        return set;
    }

    private void addStages() {
        List<MarketStage> two = StageSetup.defaults(StudyPeriod.of(study, data).stepHours() * 60);
        MarketStage dayAhead = two.get(0);
        dayAhead.setLookAheadMinutes(
                Math.ceil(LOOK_AHEAD_MINUTES / dayAhead.getIntervalMinutes()) * dayAhead.getIntervalMinutes());
        MarketStage dayOf = EcoreUtil.copy(dayAhead);
        dayOf.setId("day-of");
        dayOf.setRecommit(Recommitment.FAST);
        dayOf.setSettles(false);
        market.getStages().addAll(List.of(dayAhead, dayOf, two.get(1)));
        remarks.assumptions()
                .add("The market design has no stages, so day-ahead, day-of and real-time stages are assumed. All"
                        + " see the same series.");
    }

    private List<ReserveRequirement> addRequirements() {
        remarks.warnOf(
                market.getRequirements().stream()
                        .filter(it -> it.getProduct().getDirection() == ReserveDirection.UP)
                        .map(ReserveRequirement::getId)
                        .toList(),
                "The market design's own requirements %s hold in every design, on top of the presets. To give them the"
                        + " curves instead, name them in requirements.");
        ReserveProduct thirty = product("thirty-minute", SECONDARY_MINUTES, true);
        ReserveProduct primary = product("non-synchronised", PRIMARY_MINUTES, true);
        ReserveProduct synchronised = product("synchronised", PRIMARY_MINUTES, false);
        primary.setReplaces(thirty);
        synchronised.setReplaces(primary);
        List<ReserveRequirement> added = new ArrayList<>(List.of(
                tenMinute("synchronised", synchronised, 1, List.of()),
                tenMinute("primary", primary, study.getPrimaryFactor(), List.of()),
                requirement("thirty-minute", thirty)));
        added.get(2).setLoadShare(study.getThirtyMinuteShare());
        List<Zone> zones = study.getSubZones();
        if (!zones.isEmpty() && study.isCountImports() && market.getNetwork() == NetworkModel.COPPER_PLATE) {
            remarks.assumptions()
                    .add("On a copper plate the sub-zone can import without limit, so it has no requirement.");
        } else if (!zones.isEmpty()) {
            remarks.assumptions()
                    .add("The sub-zone is made of "
                            + Wording.list(zones.stream().map(Zone::getId).toList()) + ".");
            added.add(tenMinute("sub-zone-synchronised", synchronised, 1, zones));
            added.add(tenMinute("sub-zone-primary", primary, study.getPrimaryFactor(), zones));
        }
        return added;
    }

    private ReserveProduct product(String id, double minutes, boolean offline) {
        ReserveProduct product = MarketFactory.eINSTANCE.createReserveProduct();
        product.setId(unusedId(id, market.getProducts()));
        product.setResponseMinutes(minutes);
        product.setOffline(offline);
        market.getProducts().add(product);
        // A stage that lists no products buys all.
        market.getStages().stream()
                .filter(it -> !it.getProducts().isEmpty())
                .forEach(it -> it.getProducts().add(product));
        return product;
    }

    private ReserveRequirement tenMinute(String id, ReserveProduct product, double factor, List<Zone> zones) {
        ReserveRequirement requirement = requirement(id, product);
        Double statedMw = study.getSynchronisedMw();
        if (statedMw == null) {
            requirement.setLargestUnitShare(factor);
        } else {
            requirement.setMw(factor * statedMw);
        }
        requirement.getZones().addAll(zones);
        requirement.setCountImports(!zones.isEmpty() && study.isCountImports());
        ReserveStep step = MarketFactory.eINSTANCE.createReserveStep();
        step.setMw(study.getHistoricalStepMw());
        step.setPricePerMwh(study.getHistoricalStepPerMwh());
        requirement.getSteps().add(step);
        return requirement;
    }

    private ReserveRequirement requirement(String id, ReserveProduct product) {
        ReserveRequirement requirement = MarketFactory.eINSTANCE.createReserveRequirement();
        requirement.setId(unusedId(id, market.getRequirements()));
        requirement.setProduct(product);
        requirement.setShortagePricePerMwh(study.getHistoricalPenaltyPerMwh());
        market.getRequirements().add(requirement);
        return requirement;
    }

    private static String unusedId(String id, List<? extends Element> taken) {
        return taken.stream().anyMatch(it -> id.equals(it.getId())) ? unusedId("preset-" + id, taken) : id;
    }
}
