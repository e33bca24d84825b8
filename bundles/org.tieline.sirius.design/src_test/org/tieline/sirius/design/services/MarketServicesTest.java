package org.tieline.sirius.design.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketStage;
import org.tieline.model.market.ReserveProduct;
import org.tieline.model.study.Study;

class MarketServicesTest extends OnFiveBuses {
    private final MarketServices market = new MarketServices(host);

    private MarketDesign design() {
        return model.getMarketDesigns().get(0);
    }

    private MarketStage stage(String id) {
        return (MarketStage) edit.setValue(edit.addPart(design(), "stages"), "id", id);
    }

    @Test
    void stagesFeedInTheOrderOfTheirList() {
        MarketStage a = stage("a");
        MarketStage b = stage("b");
        MarketStage c = stage("c");
        market.feed(a, c);
        assertEquals("a, c, b", ids(design().getStages()));
        market.feed(b, a);
        assertEquals("c, b, a", ids(design().getStages()));
        assertEquals(List.of(b), market.nextStage(c));
        assertEquals(List.of(), market.nextStage(a));
        assertEquals("Market stage 'a'", market.title(a));
        assertSame(a, market.itself(a));
        assertTrue(market.isSiblingOf(a, b));
        assertFalse(market.isSiblingOf(a, design()));
    }

    @Test
    void droppingTheLastProductDoesNotBringBackAll() {
        MarketStage stage = stage("a");
        ReserveProduct one = (ReserveProduct) edit.addPart(design(), "products");
        ReserveProduct other = (ReserveProduct) edit.addPart(design(), "products");
        assertEquals(List.of(one, other), market.boughtProducts(stage));
        market.stopBuying(stage, StandIns.edgeTo(one));
        market.stopBuying(stage, StandIns.edgeTo(other));
        assertEquals(List.of(), market.boughtProducts(stage));
        market.buy(stage, other);
        assertEquals(List.of(other), market.boughtProducts(stage));
        assertTrue(market.isProduct(one));
        assertSame(one, market.addRequirement(one).getProduct());
    }

    @Test
    void studiesStandInARowAboveTheDesigns() {
        host.choiceStart = "dispatch";
        List<EObject> shown = Stream.of(
                        design(), market.addStudy(model).getStudies().get(0))
                .map(it -> StandIns.with("target", it, "name", "box"))
                .toList();
        List<EObject> bounds = Stream.generate(() -> StandIns.with("x", 0, "y", 0, "width", 9, "height", 9))
                .limit(2)
                .toList();
        List<EObject> nodes = Stream.of(0, 1)
                .map(i -> StandIns.with("element", shown.get(i), "layoutConstraint", bounds.get(i)))
                .toList();
        market.arrangeInRows(
                model,
                StandIns.with("ownedDiagramElements", shown, "ownedAnnotationEntries", StandIns.notation(nodes)));
        assertTrue((int) Views.get(bounds.get(0), "y") > (int) Views.get(bounds.get(1), "y") + 50);
    }

    @Test
    void aNewStudyUsesTheFirstDesignUntilItNamesOne() {
        host.choiceStart = "dispatch";
        Study study = market.addStudy(model).getStudies().get(0);
        assertEquals("DispatchStudy", study.eClass().getName());
        assertTrue(market.takesDesign(study));
        EObject second = edit.addPart(model, "marketDesigns");
        assertEquals(List.of(design()), market.usedDesign(study));
        edit.link(study, "marketDesign", second);
        assertEquals(List.of(second), market.usedDesign(study));
    }
}
