package org.tieline.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.diagram.Bends;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;
import org.tieline.diagram.scene.Placement;
import org.tieline.model.core.Element;
import org.tieline.model.core.Placed;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Participant;
import org.tieline.model.meta.ElementIndex;
import org.tieline.model.meta.Metamodel;

/** A copied part of a grid, which can be pasted into the same model or another, any number of times. */
public final class Cutting {
    private final Map<EObject, EReference> parts = new LinkedHashMap<>();
    private final List<Outside> outside = new ArrayList<>();

    /** A bus comes with what is attached to it, and with the branches to other copied buses. */
    public Cutting(Grid grid, Collection<? extends EObject> selection, Placement placement) {
        Set<EObject> chosen = new HashSet<>(selection);
        List<EObject> originals = grid.eContents().stream()
                .filter(it -> chosen.contains(it)
                        || it instanceof Participant unit && chosen.contains(unit.getBus())
                        || it instanceof Branch branch
                                && chosen.contains(branch.getFrom())
                                && chosen.contains(branch.getTo()))
                .toList();
        EcoreUtil.Copier copier = new EcoreUtil.Copier(true, false);
        originals.forEach(it -> parts.put(copier.copy(it), it.eContainmentFeature()));
        copier.copyReferences();
        copier.forEach((original, copy) -> {
            if (original instanceof Bus bus) {
                placement.positionOf(bus).ifPresent(it -> GridEdits.apply(Placement.of(Map.of((Bus) copy, it))));
            }
            for (EReference reference : original.eClass().getEAllReferences()) {
                for (EObject target : ModelEdits.contents(original, reference)) {
                    if (!copier.containsKey(target) && target instanceof Element element) {
                        outside.add(new Outside(copy, reference, Metamodel.idOf(element)));
                    }
                }
            }
        });
    }

    /** The middle of the copied buses; empty if there are none. */
    public Optional<Position> centre() {
        List<Position> points = parts.keySet().stream()
                .filter(Bus.class::isInstance)
                .flatMap(it -> Position.of((Bus) it).stream())
                .toList();
        return points.isEmpty() ? Optional.empty() : Optional.of(Box.of(points).centre());
    }

    /**
     * @param onto where symbols that were copied without their bus go; empty for the bus of the same id
     * @throws BadValueException if the model lacks a series or a bus that the copy needs
     */
    public Edit paste(Grid grid, Position shift, Optional<Bus> onto) {
        ElementIndex elements = new ElementIndex(EcoreUtil.getRootContainer(grid));
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        copier.copyAll(parts.keySet());
        copier.copyReferences();
        copier.values().forEach(it -> shift(it, shift));
        for (Outside link : outside) {
            EObject copy = Objects.requireNonNull(copier.get(link.user()));
            EClass type = link.reference().getEReferenceType();
            if (copy instanceof Participant unit && type == GridPackage.Literals.BUS) {
                unit.setBus(onto.orElseGet(() -> (Bus) elements.require(type, link.id())));
                GridEdits.release(unit);
            } else if (type != GridPackage.Literals.ZONE
                    || elements.find(type, link.id()).isPresent()) {
                ModelEdits.put(copy, link.reference(), elements.require(type, link.id()));
            }
        }
        return Edit.creating("Paste", grid, () -> {
            Ids ids = new Ids(grid);
            List<EObject> pasted = new ArrayList<>();
            parts.forEach((part, list) -> {
                EObject copy = Objects.requireNonNull(copier.get(part));
                if (copy instanceof Element element) {
                    element.setId(ids.like(copy.eClass(), Metamodel.idOf(element)));
                }
                ModelEdits.put(grid, list, copy);
                pasted.add(copy);
            });
            return pasted;
        });
    }

    private static void shift(EObject copy, Position shift) {
        if (copy instanceof Placed placed) {
            Position.of(placed).ifPresent(it -> GridEdits.apply(Placement.of(Map.of(placed, it.plus(shift)))));
        } else if (copy instanceof Branch branch) {
            branch.setBends(
                    branch.getFrom() == null
                            ? null
                            : Bends.text(Bends.of(branch).stream()
                                    .map(it -> it.plus(shift))
                                    .toList()));
        }
    }

    /** A reference from the copy to something that was not copied. */
    private record Outside(EObject user, EReference reference, String id) {}
}
