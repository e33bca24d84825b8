package org.tieline.tests.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.base.Product;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.Metamodel;
import org.tieline.optimization.Solver;
import org.tieline.testing.TestFiles;

/** What holds for the project as a whole. */
class ProjectTest {
    /** Each bundle may use only those of earlier layers. Bundles of the workbench come after all of these. */
    private static final List<Set<String>> LAYERS = List.of(
            Set.of("base"),
            Set.of("series", "optimization"),
            Set.of("model"),
            Set.of("grid"),
            Set.of("study"),
            Set.of("io", "clearing"),
            Set.of("cli"));

    private static final Pattern PACKAGE = Pattern.compile("(?m)^package (.*);");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?([a-z0-9.]+\\.[A-Z]\\w*)");

    private static List<Path> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(TestFiles.project("bundles"))) {
            return folders.filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
                    .toList();
        }
    }

    private static String header(Path bundle, String name) throws IOException {
        try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
            return Objects.toString(new Manifest(in).getMainAttributes().getValue(name), "");
        }
    }

    private static String shortName(Path bundle) {
        return bundle.getFileName().toString().replace("org.tieline.", "");
    }

    private static int layerOf(String name) {
        return IntStream.range(0, LAYERS.size())
                .filter(layer -> LAYERS.get(layer).contains(name))
                .findFirst()
                .orElse(LAYERS.size());
    }

    @Test
    void dependenciesRunOneWayAndFrontEndsKnowNoStudy() throws IOException {
        for (Path bundle : bundles()) {
            String name = shortName(bundle);
            List<String> used = Pattern.compile("org\\.tieline\\.([\\w.]+)")
                    .matcher(header(bundle, "Require-Bundle"))
                    .results()
                    .map(it -> it.group(1))
                    .toList();
            if (layerOf(name) < LAYERS.size()) {
                // Bundles that only embed a library are in no layer.
                used.stream()
                        .filter(it -> layerOf(it) < LAYERS.size())
                        .forEach(it -> assertTrue(layerOf(it) < layerOf(name), name + " uses " + it));
            }
            if (name.matches("cli|report.*|ui|ui\\.diagram")) {
                assertFalse(used.contains("clearing"), name);
            }
        }
    }

    @Test
    void nothingBelowTheWorkbenchUsesSwt() throws IOException {
        for (Path bundle : bundles()) {
            String needs = header(bundle, "Require-Bundle") + header(bundle, "Import-Package");
            assertTrue(
                    shortName(bundle).matches("ui.*|sirius.*")
                            || !needs.matches(".*org\\.(eclipse\\.(swt|jface|ui)|tieline\\.ui).*"),
                    shortName(bundle));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "optimization,optimization",
        "grid,grid/flow",
        "clearing,clearing/formulation",
        "clearing,clearing/engine",
        "clearing,clearing/features"
    })
    void solversNeverSeeEmf(String bundle, String folder) throws IOException {
        assertImportsNone(
                TestFiles.project("bundles/org.tieline." + bundle + "/src/org/tieline/" + folder),
                "org\\.(eclipse\\.emf|tieline\\.model).*");
    }

    /** The flowgates that have been reached pass from one window to the next, so the engine holds them. */
    @ParameterizedTest
    @ValueSource(strings = {"engine", "formulation", "market", "checks"})
    void theClearingEngineNamesNoMarketFeature(String folder) throws IOException {
        assertImportsNone(
                TestFiles.project("bundles/org.tieline.clearing/src/org/tieline/clearing/" + folder),
                "org\\.tieline\\.clearing\\.features\\.(?!network\\.MonitoredFlowgates$)[a-z].*");
    }

    @Test
    void noTwoClassesImportEachOther() throws IOException {
        Map<String, Set<String>> imports = new TreeMap<>();
        for (Path bundle : bundles()) {
            imports.putAll(importsByClass(bundle.resolve("src")));
        }

        assertTrue(imports.containsKey(Solver.class.getName()));
        imports.forEach((name, used) -> used.forEach(other -> assertFalse(
                !other.equals(name) && imports.getOrDefault(other, Set.of()).contains(name), name + " and " + other)));
    }

    private static void assertImportsNone(Path folder, String pattern) throws IOException {
        Map<String, Set<String>> imports = importsByClass(folder);
        assertFalse(imports.isEmpty(), folder::toString);
        imports.forEach((name, used) -> used.forEach(it -> assertFalse(it.matches(pattern), name + " imports " + it)));
    }

    /** An import of a member or a nested class counts as one of its outer class. */
    private static Map<String, Set<String>> importsByClass(Path folder) throws IOException {
        Map<String, Set<String>> imports = new TreeMap<>();
        if (!Files.isDirectory(folder)) {
            return imports;
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(it -> it.toString().endsWith(".java")).toList()) {
                String source = Files.readString(file);
                String name = PACKAGE.matcher(source)
                                .results()
                                .findFirst()
                                .orElseThrow()
                                .group(1) + "." + file.getFileName().toString().replace(".java", "");
                imports.put(
                        name,
                        IMPORT.matcher(source).results().map(it -> it.group(1)).collect(Collectors.toSet()));
            }
        }
        return imports;
    }

    @Test
    void theTestsThatABundleSkipsAreRunHere() throws IOException {
        String pom = Files.readString(TestFiles.project("bundles/org.tieline.tests/pom.xml"));
        for (Path bundle : bundles()) {
            assertEquals(
                    Files.readString(bundle.resolve("build.properties")).contains("maven.test.skip"),
                    pom.contains("<source>../" + bundle.getFileName() + "/src_test<"),
                    shortName(bundle));
        }
    }

    @Test
    void noPackageIsPromisedToOthers() throws IOException {
        for (Path bundle : bundles()) {
            for (String export : header(bundle, "Export-Package").split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)")) {
                assertTrue(export.isEmpty() || export.contains("x-internal") || export.contains("x-friends"), export);
            }
        }
    }

    @Test
    void statedVersionsAreTheRealOnes() throws IOException {
        assertTrue(Files.readString(TestFiles.project("pom.xml"))
                .contains("<version>" + Product.VERSION + "-SNAPSHOT</version>"));
        String ojAlgo = Solver.OJALGO.title().split(" ")[1];
        assertTrue(Files.readString(TestFiles.project("targetplatform/tieline.target"))
                .contains("ojalgo</artifactId><version>" + ojAlgo + "<"));
    }

    @Test
    void theMetamodelDocumentsEverythingAndGivesEveryNumberAUnit() {
        for (EPackage ePackage : Metamodel.packages()) {
            ePackage.eAllContents().forEachRemaining(object -> {
                if (object instanceof ENamedElement named) {
                    assertFalse(Metamodel.documentation(named).isBlank(), named.getName());
                }
                if (object instanceof EAttribute attribute
                        && !attribute.isMany()
                        && attribute.getEType().getName().matches("E(Double|Int).*")) {
                    assertFalse(
                            Field.of(attribute.getEContainingClass(), attribute)
                                    .unit()
                                    .isEmpty(),
                            attribute.getName());
                }
            });
        }
    }
}
