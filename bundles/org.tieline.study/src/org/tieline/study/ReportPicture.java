package org.tieline.study;

import java.util.Optional;

/** A service that draws a picture for the reports of a run. */
public interface ReportPicture {
    /** Empty if it has nothing to show of this run. */
    Optional<Picture> draw(StudyRun run);

    /** An image in PNG, with the title above it. */
    record Picture(String title, byte[] png) {}
}
