package org.tieline.scenarios.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.Wording;
import org.tieline.model.core.Element;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Fuel;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Zone;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
import org.tieline.scenarios.settings.Change;

/** Finds the elements that a change is about. */
final class Choice {
    private static final Set<String> OF_FUELS = Set.of("price", "co2_t");

    private Choice() {}

    /**
     * In the change's own model; empty if it chooses none.
     *
     * @throws BadValueException if it chooses by a rule that no element meets
     */
    static List<Element> of(Change change) {
        Set<Element> chosen = new LinkedHashSet<>();
        Stream.of(
                        change.getBuses(),
                        change.getBranches(),
                        change.getGenerators(),
                        change.getLoads(),
                        change.getStorage(),
                        change.getSeries(),
                        change.getOthers())
                .forEach(list -> list.forEach(chosen::add));
        String table = Objects.requireNonNullElse(change.getEvery(), "").strip();
        String fuel = Objects.requireNonNullElse(change.getFuel(), "").strip();
        if (table.isEmpty() && fuel.isEmpty()) {
            chosen.addAll(change.getZones());
            return List.copyOf(chosen);
        }
        Grid grid = ((Model) EcoreUtil.getRootContainer(change)).getGrid();
        // No generator has a field of these names, so a change of them by fuel can only mean the fuel itself.
        List<String> fields = Factors.entries(change.getField());
        String implied = !fields.isEmpty() && OF_FUELS.containsAll(fields) ? "fuels" : "generators";
        List<Element> found = members(grid, table.isEmpty() ? implied : table).stream()
                .map(Element.class::cast)
                .filter(it -> fuel.isEmpty()
                        || it instanceof Generator unit && fuel.equalsIgnoreCase(unit.getFuel())
                        || it instanceof Fuel && fuel.equalsIgnoreCase(it.getId()))
                .filter(it -> change.getZones().isEmpty() || zonesOf(it).anyMatch(change.getZones()::contains))
                .toList();
        if (found.isEmpty()) {
            throw new BadValueException(
                    "No element fits its every, fuel and zones. Correct them, or remove the change.");
        }
        chosen.addAll(found);
        return List.copyOf(chosen);
    }

    private static List<EObject> members(Grid grid, String table) {
        List<EReference> lists = grid.eClass().getEAllContainments();
        return lists.stream()
                .filter(it -> Metamodel.key(it).equals(table))
                .findFirst()
                .map(it -> Metamodel.listOf(grid, it))
                .orElseThrow(() -> new BadValueException("The grid has no table " + Wording.quote(table) + ". "
                        + Wording.suggest(
                                table, lists.stream().map(Metamodel::key).toList())));
    }

    /** A branch or a transfer is in the zones of both its ends. */
    private static Stream<EObject> zonesOf(EObject element) {
        if (element instanceof Zone) {
            return Stream.of(element);
        }
        return element.eCrossReferences().stream()
                .filter(it -> it instanceof Bus || it instanceof Zone)
                .flatMap(Choice::zonesOf);
    }
}
