package org.tieline.io.pras;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.base.Place;
import org.tieline.io.ModelDraft;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Generator;
import org.tieline.tests.kit.Inputs;

/**
 * A made-up system, converted by hand. The library cannot write PRAS's tables of names, so maps stand in for a file.
 */
class PrasSystemTest {
    private final Map<String, String> attributes = new HashMap<>(Map.of(
            "pras_dataversion",
            "v0.7.0",
            "start_timestamp",
            "2030-01-01T00:00:00+00:00",
            "timestep_unit",
            "min",
            "timestep_length",
            "30",
            "timestep_count",
            "2",
            "power_unit",
            "kW",
            "energy_unit",
            "kWh"));
    private final Map<String, Object> datasets = new HashMap<>(Map.of(
            "regions/_core", Map.of("name", new String[] {"East", "West"}),
            "regions/load", new double[][] {{1000, 3000}, {2000, 4000}},
            "generators/_core",
                    Map.of("name", new String[] {"G"}, "category", new String[] {"Gas"}, "region", new String[] {"West"
                    }),
            "generators/capacity", new double[][] {{5000}, {5000}},
            "generators/failureprobability", new double[][] {{0.01}, {0.01}},
            "generators/repairprobability", new double[][] {{0.04}, {0.04}}));

    private static <T> T standIn(Class<T> type, BiFunction<String, String, Object> answer) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) ->
                        answer.apply(method.getName(), arguments == null ? "" : (String) arguments[0])));
    }

    private static Dataset dataset(Object data) {
        return standIn(Dataset.class, (method, none) -> switch (method) {
            case "getDimensions" -> new int[] {((double[][]) data).length, ((double[][]) data)[0].length};
            case "getDataFlat" ->
                Stream.of((double[][]) data).flatMapToDouble(DoubleStream::of).toArray();
            case "getDataType" -> null;
            case "getSizeInBytes" -> data instanceof Long claimed ? claimed : 0L;
            default -> data;
        });
    }

    private ModelData read() {
        Group file = standIn(Group.class, (method, name) -> switch (method) {
            case "getAttribute" -> standIn(Attribute.class, (getData, none) -> attributes.get(name));
            case "getDatasetByPath" -> dataset(datasets.get(name));
            default -> Map.of("regions", "", "generators", "");
        });
        ModelDraft draft = new ModelDraft(Path.of("made-up.pras"));
        new PrasSystem(new PrasFile(file, Place.of("made-up.pras")), draft).read();
        return draft.finish();
    }

    /** It is out 0.01 / (0.01 + 0.04) of the time, and a repair takes 25 steps of half an hour. */
    @Test
    void unitsAndChancesPerStepAreConverted() {
        ModelData data = read();

        Generator generator = data.model().getGrid().getGenerators().get(0);
        assertEquals("West", generator.getBus().getZone().getId());
        assertEquals(5, generator.getMaxMw(), 1e-12);
        assertEquals(0.2, generator.getForcedOutageRate(), 1e-12);
        assertEquals(12.5, generator.getMttrH(), 1e-12);
        assertArrayEquals(
                new double[] {3, 4},
                Inputs.values(data.values(
                        Inputs.find(data.model().getGrid().getLoads(), "West").getMwSeries())),
                1e-12);
    }

    @Test
    void aLaterVersionIsRefused() {
        attributes.put("pras_dataversion", "v0.9.0");

        Inputs.assertRefused(this::read, "pras_dataversion", "'v0.9.0'");
    }

    @Test
    void aDatasetThatFallsShortIsRefused() {
        datasets.put("regions/load", new double[][] {{1000, 3000}});

        Inputs.assertRefused(this::read, "regions/load", "one value for each");
    }

    @Test
    void aClaimOfGigabytesOfNamesIsRefused() {
        datasets.put("generators/_core", 1L << 31);

        Inputs.assertRefused(this::read, "generators/_core", "damaged");
    }

    @Test
    void aFileThatIsNotHdfIsRefused(@TempDir Path folder) {
        Path file = Inputs.write(folder.resolve("text.pras"), "This is text.");

        Inputs.assertRefused(() -> ModelFormats.read(file), "text.pras", "not a PRAS file");
    }
}
