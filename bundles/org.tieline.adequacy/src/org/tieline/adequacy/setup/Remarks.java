package org.tieline.adequacy.setup;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.tieline.base.Wording;

/** What a report has to say about how the model was read. Each sentence is kept once. */
public record Remarks(Set<String> assumptions, Set<String> warnings) {
    public Remarks() {
        this(new LinkedHashSet<>(), new LinkedHashSet<>());
    }

    /** Warns of some elements, if there are any. The text has %s for their names. */
    public void warnOf(Collection<String> ids, String text) {
        if (!ids.isEmpty()) {
            warnings.add(text.replace("%s", Wording.list(ids)));
        }
    }

    /** The same for an assumption. */
    public void assumeOf(Collection<String> ids, String text) {
        if (!ids.isEmpty()) {
            assumptions.add(text.replace("%s", Wording.list(ids)));
        }
    }
}
