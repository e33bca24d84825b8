package org.tieline.io.pras;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.object.datatype.CompoundDataType;
import java.lang.reflect.Array;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNull;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.series.TimeAxis;

/** The groups and attributes of an open file, in MW and MWh. */
final class PrasFile {
    private static final Map<String, Double> PREFIXES = Map.of("k", 1e-3, "M", 1.0, "G", 1e3, "T", 1e6);
    private static final Map<String, Duration> STEPS = Map.of(
            "sec",
            Duration.ofSeconds(1),
            "min",
            Duration.ofMinutes(1),
            "h",
            Duration.ofHours(1),
            "d",
            Duration.ofDays(1));

    /** Some 170,000 units. The library allocates whatever size a damaged file claims. */
    private static final long MOST_BYTES_OF_NAMES = 64L << 20;

    private final Group file;
    private final Place place;
    private final TimeAxis axis;

    PrasFile(Group file, Place place) {
        this.file = file;
        this.place = place;
        String version = attribute("pras_dataversion");
        if (!version.matches("v0\\.[5-8]\\..*")) {
            throw fault(
                    "pras_dataversion", "It is " + Wording.quote(version) + ", and versions 0.5 to 0.8 can be read.");
        }
        try {
            axis = new TimeAxis(
                    ZonedDateTime.parse(attribute("start_timestamp")),
                    lookUp(STEPS, "timestep_unit", attribute("timestep_unit"))
                            .multipliedBy(Long.parseLong(attribute("timestep_length"))),
                    Integer.parseInt(attribute("timestep_count")));
        } catch (DateTimeException | IllegalArgumentException e) {
            throw fault("attributes", "The start, the length or the count of its time steps cannot be read.");
        }
    }

    private InputException fault(String where, String problem) {
        return new InputException(place.in(where), problem + " Save the system from PRAS again.");
    }

    private String attribute(String name) {
        Attribute attribute = file.getAttribute(name);
        if (attribute == null) {
            throw fault(name, "This attribute is missing.");
        }
        return String.valueOf(attribute.getData());
    }

    private <@NonNull T> T lookUp(Map<String, T> known, String name, String key) {
        if (!known.containsKey(key)) {
            throw fault(name, "The unit " + Wording.quote(attribute(name)) + " is not known.");
        }
        return Objects.requireNonNull(known.get(key));
    }

    TimeAxis axis() {
        return axis;
    }

    Place placeOf(String group) {
        return place.in(group);
    }

    boolean has(String group) {
        return file.getChildren().containsKey(group);
    }

    /** A field of a group's table of names; empty if there is no such group. */
    List<String> texts(String group, String field) {
        if (!has(group)) {
            return List.of();
        }
        Dataset names = file.getDatasetByPath(group + "/_core");
        if (claimedBytes(names) > MOST_BYTES_OF_NAMES) {
            throw fault(group + "/_core", "It claims more than 64 MB of names, so it is damaged.");
        }
        if (names.getData() instanceof Map<?, ?> core && core.get(field) instanceof String[] texts) {
            return List.of(texts);
        }
        throw fault(group + "/_core", "It has no field " + Wording.quote(field) + ".");
    }

    /** Each field states its own width, apart from that of the row. */
    private static double claimedBytes(Dataset table) {
        double rowBytes = table.getDataType() instanceof CompoundDataType row
                ? row.getMembers().stream()
                        .mapToDouble(it -> Math.abs((double) it.getDataType().getSize()))
                        .sum()
                : 0;
        return Math.max(table.getSizeInBytes(), rowBytes == 0 ? 0 : rowBytes * table.getSize());
    }

    double[][] mw(String group, String name) {
        return numbers(
                group,
                name,
                lookUp(PREFIXES, "power_unit", attribute("power_unit").replaceFirst("W$", "")));
    }

    double[][] mwh(String group, String name) {
        return numbers(
                group,
                name,
                lookUp(PREFIXES, "energy_unit", attribute("energy_unit").replaceFirst("Wh$", "")));
    }

    double[][] shares(String group, String name) {
        return numbers(group, name, 1);
    }

    /** By element and then by time step. */
    private double[][] numbers(String group, String name, double factor) {
        int count = texts(group, group.equals("interfaces") ? "region_from" : "name")
                .size();
        if (count == 0) {
            return new double[0][];
        }
        Dataset dataset = file.getDatasetByPath(group + "/" + name);
        if (!Arrays.equals(dataset.getDimensions(), new int[] {axis.count(), count})) {
            throw fault(group + "/" + name, "It does not have one value for each element and time step.");
        }
        Object flat = dataset.getDataFlat();
        double[][] values = new double[count][axis.count()];
        for (int at = 0; at < count * axis.count(); at++) {
            if (!(Array.get(flat, at) instanceof Number number) || !Double.isFinite(number.doubleValue())) {
                throw fault(group + "/" + name, "It has a value that is not a number.");
            }
            values[at % count][at / count] = factor * number.doubleValue();
        }
        return values;
    }
}
