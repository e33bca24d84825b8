package org.tieline.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Services;
import org.tieline.base.Wording;
import org.tieline.model.ModelData;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Study;

/** The kinds of study that are installed, and the choice among a model's studies. */
public final class Studies {
    private static final String DEFAULT_KIND = "dispatch";
    private static final List<StudyKind> KINDS = Services.load(StudyKind.class);

    private Studies() {}

    public static List<StudyKind> kinds() {
        return KINDS;
    }

    public static StudyKind kindOf(Study study) {
        return KINDS.stream()
                .filter(kind -> kind.settingsClass() == study.eClass())
                .findFirst()
                .orElseThrow();
    }

    /**
     * The model's study of that name, or else a new one of that kind, which is added to the model. Without a name,
     * the model's first study or a new dispatch study.
     */
    static Study choose(ModelData data, @Nullable String name) {
        List<Study> studies = data.model().getStudies();
        if (name == null && !studies.isEmpty()) {
            return studies.get(0);
        }
        String wanted = name == null ? DEFAULT_KIND : name;
        Set<String> known = new LinkedHashSet<>();
        for (Study study : studies) {
            if (wanted.equals(study.getId())) {
                return study;
            }
            known.add(Metamodel.idOf(study));
        }
        for (StudyKind kind : KINDS) {
            if (wanted.equals(kind.name())) {
                Study study = (Study) EcoreUtil.create(kind.settingsClass());
                study.setId(wanted);
                studies.add(study);
                return study;
            }
            known.add(kind.name());
        }
        throw new InputException(
                Place.of(data.origin().input()),
                "There is no study or kind of study " + Wording.quote(wanted) + ". " + Wording.suggest(wanted, known));
    }
}
