package org.tieline.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tieline.testing.workbench.Desktop.await;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DEdge;
import org.junit.jupiter.api.Test;
import org.tieline.model.edit.Property;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.study.MarketStudy;
import org.tieline.model.study.Model;

class MarketTest extends InSirius {
    private Drawing drawing;
    private MarketDesign design;

    private DDiagramElement stage(int index) {
        return drawing.view("Stage", design.getStages().get(index));
    }

    private DDiagramElement product(int index) {
        return drawing.view("Product", design.getProducts().get(index));
    }

    private DDiagramElement only(String mapping) {
        assertEquals(1, drawing.views(mapping).size(), mapping);
        return drawing.views(mapping).get(0);
    }

    private void open(String project, String source) {
        newProject(project, source).open("Market design");
        drawing = Drawing.active();
        design = drawing.model().getMarketDesigns().get(0);
    }

    @Test
    void aDesignFromNothingWithEveryTool() throws IOException {
        open("market", "PJM five-bus");
        Desk.start(() -> drawing.act("Export Workbook", drawing.views("Study").get(0)));
        Desk.acceptFileDialog("Export the Workbook");
        await("the workbook", () -> Files.exists(fileOf(drawing.model()).resolveSibling("pjm-5-bus-results.xlsx")));
        await("the results", () -> drawing.status().contains("Results of"));
        editStages();
        editReserves();
        drawing.act("Run Study", only("Study"));
        await("the results", () -> drawing.status().contains("Results of peak-hour"));
        editStudies();
        editEverySetting();
        drawing.act("Arrange in Rows", drawing.diagram());
        assertFalse(drawing.canDelete(drawing.view("Rules", design)));
        drawing.delete(stage(0));
        assertEquals(1, design.getStages().size());
        assertEquals(List.of(), drawing.unusedTools());
    }

    private void editStages() {
        drawing.addBox("Stage", only("Design"));
        drawing.addBox("Stage", only("Design"));
        drawing.edit(stage(1), "day ahead");
        drawing.connect("Feeds", stage(1), stage(0));
        assertEquals("day ahead", design.getStages().get(0).getId());
        assertSame(stage(0), ((DEdge) only("Feeds")).getSourceNode());
        drawing.addNode("Forecast", stage(0));
        drawing.delete(only("Forecast"));
    }

    private void editReserves() {
        for (int i = 0; i < 3; i++) {
            drawing.addBox("Reserve product", only("Design"));
        }
        drawing.connect("Counts as", product(0), product(1));
        drawing.reconnect("Reconnect counts as", only("Counts as"), product(1), product(2));
        assertSame(design.getProducts().get(2), design.getProducts().get(0).getReplaces());
        drawing.delete(only("Counts as"));
        assertNull(design.getProducts().get(0).getReplaces());
        DEdge bought = (DEdge) drawing.view("Buys", design.getStages().get(0));
        DDiagramElement dropped = (DDiagramElement) bought.getTargetNode();
        drawing.delete(bought);
        assertEquals(2, design.getStages().get(0).getProducts().size());
        drawing.connect("Buys", stage(0), dropped);
        assertEquals(6, drawing.views("Buys").size());
        drawing.addBox("Reserve requirement", product(0));
        drawing.connect("Requires", only("Requirement"), product(1));
        drawing.reconnect("Reconnect requires", only("Requires"), product(1), product(2));
        assertSame(design.getProducts().get(2), design.getRequirements().get(0).getProduct());
        drawing.addNode("Curve step", only("Requirement"));
        drawing.edit(only("Curve step"), "50; 300");
        assertEquals(300, design.getRequirements().get(0).getSteps().get(0).getPricePerMwh());
        drawing.addNode("Reserve offer", product(2));
        drawing.edit(only("Reserve offer"), "Sundance; 4;");
        assertEquals(
                "Sundance",
                design.getProducts().get(2).getOffers().get(0).getProvider().getId());
    }

    private void editStudies() {
        Model model = drawing.model();
        drawing.addBox("Market design", drawing.diagram());
        DDiagramElement second = drawing.view("Design", model.getMarketDesigns().get(1));
        Desk.start(() -> drawing.addBox("Study", drawing.diagram()));
        Desk.pick("Kind of Study", "dispatch");
        await("the study", () -> model.getStudies().size() == 2);
        MarketStudy study = (MarketStudy) model.getStudies().get(1);
        drawing.connect("Uses", drawing.view("Study", study), second);
        assertSame(second.getTarget(), study.getMarketDesign());
        drawing.reconnect("Reconnect uses", drawing.view("Uses", study), second, drawing.view("Design", design));
        assertSame(design, study.getMarketDesign());
    }

    private void editEverySetting() {
        for (String tool : drawing.unusedTools()) {
            if (tool.startsWith("Set ")) {
                DDiagramElement row =
                        drawing.views(tool.substring("Set ".length())).get(0);
                Property property = Property.of(row.getTarget().eClass(), tool.substring(tool.lastIndexOf(' ') + 1));
                String text = TablesTest.otherValue(property, row.getTarget());
                drawing.edit(row, text);
                assertEquals(text, property.text(row.getTarget()), tool);
                assertTrue(row.getName().contains(text), tool);
            }
        }
        drawing.edit(drawing.view("Rules price_cap_per_mwh", design), "dear");
        Desk.press(Desk.dialog("Tieline"), "OK");
        assertEquals(7, design.getPriceCapPerMwh());
    }

    @Test
    void showsTheTwoSettlementExample() {
        open("two-settlement", "Day-ahead");
        assertEquals(design.getStages().size() - 1, drawing.views("Feeds").size());
        assertEquals(2, drawing.views("Uses").size());
        Desk.photographEditor("market");
    }
}
