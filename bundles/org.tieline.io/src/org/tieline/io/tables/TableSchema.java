package org.tieline.io.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tieline.model.core.Element;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.StudyPackage;

/**
 * The table that holds one containment of the metamodel. Nothing here names a class of the grid or the market, so a
 * new field or list gets its column or table by itself.
 *
 * @param path the containments from the model down to this table's; empty for the model itself
 */
record TableSchema(String name, List<EReference> path) {
    /** The table of values over time. */
    static final String SERIES = "series";

    private static final List<TableSchema> ALL = collect();

    /** Each table comes after that of its owners. */
    static List<TableSchema> all() {
        return ALL;
    }

    private static List<TableSchema> collect() {
        List<TableSchema> tables = new ArrayList<>(List.of(new TableSchema("model", List.of())));
        // Breadth first, so that a list near the top keeps its short name when a deeper one has the same.
        for (int next = 0; next < tables.size(); next++) {
            TableSchema owner = tables.get(next);
            owner.classes().stream()
                    .flatMap(type -> type.getEAllContainments().stream())
                    .distinct()
                    .forEach(containment -> tables.add(owner.child(containment, tables)));
        }
        return List.copyOf(tables);
    }

    /** The names of all tables, that of the series among them. */
    static List<String> names() {
        return Stream.concat(all().stream().map(TableSchema::name), Stream.of(SERIES))
                .toList();
    }

    static String nameAt(List<EReference> path) {
        return ALL.stream().filter(it -> it.path.equals(path)).findFirst().orElseThrow().name;
    }

    /** The kind of study whose own list this is, if that can do without a grid. */
    Optional<EClass> gridlessStudy() {
        return path.stream()
                .skip(1)
                .limit(1)
                .map(EReference::getEContainingClass)
                .filter(Metamodel::isGridless)
                .findFirst();
    }

    private TableSchema child(EReference containment, List<TableSchema> earlier) {
        if (path.contains(containment)) {
            throw new IllegalStateException("Tables cannot hold " + containment.getName() + ", which contains itself");
        }
        String plain = containment == StudyPackage.Literals.MODEL__SERIES ? "series_list" : Metamodel.key(containment);
        String free = Stream.of(
                        plain, Metamodel.key(containment.getEContainingClass()) + "_" + plain, name + "_" + plain)
                .filter(it -> earlier.stream().noneMatch(table -> table.name.equals(it)))
                .findFirst()
                .orElseThrow();
        return new TableSchema(
                free, Stream.concat(path.stream(), Stream.of(containment)).toList());
    }

    EReference containment() {
        return path.get(path.size() - 1);
    }

    EClass type() {
        return path.isEmpty() ? StudyPackage.Literals.MODEL : containment().getEReferenceType();
    }

    /** The classes that a row may have. */
    List<EClass> classes() {
        EClass type = type();
        return Metamodel.packages().stream()
                .flatMap(it -> it.getEClassifiers().stream())
                .filter(it -> it instanceof EClass other && !other.isAbstract() && type.isSuperTypeOf(other))
                .map(EClass.class::cast)
                .toList();
    }

    /** The column that names each row's class, where there is a choice. */
    Optional<String> typeKey() {
        return classes().equals(List.of(type())) ? Optional.empty() : Optional.of(unused("type", "element_"));
    }

    /** The columns of all its classes by key. Classes that have the same key share the column. */
    Map<String, ValueColumn> columns() {
        Map<String, ValueColumn> columns = new LinkedHashMap<>();
        classes().forEach(type -> ValueColumn.of(type).forEach(columns::putIfAbsent));
        return columns;
    }

    /** The column that says which member of the list at a depth of the path holds the row. */
    String ownerKey(int depth) {
        return unused(Metamodel.key(path.get(depth).getEReferenceType()), "parent_");
    }

    /** The depths of the path at which a row has to name its owner. */
    List<Integer> ownerDepths() {
        return IntStream.range(0, path.size() - 1)
                .filter(depth -> path.get(depth).isMany())
                .boxed()
                .toList();
    }

    /** The headings of all its columns. */
    List<String> keys() {
        return Stream.of(ownerDepths().stream().map(this::ownerKey), typeKey().stream(), columns().keySet().stream())
                .flatMap(it -> it)
                .toList();
    }

    /** What the column of owners calls a member of a list: by its id, or else by its position counted from 1. */
    static String nameOf(EObject member, int index) {
        return member instanceof Element element ? Metamodel.idOf(element) : Integer.toString(index + 1);
    }

    private String unused(String key, String prefix) {
        return columns().containsKey(key) ? prefix + key : key;
    }

    /** What an object holds in a containment, be that a list, a single object or no feature of its class. */
    static List<EObject> children(EObject owner, EReference containment) {
        if (!containment.getEContainingClass().isInstance(owner)) {
            return List.of();
        }
        if (containment.isMany()) {
            return Metamodel.listOf(owner, containment);
        }
        return owner.eGet(containment) instanceof EObject child ? List.of(child) : List.of();
    }
}
