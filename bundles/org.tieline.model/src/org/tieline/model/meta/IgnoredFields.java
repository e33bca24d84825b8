package org.tieline.model.meta;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tieline.base.Wording;
import org.tieline.model.core.Element;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Participant;
import org.tieline.model.study.MarketStudy;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;

/** What a model sets and {@link HonouredFields} do not declare. A list that is ignored stands for all that is in it. */
public final class IgnoredFields {
    private final HonouredFields honoured;
    private final Predicate<EObject> takesPart;
    private final Predicate<EStructuralFeature> matters;
    private final Map<String, Map<EClass, List<Ignored>>> byReason = new TreeMap<>();

    /** @param count the length of a list, or else 1 */
    private record Ignored(EObject object, EStructuralFeature feature, long count) {}

    private IgnoredFields(
            HonouredFields honoured, Predicate<EObject> takesPart, Predicate<EStructuralFeature> matters) {
        this.honoured = honoured;
        this.takesPart = takesPart;
        this.matters = matters;
    }

    /** In the grid and the study's market design, or all designs if it has none. Descriptive fields do not count. */
    public static IgnoredFields ofStudy(HonouredFields honoured, Study study, Model model) {
        // A study may put an element in service by naming it, as adequacy does with a candidate for a credit.
        Set<EObject> named = new HashSet<>(study.eCrossReferences());
        study.eAllContents().forEachRemaining(it -> named.addAll(it.eCrossReferences()));
        IgnoredFields found = new IgnoredFields(
                honoured, it -> isInService(it) || named.contains(it), it -> !Field.isDescriptive(it));
        found.walk(model.getGrid());
        model.getMarketDesigns().stream()
                .filter(it -> !(study instanceof MarketStudy market) || market.getMarketDesign() == it)
                .forEach(found::walk);
        return found;
    }

    /** In the whole model, since a file also loses what changes no result. */
    public static IgnoredFields ofExport(HonouredFields honoured, Model model) {
        IgnoredFields found = new IgnoredFields(honoured, it -> true, it -> true);
        found.walk(model);
        return found;
    }

    private static boolean isInService(EObject object) {
        return object instanceof Participant participant
                ? participant.isInService()
                : !(object instanceof Branch branch) || branch.isInService();
    }

    private void walk(EObject object) {
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (!object.eIsSet(feature) || !matters.test(feature)) {
                continue;
            }
            boolean contains = feature instanceof EReference reference && reference.isContainment();
            List<EObject> parts = !contains
                    ? List.of()
                    : object.eContents().stream()
                            .filter(it -> it.eContainmentFeature() == feature && takesPart.test(it))
                            .toList();
            if (honoured.honours(object, feature)) {
                parts.forEach(this::walk);
            } else if (!contains || !parts.isEmpty()) {
                byReason.computeIfAbsent(honoured.reasons().getOrDefault(feature, ""), it -> new LinkedHashMap<>())
                        .computeIfAbsent(object.eClass(), it -> new ArrayList<>())
                        .add(new Ignored(object, feature, Math.max(1, parts.size())));
            }
        }
    }

    public boolean isEmpty() {
        return byReason.isEmpty();
    }

    /** One for each reason: "OPENING: min_up_h (73) of generators such as 'G1'; storage (2) of the grid. REASON" */
    public List<String> warnings(String opening) {
        return byReason.entrySet().stream()
                .map(it -> it.getValue().values().stream()
                        .map(IgnoredFields::describe)
                        .collect(Collectors.joining("; ", opening + ": ", (". " + it.getKey()).stripTrailing())))
                .toList();
    }

    private static String describe(List<Ignored> ofOneClass) {
        EObject first = ofOneClass.get(0).object();
        boolean alone = ofOneClass.stream().allMatch(it -> it.object() == first);
        Map<EStructuralFeature, Long> counts = new LinkedHashMap<>();
        ofOneClass.forEach(it -> counts.merge(it.feature(), it.count(), Long::sum));
        String fields = counts.entrySet().stream()
                .map(it -> Metamodel.key(it.getKey())
                        + (alone && !it.getKey().isMany() ? "" : String.format(Locale.ROOT, " (%,d)", it.getValue())))
                .collect(Collectors.joining(", ", "", " of "));
        if (alone) {
            return fields + (first instanceof Element ? "" : "the ") + Metamodel.describe(first);
        }
        return fields + Wording.plural(Metamodel.noun(first.eClass())) + " such as "
                + (first instanceof Element element
                        ? Wording.quote(Metamodel.idOf(element))
                        : Metamodel.describe(first));
    }
}
