package org.tieline.scenarios.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tieline.model.ModelData;
import org.tieline.model.Removal;
import org.tieline.model.core.Series;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.ReserveProduct;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.MarketStudy;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.study.Studies;

/** Takes things out of a scenario's model. */
final class Pruning {
    /** These kinds of study read a series only where the model refers to it. Others find some by their names. */
    private static final Set<String> BY_REFERENCE =
            Set.of("dispatch", "commitment", "market", "adequacy", "scarcity", "swing", "regulation");

    private Pruning() {}

    /** Drops the studies and designs that the study does not lead to, and such of the spare series. */
    static void keepWhatIsNeeded(Model model, Study study, List<EObject> spare) {
        Set<EObject> needed = new HashSet<>();
        Deque<EObject> waiting = new ArrayDeque<>(List.of(study, model.getGrid()));
        while (!waiting.isEmpty()) {
            EObject object = waiting.removeFirst();
            if (object != model && needed.add(object)) {
                waiting.addAll(object.eContents());
                waiting.addAll(object.eCrossReferences());
                waiting.add(object.eContainer());
            }
        }
        model.getStudies().retainAll(needed);
        // A study that names no design may still take the first.
        if (study instanceof MarketStudy) {
            model.getMarketDesigns().retainAll(needed);
        }
        // A study that refers to no series takes its period from all of them.
        if (BY_REFERENCE.contains(Studies.kindOf(study).name())
                && needed.stream().anyMatch(Series.class::isInstance)) {
            model.getSeries().removeIf(it -> spare.contains(it) && !needed.contains(it));
        }
        model.setName(null);
        model.setDescription(null);
    }

    /** A zone goes with its buses, and with the reserve requirements that have no other. */
    static void remove(Set<EObject> elements, ModelData data) {
        if (elements.isEmpty()) {
            return;
        }
        List<EObject> all = new ArrayList<>(elements);
        data.grid().getBuses().stream()
                .filter(bus -> elements.contains(bus.getZone()))
                .forEach(all::add);
        List<ReserveProduct> restricted = new ArrayList<>();
        for (MarketDesign design : data.model().getMarketDesigns()) {
            design.getRequirements().stream()
                    .filter(it -> !it.getZones().isEmpty() && elements.containsAll(it.getZones()))
                    .forEach(all::add);
            design.getProducts().stream()
                    .filter(it -> !it.getOffers().isEmpty())
                    .forEach(restricted::add);
        }
        Removal removal = new Removal(all);
        removal.apply();
        for (Removal.Use use : removal.lost()) {
            if (!use.reference().isMany()
                    || Metamodel.listOf(use.user(), use.reference()).isEmpty()) {
                throw data.error(
                        use.user(),
                        "It needs " + Metamodel.describe(use.target()) + ", which this scenario lacks. Set its "
                                + Metamodel.key(use.reference()) + " there, or remove it too.");
            }
        }
        for (ReserveProduct product : restricted) {
            if (product.getOffers().isEmpty() && product.eContainer() != null) {
                throw data.error(
                        product,
                        "This scenario lacks all who offer it, which would let everyone give it. Remove the product"
                                + " there too.");
            }
        }
    }
}
