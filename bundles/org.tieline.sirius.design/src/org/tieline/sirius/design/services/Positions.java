package org.tieline.sirius.design.services;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.diagram.Position;
import org.tieline.diagram.Sizes;
import org.tieline.diagram.scene.Figure;
import org.tieline.diagram.scene.Scene;
import org.tieline.model.grid.Bus;
import org.tieline.model.study.Model;

/** Carries positions between the model and the GMF notation in which Sirius keeps the layout of a diagram. */
public final class Positions {
    static final int STATUS_WIDTH = 240;

    private static final int BAR_HEIGHT = 10;
    private static final int BAR_WIDTH = 100;
    private static final int STATUS_GAP = 30;
    /** Sirius keeps a label beside a bar while its centre is level with it. This suits one line and two. */
    private static final int LABEL_Y = -6;

    private static final int SYMBOL_WIDTH = 30;
    private static final int SYMBOL_HEIGHT = 50;
    /** Sirius sinks a node this far into the border that it sits on. */
    private static final int SYMBOL_OVERLAP = 8;

    private Positions() {}

    /** Lays the diagram out as the built-in editor does: at the saved positions, and automatically without them. */
    public static void toDiagram(EObject diagram) {
        Scene scene = Scene.of(NetworkServices.gridOf(Views.targetOf(diagram)));
        forEachView(diagram, (view, element) -> {
            if (element instanceof Model) {
                place(view, new Position(scene.bounds().left(), scene.bounds().bottom() + STATUS_GAP), -1, -1);
            }
        });
        forEachView(
                diagram,
                (view, element) -> scene.figureOf(element).ifPresent(figure -> {
                    if (figure instanceof Figure.Bar bar) {
                        place(
                                view,
                                bar.centre().plus(-bar.halfWidth(), -BAR_HEIGHT / 2.0),
                                2 * bar.halfWidth(),
                                BAR_HEIGHT);
                        placeLabel(view, 2 * bar.halfWidth());
                    } else if (figure instanceof Figure.Device device) {
                        double x = along(
                                        barOf(scene, device.element().getBus()),
                                        device.lead().get(0))
                                - SYMBOL_WIDTH / 2.0;
                        int y = Sizes.standsAbove(device.element())
                                ? SYMBOL_OVERLAP - SYMBOL_HEIGHT
                                : BAR_HEIGHT - SYMBOL_OVERLAP;
                        place(view, new Position(x, y), SYMBOL_WIDTH, SYMBOL_HEIGHT);
                    } else if (figure instanceof Figure.Wire wire) {
                        route(
                                view,
                                wire.route(),
                                barOf(scene, wire.element().getFrom()),
                                barOf(scene, wire.element().getTo()));
                    }
                }));
    }

    /** The centres of the buses that the diagram shows. */
    static Map<Bus, Position> ofBuses(EObject diagram) {
        Map<Bus, Position> centres = new LinkedHashMap<>();
        forEachView(diagram, (view, element) -> {
            if (element instanceof Bus bus) {
                EObject bounds = Views.one(view, "layoutConstraint").orElseThrow();
                int width = (Integer) Views.get(bounds, "width");
                centres.put(
                        bus,
                        new Position(
                                (Integer) Views.get(bounds, "x") + (width > 0 ? width : BAR_WIDTH) / 2.0,
                                (Integer) Views.get(bounds, "y") + BAR_HEIGHT / 2.0));
            }
        });
        return centres;
    }

    static void forEachView(EObject diagram, BiConsumer<EObject, EObject> action) {
        List<EObject> views = new ArrayList<>();
        for (EObject entry : Views.all(diagram, "ownedAnnotationEntries")) {
            if ("GMF_DIAGRAMS".equals(Views.get(entry, "source"))) {
                entry.eAllContents().forEachRemaining(views::add);
            }
        }
        for (EObject view : views) {
            // Labels have no element of their own, and would answer with their owner's.
            EStructuralFeature element = view.eClass().getEStructuralFeature("element");
            if (element != null && view.eIsSet(element)) {
                Views.one(view, "element")
                        .flatMap(it -> Views.one(it, "target"))
                        .ifPresent(target -> action.accept(view, target));
            }
        }
    }

    private static Figure.Bar barOf(Scene scene, Bus bus) {
        return (Figure.Bar) scene.figureOf(bus).orElseThrow();
    }

    /** From the bar's left end. */
    private static double along(Figure.Bar bar, Position point) {
        return Math.max(
                0, Math.min(2 * bar.halfWidth(), point.x() - bar.centre().x() + bar.halfWidth()));
    }

    static void place(EObject node, Position corner, double width, double height) {
        EObject bounds = Views.one(node, "layoutConstraint").orElseThrow();
        Views.set(bounds, "x", (int) Math.round(corner.x()));
        Views.set(bounds, "y", (int) Math.round(corner.y()));
        Views.set(bounds, "width", (int) Math.round(width));
        Views.set(bounds, "height", (int) Math.round(height));
    }

    /** At the end of the bar, where no branch leaves. The label is the first child of a bus. */
    private static void placeLabel(EObject bus, double x) {
        Views.one(bus, "children")
                .flatMap(it -> Views.one(it, "layoutConstraint"))
                .ifPresent(location -> {
                    Views.set(location, "x", (int) x + 1);
                    Views.set(location, "y", LABEL_Y);
                });
    }

    /** GMF holds each point of a route twice: relative to the anchor on the source, and to that on the target. */
    private static void route(EObject edge, List<Position> route, Figure.Bar from, Figure.Bar to) {

        Position start = anchor(edge, "sourceAnchor", from, route.get(0));
        Position end = anchor(edge, "targetAnchor", to, route.get(route.size() - 1));
        String points = route.stream()
                .map(it -> Stream.of(it.minus(start), it.minus(end))
                        .map(shift -> Math.round(shift.x()) + ", " + Math.round(shift.y()))
                        .collect(Collectors.joining(", ", "[", "]")))
                .collect(Collectors.joining("$"));
        bend(edge, points);
    }

    /** From centre to centre. */
    static void straighten(EObject edge) {
        Stream.of("sourceAnchor", "targetAnchor")
                .forEach(it -> edge.eUnset(edge.eClass().getEStructuralFeature(it)));
        bend(edge, "[0, 0, 0, 0]$[0, 0, 0, 0]");
    }

    private static void bend(EObject edge, String points) {
        EObject bends = EcoreUtil.create((EClass) edge.eClass().getEPackage().getEClassifier("RelativeBendpoints"));
        EAttribute list = (EAttribute) bends.eClass().getEStructuralFeature("points");
        bends.eSet(list, EcoreUtil.createFromString(list.getEAttributeType(), points));
        Views.set(edge, "bendpoints", bends);
    }

    private static Position anchor(EObject edge, String end, Figure.Bar bar, Position point) {
        EObject anchor = EcoreUtil.create((EClass) edge.eClass().getEPackage().getEClassifier("IdentityAnchor"));
        Views.set(anchor, "id", "(" + along(bar, point) / (2 * bar.halfWidth()) + ",0.5)");
        Views.set(edge, end, anchor);
        return bar.centre().plus(along(bar, point) - bar.halfWidth(), 0);
    }
}
