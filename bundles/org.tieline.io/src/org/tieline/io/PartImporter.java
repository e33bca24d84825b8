package org.tieline.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tieline.base.Services;
import org.tieline.model.core.Element;
import org.tieline.model.study.Model;

/** A service that reads a file which holds parts of a model, such as tariffs, and adds them to one that exists. */
public interface PartImporter {
    /** For messages: "a tariff in OpenEI URDB format (.json)". */
    String description();

    boolean canRead(Path input);

    /** Finds every fault of the file before any model is changed. */
    Parts read(Path input);

    static List<PartImporter> all() {
        return Services.load(PartImporter.class);
    }

    static Optional<PartImporter> of(Path input) {
        return all().stream().filter(it -> it.canRead(input)).findFirst();
    }

    /**
     * What a file holds.
     *
     * @param adder adds it to a model, once, and returns the new elements
     * @param notes what was dropped or assumed; complete once the adder has run
     */
    record Parts(Function<Model, List<Element>> adder, List<String> notes) {}
}
