package org.tieline.model.edit.table;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Wording;
import org.tieline.model.core.Element;
import org.tieline.model.edit.ModelEdits;
import org.tieline.model.edit.Property;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;

/** A column of an {@link ElementTable}. */
public sealed interface ElementColumn {
    String key();

    String heading(@Nullable String currency);

    String help();

    String text(EObject row);

    List<String> choices(Model model);

    /** A property of the row. */
    record Value(Property property) implements ElementColumn {
        @Override
        public String key() {
            return property.key();
        }

        @Override
        public String heading(@Nullable String currency) {
            return property.heading(currency);
        }

        @Override
        public String help() {
            return property.help();
        }

        @Override
        public String text(EObject row) {
            return property.text(row);
        }

        @Override
        public List<String> choices(Model model) {
            return property.choices(model);
        }
    }

    /** The element that the row belongs to. */
    record Owner(ElementTable table) implements ElementColumn {
        @Override
        public String key() {
            return Metamodel.key(table.containment().getEContainingClass());
        }

        @Override
        public String heading(@Nullable String currency) {
            return Wording.capitalize(key().replace('_', ' '));
        }

        @Override
        public String help() {
            return "What the row belongs to.";
        }

        @Override
        public String text(EObject row) {
            return row.eContainer() == null ? "" : nameOf(row.eContainer());
        }

        @Override
        public List<String> choices(Model model) {
            return table.owners(model).stream().map(Owner::nameOf).toList();
        }

        /** Owners that are nested themselves may share ids, so they are named with their own owners. */
        static String nameOf(EObject owner) {
            if (owner.eContainer() != null && owner.eContainer() instanceof Element) {
                return nameOf(owner.eContainer()) + " / "
                        + (owner instanceof Element element
                                ? Metamodel.idOf(element)
                                : 1
                                        + ModelEdits.contents(owner.eContainer(), owner.eContainmentFeature())
                                                .indexOf(owner));
            }
            return owner instanceof Element element ? Metamodel.idOf(element) : Metamodel.describe(owner);
        }
    }
}
