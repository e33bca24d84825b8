package org.tieline.sirius.design.services;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.model.core.Element;
import org.tieline.model.file.ModelFiles;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.model.study.Model;
import org.tieline.testing.TestFiles;

/** The PJM five-bus example: buses A to E, with the lines A-B, A-D, A-E, B-C, C-D and D-E. */
abstract class OnFiveBuses {
    final ScriptedHost host = new ScriptedHost();
    final NetworkServices network = new NetworkServices();
    final EditServices edit = new EditServices(host);

    @TempDir
    Path folder;

    Model model;
    Grid grid;

    @BeforeEach
    void open() throws IOException {
        model = ModelFiles.open(TestFiles.exampleWithoutStudies("pjm-5-bus", folder))
                .model();
        grid = model.getGrid();
    }

    Bus bus(char id) {
        return grid.getBuses().get(id - 'A');
    }

    static String ids(List<? extends Element> elements) {
        return elements.stream().map(Element::getId).collect(Collectors.joining(", "));
    }
}
