package org.tieline.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.diagram.paint.Fuel;
import org.tieline.diagram.paint.PriceScale;
import org.tieline.diagram.paint.Readings;
import org.tieline.diagram.paint.Theme;
import org.tieline.diagram.picture.DiagramPicture;
import org.tieline.diagram.scene.Scene;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Limit;
import org.tieline.model.grid.LimitTerm;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.GridOverlay;
import org.tieline.testing.TestFiles;
import org.w3c.dom.NodeList;

class PictureTest {

    @TempDir
    Path folder;

    private ModelData data;

    @BeforeEach
    void readExample() throws IOException {
        data = ModelFormats.read(TestFiles.exampleWithoutStudies("pjm-5-bus", folder));
    }

    private static List<String> labels(Path svg) throws Exception {
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }

    @Test
    void labelsAreTextWhateverTheyHold() throws Exception {
        data.model().getGrid().getBuses().get(0).setId("<script>&\"Zürich\"");
        data.model().setName("]]></title>\u0001");
        ModelFormats.write(data, folder.resolve("grid.SVG"));
        assertTrue(labels(folder.resolve("grid.SVG"))
                .containsAll(List.of("<script>&\"Zürich\"", "B", "Park City", "170 MW", "≤ 240 MW")));
    }

    @Test
    void aPngShowsTheDrawingWithoutADisplay() throws IOException {
        ModelFormats.write(data, folder.resolve("grid.png"));
        BufferedImage image = ImageIO.read(folder.resolve("grid.png").toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        long barPixels = IntStream.of(pixels)
                .filter(it -> (it & 0xFFFFFF) == Theme.LIGHT.text().rgb())
                .count();
        assertTrue(barPixels > 5 * 200 * 12, "Five bars of at least 100 × 6, at twice the size");
    }

    @Test
    void resultsAreShownAndMarkedWhenOutdated() throws Exception {
        Grid grid = data.model().getGrid();
        Readings readings = new Readings(new Uniform(), 0, new PriceScale(0, 50), "€/MWh", false);
        Path file = folder.resolve("results.svg");
        new DiagramPicture("", Scene.of(grid), Optional.of(readings)).write(file);
        assertTrue(
                labels(file).containsAll(List.of("Price (€/MWh)", "-12.50", "120 MW · 50%", "120 MW · 30%")),
                labels(file).toString());
        assertEquals(4, Collections.frequency(labels(file), "-12.50"), "A bus without a price shows none");

        new DiagramPicture("", Scene.of(grid), Optional.of(readings.at(0, true))).write(file);
        assertTrue(labels(file).contains("Outdated: the model has changed"));
        assertFalse(labels(file).contains("120 MW · 50%"), "An old flow is not set against a rating that may be new");
    }

    @Test
    void theTermsOfALimitAreMarkedWhileItBinds() {
        Grid grid = data.model().getGrid();
        LimitTerm term = GridFactory.eINSTANCE.createLimitTerm();
        term.setElement(grid.getLines().get(0));
        Limit limit = GridFactory.eINSTANCE.createLimit();
        limit.setId("Stability");
        limit.getLimitTerms().add(term);
        grid.getLimits().add(limit);
        Readings peak = new Readings(new Uniform(), 1, new PriceScale(0, 50), "€/MWh", false);
        assertEquals(List.of("Limit 'Stability' binds: 20.00 €/MWh"), peak.describeLimitsOn(term.getElement()));
        assertEquals(List.of(), peak.limitsOn(grid.getLines().get(1)));
        assertEquals(List.of(), peak.at(0, false).limitsOn(term.getElement()));
    }

    @ParameterizedTest
    @CsvSource({
        "ng,GAS",
        "Natural Gas,GAS",
        "Biogas,BIOMASS",
        "hydrogen,OTHER",
        "Offshore wind,WIND",
        "PV,SOLAR",
        "lignite,COAL",
        ",OTHER"
    })
    void fuelsAreToldFromTheirNames(String name, Fuel fuel) {
        assertEquals(fuel, Fuel.of(name));
    }

    private static final class Uniform implements GridOverlay {
        @Override
        public TimeAxis axis() {
            return new TimeAxis(ZonedDateTime.parse("2030-01-01T00:00Z"), Duration.ofHours(1), 1);
        }

        @Override
        public double pricePerMwh(int interval, String busId) {
            return busId.equals("E") ? Double.NaN : -12.5;
        }

        @Override
        public double flowMw(int interval, String branchId) {
            return -120;
        }

        @Override
        public double shadowPricePerMwh(int interval, String branchId) {
            return 0;
        }

        @Override
        public Map<String, Double> bindingLimits(int interval) {
            return interval == 1 ? Map.of("Stability", 20.0) : Map.of();
        }

        @Override
        public double outputMw(int interval, String generatorId) {
            return 1;
        }

        @Override
        public double demandMw(int interval, String loadId) {
            return 1;
        }

        @Override
        public double storageMw(int interval, String storageId) {
            return 1;
        }

        @Override
        public Optional<PriceExplanation> explain(int interval, String busId) {
            return Optional.empty();
        }
    }
}
