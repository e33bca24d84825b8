package org.tieline.model.edit.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.tieline.base.Wording;
import org.tieline.model.edit.Edit;
import org.tieline.model.edit.Ids;
import org.tieline.model.edit.ModelEdits;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.ElementIndex;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;

/** Writes a block of cells into a table as one edit. Either every cell is taken, or none. */
public final class TableEdit {
    private final Model model;
    private final ElementTable table;
    private final ElementIndex elements;
    private final Map<String, List<EObject>> owners;

    public TableEdit(Model model, ElementTable table) {
        this.model = model;
        this.table = table;
        this.elements = new ElementIndex(model);
        this.owners = table.owners(model).stream()
                .collect(Collectors.groupingBy(ElementColumn.Owner::nameOf, LinkedHashMap::new, Collectors.toList()));
    }

    /**
     * If the first line names columns, cells go to those, and lines whose id exists go to that element.
     *
     * @param rows the rows that the block starts on; lines beyond them make new elements
     * @throws BadValueException naming the first cell that is no value of its column
     */
    public Edit paste(List<EObject> rows, int firstColumn, List<List<String>> block) {
        List<ElementColumn> named = block.get(0).stream()
                .flatMap(it -> columnNamed(it.strip()).stream())
                .toList();
        if (block.size() < 2
                || named.isEmpty()
                || 2 * named.size() <= block.get(0).size()) {
            return write(
                    rows, table.columns().subList(firstColumn, table.columns().size()), block);
        }
        for (String heading : block.get(0)) {
            if (columnNamed(heading.strip()).isEmpty()) {
                throw new BadValueException("There is no column " + Wording.quote(heading) + ". "
                        + Wording.suggest(
                                heading,
                                table.columns().stream().map(ElementColumn::key).toList()));
            }
        }
        List<List<String>> lines = block.subList(1, block.size());
        int idColumn = named.stream().map(ElementColumn::key).toList().indexOf("id");
        if (idColumn < 0 || table.isNested() || table.within().isPresent()) {
            return write(rows, named, lines);
        }
        return write(
                line -> elements.find(
                                table.type(),
                                lines.get(line).size() > idColumn
                                        ? lines.get(line).get(idColumn).strip()
                                        : "")
                        .map(EObject.class::cast),
                named,
                lines);
    }

    private Optional<ElementColumn> columnNamed(String heading) {
        return table.columns().stream()
                .filter(it -> it.key().equalsIgnoreCase(heading)
                        || it.heading(model.getCurrency()).equalsIgnoreCase(heading))
                .findFirst();
    }

    /** @throws BadValueException naming the first cell that is no value of its column */
    public Edit write(List<EObject> rows, List<ElementColumn> columns, List<List<String>> block) {
        return write(line -> line < rows.size() ? Optional.of(rows.get(line)) : Optional.empty(), columns, block);
    }

    private Edit write(IntFunction<Optional<EObject>> rows, List<ElementColumn> columns, List<List<String>> block) {
        List<Function<Ids, Optional<EObject>>> steps = new ArrayList<>();
        for (int line = 0; line < block.size(); line++) {
            List<String> cells = block.get(line);
            if (cells.size() > columns.size()) {
                throw new BadValueException(
                        "Row " + (line + 1) + " has " + Wording.count(cells.size(), "cell") + ", but there is room for "
                                + columns.size() + ". Start further left, or copy the headings too.");
            }
            steps.add(step(
                    rows.apply(line),
                    columns,
                    cells,
                    block.size() > 1 || cells.size() > 1 ? "Row " + (line + 1) + ", " : ""));
        }
        return Edit.creating("Edit " + table.title().toLowerCase(Locale.ROOT), model, () -> {
            Ids ids = new Ids(model);
            return steps.stream().flatMap(it -> it.apply(ids).stream()).toList();
        });
    }

    /** What writes one line, and returns the row if it is new. */
    private Function<Ids, Optional<EObject>> step(
            Optional<EObject> row, List<ElementColumn> columns, List<String> cells, String place) {
        Optional<EObject> owner = row.map(EObject::eContainer)
                .or(() -> table.isNested()
                        ? Optional.empty()
                        : Optional.of(table.owners(model).get(0)));
        List<Consumer<EObject>> assignments = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            ElementColumn column = columns.get(i);
            try {
                if (column instanceof ElementColumn.Value value) {
                    assignments.add(value.property().parse(cells.get(i), elements));
                } else {
                    owner = Optional.of(ownerNamed(cells.get(i).strip()));
                }
            } catch (BadValueException e) {
                throw new BadValueException(place + column.key() + ": " + e.getMessage());
            }
        }
        EObject parent = owner.orElseThrow(() -> new BadValueException(
                "A new row needs its " + table.columns().get(0).key() + ". Give it in the first column."));
        if (!table.containment().isMany()
                && parent.eIsSet(table.containment())
                && row.filter(it -> it.eContainer() == parent).isEmpty()) {
            throw new BadValueException(
                    Wording.capitalize(Metamodel.describe(parent)) + " has a row already. Edit that one.");
        }
        return ids -> {
            EObject object = row.orElseGet(() -> ModelEdits.create(parent, table.containment(), table.type(), ids));
            if (object.eContainer() != parent) {
                ModelEdits.put(parent, table.containment(), object);
            }
            assignments.forEach(it -> it.accept(object));
            return row.isPresent() ? Optional.empty() : Optional.of(object);
        };
    }

    private EObject ownerNamed(String name) {
        List<EObject> found = owners.getOrDefault(name, List.of());
        if (found.size() == 1) {
            return found.get(0);
        }
        throw new BadValueException(
                found.isEmpty()
                        ? "There is no " + Wording.quote(name) + ". " + Wording.suggest(name, owners.keySet())
                        : "Several have the id " + Wording.quote(name) + ". Give each its own.");
    }
}
