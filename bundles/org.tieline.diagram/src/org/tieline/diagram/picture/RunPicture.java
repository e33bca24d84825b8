package org.tieline.diagram.picture;

import java.util.Optional;
import org.tieline.diagram.paint.Readings;
import org.tieline.diagram.scene.Scene;
import org.tieline.model.ModelData;
import org.tieline.study.ReportPicture;
import org.tieline.study.StudyRun;

/** The diagram of a run's grid for its reports, with prices and flows if it has them. */
public final class RunPicture implements ReportPicture {
    private static final int MOST_WIDTH = 1300;
    private static final int MOST_HEIGHT = 800;

    @Override
    public Optional<Picture> draw(StudyRun run) {
        ModelData data = run.input().data();
        if (data.grid().getBuses().isEmpty()) {
            return Optional.empty();
        }
        DiagramPicture picture = new DiagramPicture(data.title(), Scene.of(data.grid()), Readings.of(run));
        return Optional.of(new Picture("Network", picture.png(MOST_WIDTH, MOST_HEIGHT)));
    }
}
