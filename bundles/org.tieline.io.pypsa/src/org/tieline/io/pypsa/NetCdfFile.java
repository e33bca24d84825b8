package org.tieline.io.pypsa;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.io.ImportAccount.Treatment;
import org.tieline.io.ModelFormats;
import org.tieline.io.Values;
import org.tieline.series.Times;
import org.tieline.series.table.Limits;

/** Reads the netCDF form, which is HDF5 with a dataset for each column and each table of series. */
final class NetCdfFile {
    /** Deflate packs no more numbers than this into a byte, so a file that declares more is damaged. */
    private static final int MOST_VALUES_PER_BYTE = 200;

    private static final Pattern TIME_UNIT = Pattern.compile("(\\w+) since (.+)");

    private final Network network;
    private final Map<String, Dataset> unread = new LinkedHashMap<>();
    private long valuesLeft;
    private int scenarios = 1;

    private NetCdfFile(Network network, long bytes) {
        this.network = network;
        this.valuesLeft = Math.min(Limits.SERIES_VALUES, MOST_VALUES_PER_BYTE * bytes);
    }

    static void read(Path input, Network network) {
        Limits.requireSize(input, Limits.LOADED_BYTES);
        if (ModelFormats.head(input).startsWith("CDF")) {
            throw new InputException(
                    network.place(),
                    "It is classic netCDF, and only netCDF-4 is read. Install netCDF4 beside PyPSA and export it"
                            + " again, or export a CSV folder.");
        }
        // From memory, since the library would keep a mapped file locked.
        try (HdfFile file = HdfFile.fromBytes(whole(Files.readAllBytes(input)))) {
            new NetCdfFile(network, Files.size(input)).read(file);
        } catch (IOException e) {
            throw InputException.cannotRead(input, e);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            // The library meets damaged bytes with exceptions of many kinds.
            throw new InputException(
                    network.place(),
                    "It is damaged or cut short, or is not netCDF. Get it again, or export it from PyPSA again.");
        }
    }

    /** HDF5's superblock states where the file ends. A cut may otherwise take only data that is never asked for. */
    private static byte[] whole(byte[] bytes) {
        ByteBuffer head = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int version = head.get(8);
        if (head.get(version < 2 ? 13 : 9) == Long.BYTES
                && head.getLong(version < 2 ? 40 + 4 * version : 28) > bytes.length) {
            throw new IllegalArgumentException("It is shorter than it declares");
        }
        return bytes;
    }

    private void read(HdfFile file) {
        file.getChildren().forEach((name, node) -> {
            if (node instanceof Dataset dataset) {
                unread.put(name, dataset);
            }
        });
        if (!unread.containsKey("buses_i")) {
            throw new InputException(
                    network.place(),
                    "It is netCDF but has no buses, so it is not a PyPSA network. Name one that export_to_netcdf"
                            + " wrote.");
        }
        file.getAttributes().forEach((name, attribute) -> {
            if (name.matches("network_(name|pypsa_version|srid)")) {
                network.facts().put(name.substring("network_".length()), text(attribute));
            }
        });
        List<String> names = texts("scenario");
        scenarios = Math.max(1, names.size());
        names.stream()
                .skip(1)
                .forEach(it -> network.account()
                        .add(
                                Treatment.MISSED,
                                "scenarios",
                                Wording.quote(it),
                                "Only the first, " + Wording.quote(names.get(0)) + ", would be read."));
        readSnapshots();
        Network.LISTS.forEach(this::readList);
        unread.forEach((name, dataset) -> {
            if (dataset.getSize() > 0
                    && !name.matches("snapshots|snapshots_(period|timestep)|scenario_weight|investment_periods.*")) {
                network.account()
                        .add(
                                name.contains("capital_cost") ? Treatment.NO_EFFECT : Treatment.MISSED,
                                name,
                                "an array",
                                name.contains("_pw") ? "Piecewise curves are not read." : "It is not known.");
            }
        });
    }

    private static String text(@Nullable Attribute attribute) {
        Object data = attribute == null || attribute.isEmpty() ? "" : attribute.getData();
        return String.valueOf(data.getClass().isArray() && Array.getLength(data) > 0 ? Array.get(data, 0) : data);
    }

    private void readSnapshots() {
        texts("investment_periods").forEach(network::missPeriods);
        Stream.of("snapshots_snapshot", "snapshots_timestep", "snapshots")
                .filter(unread::containsKey)
                .findFirst()
                .ifPresent(name -> {
                    Matcher unit = TIME_UNIT.matcher(
                            text(Objects.requireNonNull(unread.get(name)).getAttribute("units")));
                    if (!unit.matches()) {
                        network.setSnapshots(texts(name));
                        return;
                    }
                    ZonedDateTime origin = Times.parse(unit.group(2), ZoneOffset.UTC, null);
                    double seconds = ChronoUnit.valueOf(unit.group(1)
                                            .replaceFirst("(milli|micro|nano)seconds", "$1s")
                                            .toUpperCase(Locale.ROOT))
                                    .getDuration()
                                    .toNanos()
                            / 1e9;
                    network.setSnapshots(cells(name).stream()
                            .map(it -> Times.format(origin.plusSeconds(Math.round(seconds * (Double) it))))
                            .toList());
                });
        Stream.of("objective", "stores", "generators", "weightings")
                .filter(it -> unread.containsKey("snapshots_" + it))
                .forEach(it -> network.putWeights(
                        it,
                        cells("snapshots_" + it).stream()
                                .mapToDouble(cell -> (Double) cell)
                                .toArray()));
    }

    private void readList(String list) {
        List<Component> all = texts(list + "_i").stream()
                .map(it -> network.add(list, it.strip(), network.place()))
                .toList();
        for (String name : List.copyOf(unread.keySet())) {
            if (name.startsWith(list + "_t_") && unread.containsKey(name + "_i")) {
                readSeries(list, name);
            } else if (name.startsWith(list + "_") && !name.startsWith(list + "_t_") && !name.contains("_pw")) {
                List<Object> cells = cells(name);
                require(cells.isEmpty() || cells.size() == all.size() || cells.size() == scenarios * all.size(), name);
                IntStream.range(0, Math.min(cells.size(), all.size()))
                        .forEach(at -> all.get(at).put(name.substring(list.length() + 1), cells.get(at)));
            }
        }
    }

    private void readSeries(String list, String name) {
        List<String> owners = texts(name + "_i");
        String attribute = name.substring(list.length() + "_t_".length());
        if (Attributes.isResult(attribute)) {
            unread.remove(name);
            owners.forEach(it -> network.putSeries(list, attribute, it.strip(), Values.of(-1)));
            return;
        }
        int count = network.snapshots().size();
        int[] shape = Objects.requireNonNull(unread.get(name)).getDimensions();
        Object flat = take(name);
        int width = Array.getLength(flat) / count;
        require(
                owners.isEmpty() || shape[0] == count && (width == owners.size() || width == scenarios * owners.size()),
                name);
        for (int column = 0; column < owners.size(); column++) {
            double[] values = new double[count];
            for (int t = 0; t < count; t++) {
                values[t] = ((Number) Array.get(flat, t * width + column)).doubleValue();
            }
            network.putSeries(list, attribute, owners.get(column).strip(), values);
        }
    }

    private void require(boolean fits, String name) {
        if (!fits) {
            throw new InputException(
                    network.place().in(Wording.quote(name)),
                    "It does not have one value for each component and snapshot. Export the network from PyPSA again.");
        }
    }

    /** An array, which is empty if there is no such dataset. */
    private Object take(String name) {
        Dataset dataset = unread.remove(name);
        if (dataset == null || dataset.getSize() == 0) {
            return new double[0];
        }
        valuesLeft -= dataset.getSize();
        if (valuesLeft < 0 || dataset.getSize() < 0) {
            throw Limits.exceeded(
                    network.place().in(Wording.quote(name)),
                    "It declares " + Wording.count(dataset.getSize(), "value"),
                    Wording.count(Limits.SERIES_VALUES, "value") + " in all, or " + MOST_VALUES_PER_BYTE
                            + " for each byte of the file");
        }
        return dataset.isEmpty() ? new double[0] : dataset.getDataFlat();
    }

    private List<Object> cells(String name) {
        Object flat = take(name);
        return IntStream.range(0, Array.getLength(flat))
                .<Object>mapToObj(at -> Array.get(flat, at) instanceof Number number
                        ? (Object) number.doubleValue()
                        : String.valueOf(Array.get(flat, at)).strip())
                .toList();
    }

    private List<String> texts(String name) {
        return cells(name).stream()
                .map(it -> it instanceof Double number ? Numbers.exact(number) : it.toString())
                .toList();
    }
}
