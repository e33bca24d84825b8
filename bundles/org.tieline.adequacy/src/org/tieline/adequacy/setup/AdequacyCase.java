package org.tieline.adequacy.setup;

import java.util.List;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.Resource;

/**
 * The system of a study, or of one of its variants.
 *
 * @param candidates resources that only capacity credits add
 */
public record AdequacyCase(
        String id, double tieScale, double warmingC, PowerSystem system, List<Resource> candidates) {}
