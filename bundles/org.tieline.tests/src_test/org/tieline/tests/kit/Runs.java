package org.tieline.tests.kit;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.Place;
import org.tieline.io.ModelDraft;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.study.Study;
import org.tieline.study.PreparedStudy;
import org.tieline.study.Provenance;
import org.tieline.study.RunOptions;
import org.tieline.study.Studies;
import org.tieline.study.StudyRun;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Check;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Status;
import org.tieline.study.result.StudyResult;
import org.tieline.study.result.Table;
import org.tieline.testing.TestFiles;

/** Runs with made-up results, and ways to look at their workbooks. */
public final class Runs {
    private Runs() {}

    public static StudyRun of(List<Table> tables, List<Metric> metrics, List<Chart> charts, List<Check> checks) {
        ModelDraft draft = new ModelDraft(Path.of("made-up"));
        draft.model().setName("=SUM(A1) & <Co>");
        draft.model().setCurrency("€");
        draft.model().setTimeZone("Europe/Berlin");
        draft.add(draft.grid().getBuses(), GridFactory.eINSTANCE.createBus(), "=1+1", Place.of("made-up"));
        draft.note("Costs were assumed.");
        Study study = (Study) EcoreUtil.create(Studies.kinds().get(0).settingsClass());
        study.setId("test");
        StudyResult result = StudyResult.titled("A title", new Exhibits(metrics, tables, charts, checks))
                .method(List.of("A method."))
                .assumptions(List.of("An assumption."))
                .warnings(List.of("A warning."))
                .build(Status.OPTIMAL, "Solved.");
        Provenance provenance = new Provenance("1.2.3", Instant.EPOCH, "abc123", Map.of(), 1, 0.5);
        return new StudyRun(new PreparedStudy(draft.finish(), study, List.of()), result, provenance);
    }

    public static StudyRun example(String name) {
        ModelData data = ModelFormats.read(TestFiles.project("examples/" + name + "/" + name + ".tieline"));
        return PreparedStudy.of(data, null, Map.of()).run(RunOptions.defaults());
    }
}
