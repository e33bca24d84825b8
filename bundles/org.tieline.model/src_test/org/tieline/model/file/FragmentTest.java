package org.tieline.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.model.grid.Load;
import org.tieline.testing.TestFiles;

/** What other files store to refer to an object of a model. */
class FragmentTest {
    @TempDir
    Path folder;

    private ModelResource open() throws IOException {
        return ModelFiles.open(TestFiles.exampleWithoutStudies("pjm-5-bus", folder));
    }

    @Test
    void leadsToTheSameObjectOrToNoneAfterADeletion() throws IOException {
        ModelResource resource = open();
        List<Load> loads = resource.model().getGrid().getLoads();
        String first = resource.getURIFragment(loads.get(0));
        Load second = loads.get(1);
        String kept = resource.getURIFragment(second);
        assertEquals("//@grid/@loads[id='Load%20C']", kept);
        loads.remove(0);
        assertSame(second, resource.getEObject(kept));
        assertNull(resource.getEObject(first));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a/b", "it's [1]", "50% + #2, \"x\"", "Zürich 東京 🙂", "", "Load C"})
    void leadsBackWhateverTheId(String id) throws IOException {
        ModelResource resource = open();
        resource.model().getGrid().getLoads().get(0).setId(id);
        resource.getAllContents()
                .forEachRemaining(it -> assertSame(it, resource.getEObject(resource.getURIFragment(it))));
    }
}
