package org.tieline.io.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Link;
import org.tieline.model.meta.Metamodel;
import org.tieline.series.table.Headings;
import org.tieline.series.table.TableReader;
import org.tieline.study.Studies;

/** Turns the rows of one table into the objects of one containment of the model. */
final class ElementRows {
    private static final String REACTANCE = "reactance_pu";
    private static final Pattern REMARKS = Pattern.compile("(remark|comment|note)s?");
    private static final String ZONE = "zone";

    private final TableReader table;
    private final TableSchema schema;
    private final ModelDraft draft;
    private final CellValues values;
    private final List<String> keys;
    private final Set<String> valueKeys;
    private final List<String> ownerKeys;
    private final Optional<String> typeKey;
    private final Map<EObject, Map<String, EObject>> members = new IdentityHashMap<>();
    private final Set<EObject> filled = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> zones = new LinkedHashSet<>();

    ElementRows(TableReader table, TableSchema schema, ModelDraft draft, CellValues values) {
        this.table = table;
        this.schema = schema;
        this.draft = draft;
        this.values = values;
        this.keys = table.headings().stream().map(Headings::key).toList();
        this.valueKeys = schema.columns().keySet();
        this.ownerKeys = IntStream.range(0, schema.path().size() - 1)
                .mapToObj(schema::ownerKey)
                .toList();
        this.typeKey = schema.typeKey();
        checkHeadings();
        Set<String> numeric = new HashSet<>();
        schema.columns().forEach((key, column) -> numeric.addAll(column.isNumber() ? Set.of(key) : Set.of()));
        table.setNumeric(column -> column < keys.size() && numeric.contains(keys.get(column)));
    }

    private void checkHeadings() {
        List<String> known = schema.keys();
        for (int column = 0; column < keys.size(); column++) {
            String key = keys.get(column);
            if (REMARKS.matcher(key).matches() && !known.contains(key)) {
                draft.note(table.place(column) + ": A model has no place for these remarks, so they were left out.");
            } else if (!table.headings().get(column).isEmpty() && !known.contains(key)) {
                String heading = table.originalHeadings().get(column);
                throw new InputException(
                        table.place(column),
                        "This table has no such column. " + Wording.suggest(key, known) + " Rename it, or give --map "
                                + Wording.quote(heading + "=NAME") + "; with no NAME it is left out.");
            }
            if (!key.isEmpty() && keys.indexOf(key) != column) {
                throw new InputException(table.place(column), "This column is given twice. Remove one.");
            }
        }
    }

    /** @param zonesListed whether zones have a table of their own; if not, a bus that names a zone creates it */
    void readAll(boolean zonesListed) {
        List<String> links = new ArrayList<>();
        while (table.next()) {
            table.requireHeadingsFrom(0);
            if (table.row().cells().equals(table.originalHeadings())) {
                continue;
            }
            if (!zonesListed
                    && schema.type() == GridPackage.Literals.BUS
                    && !cell(ZONE).isEmpty()
                    && zones.add(cell(ZONE))) {
                draft.add(draft.grid().getZones(), GridFactory.eINSTANCE.createZone(), cell(ZONE), table.place());
            }
            boolean isLink = schema.type() == GridPackage.Literals.LINE
                    && cell(REACTANCE).isEmpty();
            readRow(
                    schema.path().isEmpty()
                            ? once(draft.model())
                            : create(isLink ? GridPackage.Literals.GRID__LINKS : schema.containment()));
            if (isLink) {
                links.add(cell("id"));
            }
        }
        zones.stream()
                .collect(Collectors.groupingBy(
                        it -> Headings.key(Normalizer.normalize(it, Normalizer.Form.NFKC)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .forEach(alike -> draft.note(
                        "The zones " + Wording.list(alike) + " are kept apart. If they are one, spell them alike."));
        if (!links.isEmpty()) {
            draft.note("These lines have no reactance, so they are controllable links: " + Wording.list(links) + ".");
        }
    }

    private EObject create(EReference containment) {
        EObject owner = owner();
        if (!containment.getEContainingClass().isInstance(owner)) {
            throw new InputException(
                    table.place(),
                    Wording.capitalize(Metamodel.describe(owner)) + " cannot have " + Metamodel.noun(containment)
                            + ". Remove the row.");
        }
        if (containment.isMany()) {
            EObject object = EcoreUtil.create(classOfRow(containment));
            Metamodel.addTo(owner, containment, object);
            return object;
        }
        if (!owner.eIsSet(containment)) {
            owner.eSet(containment, EcoreUtil.create(classOfRow(containment)));
        }
        return once((EObject) owner.eGet(containment));
    }

    private EObject once(EObject object) {
        if (!filled.add(object)) {
            throw new InputException(
                    table.place(), "There is only one " + Metamodel.noun(object.eClass()) + ". Remove this row.");
        }
        return object;
    }

    private EClass classOfRow(EReference containment) {
        if (typeKey.isEmpty()) {
            return containment.getEReferenceType();
        }
        List<EClass> classes = schema.classes();
        List<String> names = classes.stream().map(Metamodel::key).toList();
        String name = Headings.key(cell(typeKey.get()));
        // "dispatch" will do for dispatch_study.
        int index = Math.max(names.indexOf(name), names.indexOf(name + "_" + Metamodel.key(schema.type())));
        // So will the names that --study takes.
        index = Studies.kinds().stream()
                .filter(it -> Headings.key(it.name()).equals(name))
                .mapToInt(it -> classes.indexOf(it.settingsClass()))
                .reduce(index, Math::max);
        if (index < 0) {
            throw new InputException(
                    table.place(),
                    "Its " + typeKey.get() + " is " + Wording.quote(name) + ", which is not known. "
                            + Wording.suggest(name, names));
        }
        return classes.get(index);
    }

    private void readRow(EObject object) {
        Map<String, ValueColumn> columns = ValueColumn.of(object.eClass());
        for (int at = 0; at < keys.size(); at++) {
            int index = at;
            if (!valueKeys.contains(keys.get(index)) || table.text(index).isEmpty()) {
                continue;
            }
            Supplier<Place> place = () -> table.place()
                    .in(Metamodel.noun(object.eClass()) + (cell("id").isEmpty() ? "" : " " + Wording.quote(cell("id"))))
                    .in("column " + Wording.quote(table.originalHeadings().get(index)));
            ValueColumn column = columns.get(keys.get(index));
            if (column == null) {
                throw new InputException(
                        place.get(),
                        (object instanceof Link
                                        ? "A line without a reactance is a link, which"
                                        : "A " + Metamodel.noun(object.eClass()))
                                + " has no such value. Empty the cell.");
            }
            values.set(object, column, table, index, place);
        }
        draft.locate(object, table.place());
    }

    /** Follows the path from the model, by the columns that name a member of each list on the way. */
    private EObject owner() {
        EObject owner = draft.model();
        for (int depth = 0; depth < ownerKeys.size(); depth++) {
            EReference containment = schema.path().get(depth);
            Map<String, EObject> byName = members.computeIfAbsent(owner, it -> membersOf(it, containment));
            String key = ownerKeys.get(depth);
            if (depth == 0 && !keys.contains(key) && schema.gridlessStudy().isPresent()) {
                byName = studiesOf(schema.gridlessStudy().get());
            }
            // Where there is only one, as with most models' market design, it need not be named.
            boolean implied = !containment.isMany() || byName.size() == 1 && !keys.contains(key);
            EObject member =
                    implied && !byName.isEmpty() ? byName.values().iterator().next() : byName.get(cell(key));
            if (byName.isEmpty() && containment.isMany() && !keys.contains(key)) {
                throw new InputException(
                        table.place(),
                        "Its rows belong to a " + Metamodel.noun(containment.getEReferenceType())
                                + ", and there is none. Add one to the table "
                                + Wording.quote(TableSchema.nameAt(schema.path().subList(0, depth + 1))) + ".");
            }
            if (member == null && !keys.contains(key)) {
                throw new InputException(table.place(), "There is no column " + Wording.quote(key) + ". Add it.");
            }
            if (member == null) {
                throw new InputException(
                        table.place(keys.indexOf(key)),
                        "There is no " + Metamodel.noun(containment.getEReferenceType()) + " "
                                + Wording.quote(cell(key)) + ". " + Wording.suggest(cell(key), byName.keySet()));
            }
            owner = member;
        }
        return owner;
    }

    /** Tables that need no grid say by themselves which study is meant, so it need not be listed. */
    private Map<String, EObject> studiesOf(EClass type) {
        if (draft.model().getStudies().stream().noneMatch(type::isInstance)) {
            Studies.kinds().stream().filter(it -> it.settingsClass() == type).forEach(it -> draft.addStudy(it.name()));
        }
        return draft.model().getStudies().stream()
                .filter(type::isInstance)
                .collect(Collectors.toMap(Metamodel::idOf, it -> it, (one, other) -> one));
    }

    private static Map<String, EObject> membersOf(EObject owner, EReference containment) {
        Map<String, EObject> byName = new LinkedHashMap<>();
        List<EObject> children = TableSchema.children(owner, containment);
        IntStream.range(0, children.size())
                .forEach(at -> byName.putIfAbsent(TableSchema.nameOf(children.get(at), at), children.get(at)));
        return byName;
    }

    private String cell(String key) {
        return keys.contains(key) ? table.text(keys.indexOf(key)) : "";
    }
}
