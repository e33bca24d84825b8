package org.tieline.sirius.design.services;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tieline.base.Wording;
import org.tieline.model.edit.ModelEdits;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketPackage;
import org.tieline.model.market.MarketStage;
import org.tieline.model.market.ReserveProduct;
import org.tieline.model.market.ReserveRequirement;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.MarketStudy;
import org.tieline.model.study.Model;
import org.tieline.model.study.StudyPackage;
import org.tieline.sirius.design.WorkbenchHost;
import org.tieline.study.Studies;
import org.tieline.study.StudyKind;

/** What a market design diagram holds, and its tools. */
public final class MarketServices {
    private final Host host;

    public MarketServices() {
        this(new WorkbenchHost());
    }

    MarketServices(Host host) {
        this.host = host;
    }

    /** "Market stage 'day ahead'". */
    public String title(EObject object) {
        return Wording.capitalize(Metamodel.describe(object));
    }

    /** For a box that shows more of the object that holds it. */
    public EObject itself(EObject object) {
        return object;
    }

    public List<MarketStage> nextStage(MarketStage stage) {
        List<MarketStage> stages = designOf(stage).getStages();
        return stages.stream().skip(stages.indexOf(stage) + 1L).limit(1).toList();
    }

    /** Makes the other stage the one that follows. */
    public MarketStage feed(MarketStage stage, MarketStage fed) {
        List<MarketStage> stages = designOf(stage).getStages();
        int places = stages.indexOf(stage) - stages.indexOf(fed);
        ModelEdits.reorder(fed, places > 0 ? places : places + 1).perform();
        return stage;
    }

    /** A stage that names no product buys all. */
    public List<ReserveProduct> boughtProducts(MarketStage stage) {
        if (!stage.isReserves()) {
            return List.of();
        }
        return List.copyOf(stage.getProducts().isEmpty() ? designOf(stage).getProducts() : stage.getProducts());
    }

    public MarketStage buy(MarketStage stage, ReserveProduct product) {
        Set<ReserveProduct> bought = new LinkedHashSet<>(boughtProducts(stage));
        return bought.add(product) ? setBought(stage, bought) : stage;
    }

    public MarketStage stopBuying(MarketStage stage, EObject edge) {
        EObject product = Views.targetOf(Views.one(edge, "targetNode").orElseThrow());
        return setBought(
                stage,
                boughtProducts(stage).stream().filter(it -> it != product).toList());
    }

    private static MarketStage setBought(MarketStage stage, Collection<ReserveProduct> products) {
        stage.setReserves(!products.isEmpty());
        stage.getProducts().clear();
        stage.getProducts().addAll(products);
        return stage;
    }

    /** Two different parts of one market design. */
    public boolean isSiblingOf(EObject one, EObject other) {
        return one != other && one.eContainer() == other.eContainer();
    }

    public boolean isProduct(EObject object) {
        return object instanceof ReserveProduct;
    }

    public boolean takesDesign(EObject study) {
        return study instanceof MarketStudy;
    }

    public ReserveRequirement addRequirement(ReserveProduct product) {
        ReserveRequirement requirement = (ReserveRequirement) ModelEdits.add(
                        designOf(product),
                        MarketPackage.Literals.MARKET_DESIGN__REQUIREMENTS,
                        MarketPackage.Literals.RESERVE_REQUIREMENT)
                .perform()
                .get(0);
        requirement.setProduct(product);
        return requirement;
    }

    /** Asks for the kind, among those that are installed. */
    public Model addStudy(Model model) {
        host.pick("Kind of Study", Studies.kinds().stream().map(StudyKind::name).toList())
                .flatMap(name -> Studies.kinds().stream()
                        .filter(it -> it.name().equals(name))
                        .findFirst())
                .ifPresent(kind -> ModelEdits.add(model, StudyPackage.Literals.MODEL__STUDIES, kind.settingsClass())
                        .perform());
        return model;
    }

    /** A study that names no design uses the first. AQL does not know the classes of studies, hence the type. */
    public List<MarketDesign> usedDesign(EObject study) {
        if (!(study instanceof MarketStudy market)) {
            return List.of();
        }
        return market.getMarketDesign() == null
                ? ((Model) study.eContainer())
                        .getMarketDesigns().stream().limit(1).toList()
                : List.of(market.getMarketDesign());
    }

    public EObject arrangeInRows(EObject object, EObject diagram) {
        MarketLayout.toDiagram(diagram);
        return object;
    }

    private static MarketDesign designOf(EObject part) {
        return (MarketDesign) part.eContainer();
    }
}
