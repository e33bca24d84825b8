package org.tieline.clearing.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.market.IntervalResult;

/** How a feature that is not linear enters linear programs. */
public interface Linearisation {
    /**
     * Solves a form again and again, from its point if it has one, until the point settles. Empty if it cannot clear.
     */
    Optional<WindowDispatch> settle(ProgramForm form, Function<ProgramForm, Optional<WindowDispatch>> solver);

    /** The plain tangents at these volumes, by offset. */
    ProgramForm.Point tangentsAt(List<IntervalResult> volumes);

    /**
     * More tangents, where a search and the dispatch of its schedule show that some lack. Empty if none do.
     *
     * @param nilPerH an error in one interval's cost that does not matter
     */
    Optional<ProgramForm> refine(
            ProgramForm form, List<IntervalResult> searched, Optional<WindowDispatch> dispatched, double nilPerH);

    /** Says that a window could clear without the feature and not with it. */
    String blame();
}
