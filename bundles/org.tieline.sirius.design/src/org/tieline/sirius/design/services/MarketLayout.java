package org.tieline.sirius.design.services;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tieline.diagram.Position;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketStage;
import org.tieline.model.market.ReserveProduct;
import org.tieline.model.market.ReserveRequirement;
import org.tieline.model.study.Model;

/** Rows for a market design diagram: studies on top, and in each design its stages, products and requirements. */
public final class MarketLayout {
    private static final List<Class<?>> ROWS =
            List.of(MarketStage.class, ReserveProduct.class, ReserveRequirement.class);
    private static final int MARGIN = 20;
    private static final int GAP = 50;
    private static final int LINE_HEIGHT = 16;
    private static final int TITLE_HEIGHT = 36;
    private static final double LETTER_WIDTH = 7;
    private static final double TITLE_LETTER_WIDTH = 8.5;

    private MarketLayout() {}

    public static void toDiagram(EObject diagram) {
        List<EObject> nodes = new ArrayList<>();
        Positions.forEachView(diagram, (view, element) -> {
            if (view.eClass().getName().equals("Edge")) {
                Positions.straighten(view);
            } else {
                nodes.add(view);
            }
        });
        List<EObject> outer = childrenOf(diagram, nodes);
        double y = row(
                outer.stream()
                        .filter(it -> !(targetOf(it) instanceof MarketDesign))
                        .toList(),
                MARGIN);
        for (EObject design : outer.stream()
                .filter(it -> targetOf(it) instanceof MarketDesign)
                .toList()) {
            List<EObject> boxes = childrenOf(shown(design), nodes);
            double inner = MARGIN;
            for (Class<?> type : ROWS) {
                // The rules stand before the first stage.
                inner = row(
                        boxes.stream()
                                .filter(it -> type.isInstance(targetOf(it))
                                        || type == MarketStage.class && targetOf(it) instanceof MarketDesign)
                                .toList(),
                        inner);
            }
            Positions.place(design, new Position(MARGIN, y), -1, -1);
            y += inner + TITLE_HEIGHT + MARGIN;
        }
    }

    /** In the order of Sirius's elements, which is that of the model's lists. */
    private static List<EObject> childrenOf(EObject parent, List<EObject> nodes) {
        return Views.all(parent, "ownedDiagramElements").stream()
                .flatMap(child -> nodes.stream().filter(it -> shown(it) == child))
                .toList();
    }

    /** Sizes are estimates, since a box takes that of its text once it is drawn. Returns the top of the next row. */
    private static double row(List<EObject> boxes, double top) {
        double x = MARGIN;
        double next = top;
        for (EObject box : boxes) {
            List<String> lines = Views.all(shown(box), "ownedElements").stream()
                    .map(Views::nameOf)
                    .toList();
            Positions.place(box, new Position(x, top), -1, -1);
            double width = Math.max(
                    TITLE_LETTER_WIDTH * Views.nameOf(shown(box)).length(),
                    LETTER_WIDTH * lines.stream().mapToInt(String::length).max().orElse(0));
            x += (targetOf(box) instanceof Model ? Positions.STATUS_WIDTH : width) + GAP;
            next = Math.max(next, top + TITLE_HEIGHT + LINE_HEIGHT * Math.max(3, lines.size()) + GAP);
        }
        return next;
    }

    private static EObject shown(EObject node) {
        return Views.one(node, "element").orElseThrow();
    }

    private static EObject targetOf(EObject node) {
        return Views.targetOf(shown(node));
    }
}
