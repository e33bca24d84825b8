package org.tieline.cli;

import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.tieline.base.Numbers;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.Metamodel;
import org.tieline.study.Setting;
import org.tieline.study.Studies;
import org.tieline.study.StudyKind;
import picocli.CommandLine.Command;

/** {@code tieline studies}. */
@Command(name = "studies", description = "Lists the kinds of study, and the settings that --set takes.")
final class StudiesCommand extends BaseCommand {
    @Override
    public Integer call() {
        for (StudyKind kind : Studies.kinds()) {
            out().println(kind.name() + ": " + Metamodel.documentation(kind.settingsClass()));
            printSettings(kind.settingsClass());
        }
        return Main.DONE;
    }

    private void printSettings(EClass type) {
        for (Field field : Setting.fieldsOf(type)) {
            Object standard = field.feature().getDefaultValue();
            String value = standard instanceof Double number ? Numbers.exact(number) : Objects.toString(standard, "");
            out().println("  " + field.key() + (value.isEmpty() ? "" : "=" + value) + System.lineSeparator() + "      "
                    + field.documentation());
            if (field.holdsSettings()) {
                printSettings((EClass) field.feature().getEType());
            }
        }
    }
}
