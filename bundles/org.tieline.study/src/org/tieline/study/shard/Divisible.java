package org.tieline.study.shard;

import org.tieline.model.ModelData;
import org.tieline.model.study.Study;
import org.tieline.study.RunOptions;

/** A kind of study whose work can be split over machines. */
public interface Divisible {
    /** @throws InputException if this study of the kind cannot be */
    Division divide(Study study, ModelData data, RunOptions options);
}
