package org.tieline.io.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.ElementIndex;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.Metamodel;
import org.tieline.series.table.TableReader;

/** Turns the rows of one table into the elements of one list of the model. */
final class ElementRows {
    private static final String REACTANCE = "reactance_pu";
    private static final String ZONE = "zone";

    private final TableReader table;
    private final EReference list;
    private final ModelDraft draft;
    private final boolean zonesListed;
    private final List<String> keys;
    /** The column that names the element which holds the row, as a generator holds its offer steps. */
    private final String ownerKey;

    private final ElementIndex elements;

    /** @param zonesListed whether zones have a table of their own; if not, naming a zone creates it */
    ElementRows(TableReader table, EReference list, ModelDraft draft, boolean zonesListed) {
        this.table = table;
        this.list = list;
        this.draft = draft;
        this.zonesListed = zonesListed;
        this.keys = table.headings().stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT))
                .toList();
        this.ownerKey =
                list.getEContainingClass().isInstance(draft.grid()) ? "" : Metamodel.key(list.getEContainingClass());
        this.elements = new ElementIndex(draft.model());
        checkHeadings();
    }

    private void checkHeadings() {
        List<String> known = new ArrayList<>(
                Field.of(list.getEReferenceType()).stream().map(Field::key).toList());
        if (!ownerKey.isEmpty()) {
            known.add(ownerKey);
            if (!keys.contains(ownerKey)) {
                throw new InputException(table.place(), "There is no column " + Wording.quote(ownerKey) + ". Add it.");
            }
        }
        for (int column = 0; column < keys.size(); column++) {
            String key = keys.get(column);
            if (!key.isEmpty() && !known.contains(key)) {
                throw new InputException(
                        table.place(column), "This table has no such column. " + Wording.suggest(key, known));
            }
            if (!key.isEmpty() && keys.indexOf(key) != column) {
                throw new InputException(table.place(column), "This column is given twice. Remove one.");
            }
        }
    }

    void readAll() {
        List<String> links = new ArrayList<>();
        while (table.next()) {
            boolean isLink =
                    list == GridPackage.Literals.GRID__LINES && cell(REACTANCE).isEmpty();
            readRow(isLink ? GridPackage.Literals.GRID__LINKS : list);
            if (isLink) {
                links.add(cell("id"));
            }
        }
        if (!links.isEmpty()) {
            draft.note("These lines have no reactance, so they are controllable links: " + Wording.list(links) + ".");
        }
    }

    private void readRow(EReference target) {
        EObject element = EcoreUtil.create(target.getEReferenceType());
        if (!zonesListed
                && !cell(ZONE).isEmpty()
                && elements.find(GridPackage.Literals.ZONE, cell(ZONE)).isEmpty()) {
            elements.add(
                    draft.add(draft.grid().getZones(), GridFactory.eINSTANCE.createZone(), cell(ZONE), table.place()));
        }
        for (int column = 0; column < keys.size(); column++) {
            if (!table.text(column).isEmpty() && !keys.get(column).equals(ownerKey)) {
                set(element, column);
            }
        }
        Metamodel.addTo(owner(), target, element);
        draft.locate(element, table.place());
    }

    private void set(EObject element, int column) {
        Supplier<Place> place = () -> table.place()
                .in(Metamodel.noun(element.eClass()) + (cell("id").isEmpty() ? "" : " " + Wording.quote(cell("id"))))
                .in("column " + Wording.quote(table.headings().get(column)));
        Field.named(element.eClass(), keys.get(column))
                .orElseThrow(() -> new InputException(
                        place.get(), "A line without a reactance is a link, which has no such value. Empty the cell."))
                .set(element, table.text(column), elements, place);
    }

    private EObject owner() {
        try {
            return ownerKey.isEmpty() ? draft.grid() : elements.require(list.getEContainingClass(), cell(ownerKey));
        } catch (BadValueException e) {
            throw new InputException(table.place(keys.indexOf(ownerKey)), String.valueOf(e.getMessage()));
        }
    }

    private String cell(String key) {
        return keys.contains(key) ? table.text(keys.indexOf(key)) : "";
    }
}
