package org.tieline.sirius.design;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.tieline.model.edit.ModelEdits;
import org.tieline.model.edit.Property;
import org.tieline.model.study.StudyPackage;
import org.tieline.model.validation.Problem;
import org.tieline.sirius.design.services.Views;
import org.tieline.testing.TestFiles;

/** Finds what the viewpoint names but Tieline does not have: classes, features, keys, services and images. */
final class NameCheck {
    private static final Pattern CALL =
            Pattern.compile("(?:aql|service):\\w+\\.(\\w+)\\(((?:'\\w+'|-?\\w+)(?:, (?:'\\w+'|-?\\w+))*)?\\)");
    private static final Set<String> TAKE_KEYS = Set.of("valueText", "settingLabel", "setValue");
    private static final Set<String> TAKE_FEATURES = Set.of("addPart", "link", "unlink");
    private static final Set<String> TAKE_CLASSES = Set.of("attach", "connect");

    final List<String> faults = new ArrayList<>();
    final Set<String> called = new TreeSet<>();
    private final List<Method> services;
    private final List<EObject> objects;

    NameCheck(Odesign odesign) throws ClassNotFoundException {
        services = odesign.services();
        objects = odesign.objects();
        objects.forEach(object -> Odesign.texts(object).forEach((attribute, text) -> check(object, attribute, text)));
    }

    private void check(EObject object, String attribute, String text) {
        if (attribute.matches("domainClass|targetClass")) {
            require(classNamed(text).isPresent(), "class", text);
        } else if (attribute.matches("attributeName|referenceName")) {
            Views.all(object, "appliedOn").forEach(it -> requireFeature(List.of(it.eClass()), text));
        } else if (text.startsWith("feature:")) {
            // Candidates are sought in what holds the mapping.
            boolean outer = attribute.equals("semanticCandidatesExpression");
            requireFeature(classesAt(outer ? object.eContainer() : object), text.substring("feature:".length()));
        } else if (text.startsWith("/org.tieline")) {
            require(Files.exists(TestFiles.project("bundles" + text)), "image", text);
        } else if (text.matches("(aql|service|var|ocl):.*")) {
            checkCall(object, text);
        }
    }

    private void checkCall(EObject object, String text) {
        Matcher call = CALL.matcher(text);
        if (!call.matches()) {
            faults.add("More than one call of a service: " + text);
            return;
        }
        String name = call.group(1);
        List<String> arguments =
                call.group(2) == null ? List.of() : List.of(call.group(2).split(", "));
        called.add(name);
        require(
                services.stream()
                        .anyMatch(it -> it.getName().equals(name) && it.getParameterCount() == arguments.size() + 1),
                "service",
                name);
        arguments.stream()
                .filter(it -> it.startsWith("'"))
                .map(it -> it.replace("'", ""))
                .forEach(word -> {
                    if (TAKE_KEYS.contains(name)) {
                        List<EClass> types = classesAt(object);
                        require(
                                !types.isEmpty()
                                        && types.stream()
                                                .allMatch(type -> Property.of(type).stream()
                                                        .anyMatch(it -> it.key().equals(word))),
                                "key",
                                word);
                    } else if (TAKE_FEATURES.contains(name)) {
                        requireFeature(receivers(object, name), word);
                    } else if (TAKE_CLASSES.contains(name)) {
                        require(classNamed("grid::" + word).isPresent(), "class", word);
                    } else {
                        require(
                                Stream.of(Problem.Severity.values())
                                        .anyMatch(it -> it.name().equals(word)),
                                "severity",
                                word);
                    }
                });
    }

    /** A tool that adds works on what holds its mapping, and one that links on the source of its edge. */
    private List<EClass> receivers(EObject operation, String service) {
        if (!service.equals("addPart")) {
            EObject tool = operation.eContainer().eContainer();
            List<EObject> extra = Views.all(tool, "extraSourceMappings");
            List<EObject> edges = Stream.concat(Views.all(tool, "edgeMappings").stream(), usersOf(tool).stream())
                    .toList();
            // A study's tools ask first whether it is one that takes a market design.
            return (extra.isEmpty() ? edges : extra)
                    .stream()
                            .flatMap(it -> classesAt(it).stream())
                            .map(it -> it == StudyPackage.Literals.STUDY ? StudyPackage.Literals.MARKET_STUDY : it)
                            .toList();
        }
        EObject tool = operation.eContainer().eClass().getName().endsWith("Tool")
                ? operation.eContainer()
                : operation.eContainer().eContainer();
        return Stream.of("nodeMappings", "containerMappings", "mapping")
                .flatMap(it -> Views.all(tool, it).stream())
                .flatMap(it -> classesAt(it.eContainer()).stream())
                .toList();
    }

    /** The classes that {@code self} may have at a place of the viewpoint. */
    private List<EClass> classesAt(EObject object) {
        String kind = object.eClass().getName();
        Map<String, String> texts = Odesign.texts(object);
        List<EObject> others;
        if (kind.equals("FeatureColumnMapping")) {
            others = Views.all(object.eContainer(), "ownedLineMappings");
        } else if (texts.containsKey("domainClass")) {
            return classNamed(texts.get("domainClass")).stream().toList();
        } else if (kind.equals("EdgeMapping")) {
            others = Views.all(object, "sourceMapping");
        } else {
            others = kind.equals("DirectEditLabel") ? usersOf(object) : List.of(object.eContainer());
        }
        return others.stream().flatMap(it -> classesAt(it).stream()).toList();
    }

    private List<EObject> usersOf(EObject tool) {
        return objects.stream()
                .filter(user -> Stream.of("labelDirectEdit", "deletionDescription", "reconnections")
                        .anyMatch(it -> Views.all(user, it).contains(tool)))
                .toList();
    }

    private static Optional<EClass> classNamed(String name) {
        if (name.equals("EObject")) {
            return Optional.of(org.eclipse.emf.ecore.EcorePackage.Literals.EOBJECT);
        }
        return ModelEdits.classes().stream()
                .filter(it -> name.equals(it.getEPackage().getName() + "::" + it.getName()))
                .findFirst();
    }

    private void requireFeature(List<EClass> types, String name) {
        require(
                !types.isEmpty() && types.stream().allMatch(it -> it.getEStructuralFeature(name) != null),
                "feature",
                name);
    }

    private void require(boolean exists, String kind, String name) {
        if (!exists) {
            faults.add("No " + kind + " " + name);
        }
    }
}
