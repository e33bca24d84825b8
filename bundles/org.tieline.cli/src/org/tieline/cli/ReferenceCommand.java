package org.tieline.cli;

import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.model.core.CorePackage;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.Metamodel;
import org.tieline.study.Studies;
import picocli.CommandLine.Command;

/** {@code tieline reference}: the metamodel's own documentation, as Markdown. */
@Command(name = "reference", description = "Prints every element, field and setting, with its unit and default.")
final class ReferenceCommand extends BaseCommand {
    @Override
    public Integer call() {
        out().println("# Reference");
        out().println();
        out().println("The output of `tieline reference`. Fields are the columns of tables; those of a study and of"
                + " its market design are");
        out().println("also the keys of `--set`. A field marked * takes a number or the id of a series, and ¤ is the"
                + " model's currency.");
        for (EPackage ePackage : Metamodel.packages()) {
            for (EClassifier classifier : ePackage.getEClassifiers()) {
                if (classifier instanceof EClass type && !type.isAbstract()) {
                    print(type);
                }
            }
        }
        return Main.DONE;
    }

    private void print(EClass type) {
        out().printf("%n## %s%n%n%s%n", Wording.capitalize(Metamodel.noun(type)), Metamodel.documentation(type));
        Studies.kinds().stream()
                .filter(kind -> kind.settingsClass() == type)
                .forEach(kind -> out().println("Run it with `--study " + kind.name() + "`."));
        out().printf("%n| Field | Unit | Default | Meaning |%n|---|---|---|---|%n");
        for (Field field : Field.of(type)) {
            if (!field.isLayout() && field.feature().getEContainingClass() != CorePackage.Literals.ELEMENT) {
                Object standard = field.feature().getDefaultValue();
                String value =
                        standard instanceof Double number ? Numbers.exact(number) : Objects.toString(standard, "");
                printRow(
                        field.feature(),
                        field.seriesFeature().isPresent() ? "*" : "",
                        field.unit(),
                        field.feature().isRequired() ? "required" : value);
            }
        }
        type.getEAllReferences().stream().filter(EReference::isMany).forEach(list -> printRow(list, "", "list", ""));
    }

    private void printRow(EStructuralFeature feature, String mark, String unit, String standard) {
        out().println("| `" + Metamodel.key(feature) + "`" + mark + " | " + unit + " | " + standard + " | "
                + Metamodel.documentation(feature) + " |");
    }
}
