package org.tieline.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tieline.testing.workbench.Desktop.ui;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.ECrossReferenceAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.sirius.business.api.componentization.ViewpointRegistry;
import org.eclipse.sirius.diagram.description.NodeMapping;
import org.eclipse.sirius.diagram.tools.api.DiagramPlugin;
import org.junit.jupiter.api.Test;

/** Sirius's own validation, as Validate runs it in the viewpoint's editor. It checks the types of expressions too. */
class ViewpointTest {
    private static EObject load() {
        ViewpointRegistry.getInstance().getViewpoints();
        DiagramPlugin.getDefault();
        URI uri = URI.createPlatformPluginURI("org.tieline.sirius.design/description/tieline.odesign", true);
        ResourceSet set = new ResourceSetImpl();
        // As in the editor. The check of reconnection tools needs it.
        set.eAdapters().add(new ECrossReferenceAdapter());
        return set.getResource(uri, true).getContents().get(0);
    }

    private static List<String> findings(EObject group) {
        return ui(() -> Diagnostician.INSTANCE.validate(group).getChildren().stream()
                .filter(it -> it.getSeverity() != Diagnostic.OK)
                .map(ViewpointTest::describe)
                .toList());
    }

    private static String describe(Diagnostic finding) {
        return finding.getMessage()
                + finding.getData().stream()
                        .filter(EObject.class::isInstance)
                        .limit(1)
                        .map(it -> " at " + EcoreUtil.getURI((EObject) it).fragment())
                        .collect(Collectors.joining());
    }

    @Test
    void isClean() {
        assertEquals("", String.join("\n", findings(load())));
    }

    @Test
    void findsAMisspeltService() {
        EObject group = load();
        group.eAllContents().forEachRemaining(it -> {
            if (it instanceof NodeMapping mapping && mapping.getName().equals("Bus")) {
                mapping.setSemanticCandidatesExpression("aql:self.shownBusses()");
            }
        });
        assertTrue(findings(group).stream().anyMatch(it -> it.contains("shownBusses")));
    }
}
