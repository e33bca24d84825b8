package org.tieline.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenJDKLevel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.codegen.util.CodeGenUtil;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Generates a bundle's {@code src-gen} from its {@code model/*.ecore}.
 *
 * <p>The generator model follows from convention, so there is no {@code .genmodel} to keep in step: the Ecore package
 * {@code grid} of the bundle {@code org.tieline.model} becomes the Java package {@code org.tieline.model.grid}.
 */
public final class ModelCodeGenerator {
    private final ResourceSet resources = new ResourceSetImpl();

    private ModelCodeGenerator() {
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
    }

    /** The one argument is the bundle's folder. */
    public static void main(String[] args) throws IOException {
        new ModelCodeGenerator().generate(Path.of(args[0]).toAbsolutePath().normalize());
    }

    private void generate(Path bundle) throws IOException {
        List<EPackage> own = loadPackages(bundle);
        EcoreUtil.resolveAll(resources);
        own.forEach(ePackage -> require(Diagnostician.INSTANCE.validate(ePackage)));

        GenModel genModel = genModelOf(bundle, own);
        for (Path other : bundlesReferredTo(bundle)) {
            genModel.getUsedGenPackages()
                    .addAll(genModelOf(other, loadPackages(other)).getGenPackages());
        }
        genModel.reconcile();
        genModel.setCanGenerate(true);

        // EMF would merge into the old files, and so keep classes that the metamodel has dropped.
        deleteTree(bundle.resolve("src-gen"));
        EcorePlugin.getPlatformResourceMap().put(bundle.getFileName().toString(), URI.createFileURI(bundle + "/"));
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        Generator generator = new Generator();
        generator.setInput(genModel);
        require(generator.generate(genModel, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    }

    private List<EPackage> loadPackages(Path bundle) throws IOException {
        try (Stream<Path> files = Files.list(bundle.resolve("model"))) {
            return files.filter(file -> file.toString().endsWith(".ecore"))
                    .sorted()
                    .map(file -> resources.getResource(URI.createFileURI(file.toString()), true))
                    .map(resource -> (EPackage) resource.getContents().get(0))
                    .toList();
        }
    }

    private List<Path> bundlesReferredTo(Path bundle) {
        return new ArrayList<>(resources.getResources())
                .stream()
                        .map(Resource::getURI)
                        .filter(uri -> uri.isFile() && "ecore".equals(uri.fileExtension()))
                        .map(uri -> Path.of(uri.trimSegments(2).toFileString()))
                        .filter(other -> !other.equals(bundle))
                        .distinct()
                        .toList();
    }

    private GenModel genModelOf(Path bundle, List<EPackage> packages) {
        String bundleName = bundle.getFileName().toString();
        GenModel genModel = GenModelFactory.eINSTANCE.createGenModel();
        resources
                .createResource(
                        URI.createFileURI(bundle.resolve("model/all.genmodel").toString()))
                .getContents()
                .add(genModel);
        genModel.setModelDirectory("/" + bundleName + "/src-gen");
        genModel.setComplianceLevel(GenJDKLevel.JDK170_LITERAL);
        genModel.setRootExtendsClass("org.eclipse.emf.ecore.impl.MinimalEObjectImpl$Container");
        genModel.setImportOrganizing(true);
        // Reports, forms and help show the documentation of the metamodel.
        genModel.setSuppressGenModelAnnotations(false);
        genModel.setUpdateClasspath(false);
        genModel.initialize(packages);
        // Without a plug-in id, EMF leaves the manifest and plugin.xml alone.
        genModel.setModelPluginID(null);
        for (GenPackage genPackage : genModel.getGenPackages()) {
            genPackage.setBasePackage(bundleName);
            genPackage.setPrefix(
                    CodeGenUtil.capName(genPackage.getEcorePackage().getName()));
        }
        return genModel;
    }

    private static void require(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException(diagnostic.toString());
        }
    }

    private static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
