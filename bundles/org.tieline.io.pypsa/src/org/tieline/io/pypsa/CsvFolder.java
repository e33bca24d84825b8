package org.tieline.io.pypsa;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.io.ImportAccount.Treatment;
import org.tieline.io.ModelDraft;
import org.tieline.io.ModelFormats;
import org.tieline.io.Values;
import org.tieline.series.table.Headings;
import org.tieline.series.table.Limits;
import org.tieline.series.table.ReadOptions;
import org.tieline.series.table.Reading;
import org.tieline.series.table.SpreadsheetText;
import org.tieline.series.table.TableFile;
import org.tieline.series.table.TableReader;

/** Reads the CSV form: a file for each list, and one such as loads-p_set.csv for each table of series. */
final class CsvFolder {
    private static final Pattern NUMERIC = Pattern.compile("[-+(]?[.,]?\\d.{0,40}");
    private static final String NUMBER_COLUMN =
            ".*_.*|[xyrgb]|length|sign|efficiency\\d*|inflow|constant|vscr?|active|committable|maintainable|delay\\d*";
    private static final List<String> WEIGHTS = List.of("objective", "stores", "generators", "weightings");

    private final Network network;
    private final ModelDraft draft;
    private final Reading reading;
    private final Map<String, Path> unread = new TreeMap<>();
    private long valuesLeft = Limits.SERIES_VALUES;

    CsvFolder(Path folder, Network network, ModelDraft draft, ReadOptions options) {
        this.network = network;
        this.draft = draft;
        this.reading = new Reading(options);
        tablesIn(folder).forEach(it -> unread.put(TableFile.stem(it).toLowerCase(Locale.ROOT), it));
    }

    static List<Path> tablesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(it -> ModelFormats.hasEnding(it, ".csv")
                            && !String.valueOf(it.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.cannotRead(folder, e);
        }
    }

    /** Tieline's own tables have a buses.csv too, but with a column id and none of these names. */
    static boolean isAt(Path folder) {
        Map<String, String> heads = new HashMap<>();
        tablesIn(folder)
                .forEach(it -> heads.put(
                        TableFile.stem(it).toLowerCase(Locale.ROOT),
                        ModelFormats.head(it).toLowerCase(Locale.ROOT)));
        return heads.containsKey("buses")
                && !has(heads, "buses", "id")
                && (has(heads, "network", "pypsa_version")
                        || has(heads, "buses", "v_nom")
                        || has(heads, "generators", "p_nom")
                        || has(heads, "lines", "bus0"));
    }

    private static boolean has(Map<String, String> heads, String table, String heading) {
        return heads.getOrDefault(table, "")
                .lines()
                .limit(5)
                .flatMap(it -> Stream.of(it.split("[,;\t|]")))
                .anyMatch(it -> it.replace("\"", "").strip().equals(heading));
    }

    void read() {
        table("network", TableReader.knowing(List.of("name", "pypsa_version")), table -> {
            if (table.next()) {
                IntStream.range(0, table.headings().size())
                        .forEach(at -> network.facts().put(key(table, at), table.text(at)));
            }
        });
        table("investment_periods", TableReader.knowing(List.of("objective", "years")), table -> {
            while (table.next()) {
                network.missPeriods(table.text(0));
            }
        });
        table(
                "snapshots",
                TableReader.knowing(Stream.concat(WEIGHTS.stream(), Stream.of("snapshot", "name"))
                        .toList()),
                this::readSnapshots);
        for (String list : Network.LISTS) {
            table(
                    list,
                    TableReader.knowing(List.of("name", "bus", "bus0", "bus1", "v_nom", "carrier")),
                    table -> readList(list, table));
            for (String name : List.copyOf(unread.keySet())) {
                if (name.matches(list + "-\\w+")) {
                    table(
                            name,
                            CsvFolder::firstWideRow,
                            table -> readSeries(list, name.substring(list.length() + 1), table));
                }
            }
        }
        unread.forEach((name, file) -> network.account()
                .add(
                        name.matches("scenario.*|(?!.*capital_cost).*-pw") ? Treatment.MISSED : Treatment.PASSED_OVER,
                        String.valueOf(file.getFileName()),
                        "the file",
                        name.endsWith("-pw")
                                ? "Piecewise curves are not read."
                                : "It is not a table that Tieline knows."));
        reading.notes().forEach(draft::note);
    }

    private static TableReader.Header firstWideRow(List<List<String>> top) {
        return new TableReader.Header(
                IntStream.range(0, top.size())
                        .filter(at -> top.get(at).size() > 1
                                && top.get(at).stream().anyMatch(it -> !it.isEmpty())
                                && (top.get(at).stream().skip(1).anyMatch(it -> !it.isEmpty())
                                        || top.size() > at + 1
                                                && Numbers.parse(top.get(at + 1).get(0))
                                                        .isPresent()))
                        .findFirst()
                        .orElse(0),
                true);
    }

    private void table(String name, TableReader.HeaderRule rule, Consumer<TableReader> use) {
        Path path = unread.remove(name);
        if (path != null) {
            draft.addFile(path);
            try (TableFile file = reading.open(path);
                    TableReader table = new TableReader(file.sheets().get(0), reading, rule)) {
                List<String> named =
                        table.headings().stream().filter(it -> !it.isEmpty()).toList();
                if (Set.copyOf(named).size() < named.size()) {
                    throw new InputException(table.place(), "Two columns have the same heading. Remove one.");
                }
                use.accept(table);
            }
        }
    }

    private static String key(TableReader table, int column) {
        return Headings.key(table.headings().get(column));
    }

    /** PyPSA writes every cell of a row, so a short one has been cut. */
    private static boolean next(TableReader table) {
        if (!table.next()) {
            return false;
        }
        int width = IntStream.range(0, table.headings().size())
                        .filter(at -> !table.headings().get(at).isEmpty())
                        .max()
                        .orElse(0)
                + 1;
        if (table.row().cells().size() < width) {
            throw new InputException(
                    table.place(),
                    "This row has " + table.row().cells().size() + " of " + width
                            + " cells. The file may be cut short; export it again.");
        }
        table.requireHeadingsFrom(table.headings().size());
        return true;
    }

    private static double number(TableReader table, int column) {
        return Component.spelled(table.text(column)) instanceof Double spelled ? spelled : table.number(column);
    }

    private static int column(TableReader table, String keys) {
        return IntStream.range(0, table.headings().size())
                .filter(at -> key(table, at).matches(keys))
                .findFirst()
                .orElse(0);
    }

    private void readSnapshots(TableReader table) {
        int time = column(table, "snapshot|timestep|name");
        List<String> labels = new ArrayList<>();
        Map<Integer, DoubleStream.Builder> weights = new TreeMap<>();
        IntStream.range(0, table.headings().size())
                .filter(at -> WEIGHTS.contains(key(table, at)))
                .forEach(at -> weights.put(at, DoubleStream.builder()));
        while (next(table)) {
            labels.add(table.text(time));
            weights.forEach((at, values) -> values.add(table.number(at)));
        }
        network.setSnapshots(labels);
        weights.forEach((at, values) ->
                network.putWeights(key(table, at), values.build().toArray()));
    }

    private void readList(String list, TableReader table) {
        int name = column(table, "name");
        List<String> keys = table.headings().stream().map(Headings::key).toList();
        List<Boolean> numeric = keys.stream()
                .map(it -> !Network.isText(it) && it.matches(NUMBER_COLUMN))
                .toList();
        table.setNumeric(at -> at < numeric.size() && numeric.get(at));
        while (next(table)) {
            Component component = network.add(list, SpreadsheetText.unguard(table.text(name)), table.place());
            for (int at = 0; at < keys.size(); at++) {
                if (at != name && !keys.get(at).isEmpty()) {
                    component.put(keys.get(at), cell(table, at, !numeric.get(at)));
                }
            }
        }
    }

    /** An extra column may hold anything, so a doubt about a number waits until that is needed. */
    private static Object cell(TableReader table, int column, boolean isText) {
        String text = SpreadsheetText.unguard(table.text(column));
        try {
            double number = isText || !NUMERIC.matcher(text).matches() ? Double.NaN : table.numberOrNaN(column);
            return Double.isNaN(number) ? text : (Object) number;
        } catch (InputException unclear) {
            return unclear;
        }
    }

    private void readSeries(String list, String attribute, TableReader table) {
        // pandas gives the column of positions no heading. Older versions wrote times, under "name" or "snapshot".
        boolean headed = table.headings().get(0).matches("(?i)name|snapshot|period");
        int index = headed ? column(table, "timestep") : indexColumn(table);
        int[] columns = withoutRemarks(
                list,
                table,
                IntStream.range(0, table.headings().size())
                        .filter(at -> at != index && !table.headings().get(at).isEmpty() && (at > 0 || !headed))
                        .toArray());
        double[][] values = Attributes.isResult(attribute) ? new double[0][] : rows(table, index, columns);
        for (int at = 0; at < columns.length; at++) {
            network.putSeries(
                    list, attribute, owner(list, table, columns[at]), values.length == 0 ? Values.of(-1) : values[at]);
        }
    }

    /** The name of the component that a column is for. Case counts only where it tells two apart. */
    private String owner(String list, TableReader table, int column) {
        String heading = SpreadsheetText.unguard(table.headings().get(column));
        if (network.find(list, heading).isPresent()
                || table.headings().stream().filter(heading::equalsIgnoreCase).count() > 1) {
            return heading;
        }
        List<String> alike = network.all(list).stream()
                .map(Component::name)
                .filter(heading::equalsIgnoreCase)
                .toList();
        return alike.size() == 1 ? alike.get(0) : heading;
    }

    /** A column that is for no component and has no numbers is only entered in the account. */
    private int[] withoutRemarks(String list, TableReader table, int[] columns) {
        Set<Integer> remarks = new TreeSet<>();
        IntStream.of(columns)
                .filter(at -> network.find(list, owner(list, table, at)).isEmpty())
                .forEach(remarks::add);
        while (!remarks.isEmpty() && table.next()) {
            remarks.removeIf(at -> NUMERIC.matcher(table.text(at)).matches());
        }
        table.close();
        remarks.forEach(at -> network.account()
                .add(
                        Treatment.NO_EFFECT,
                        list + " series",
                        Wording.quote(table.headings().get(at)),
                        "It is a column of text."));
        return IntStream.of(columns).filter(at -> !remarks.contains(at)).toArray();
    }

    private static int indexColumn(TableReader table) {
        int index = table.next()
                ? IntStream.range(0, table.headings().size())
                        .filter(at -> table.headings().get(at).isEmpty()
                                && !table.text(at).isEmpty())
                        .findFirst()
                        .orElse(0)
                : 0;
        table.close();
        return index;
    }

    private double[][] rows(TableReader table, int index, int[] columns) {
        List<String> snapshots = network.snapshots();
        valuesLeft -= (long) columns.length * snapshots.size();
        if (valuesLeft < 0) {
            throw Limits.exceeded(
                    table.place(), "The series have too many values", Wording.count(Limits.SERIES_VALUES, "value"));
        }
        table.setNumeric(at -> Arrays.binarySearch(columns, at) >= 0);
        double[][] values = new double[columns.length][snapshots.size()];
        int t = 0;
        for (; next(table); t++) {
            String label = table.text(index);
            if (t >= snapshots.size()
                    || Numbers.parse(label).orElse(-1) != t && !Snapshots.same(label, snapshots.get(t))) {
                throw new InputException(
                        table.place(),
                        Wording.quote(label) + " is not snapshot " + t
                                + " of snapshots.csv. Give both files the same rows, in the same order.");
            }
            for (int at = 0; at < columns.length; at++) {
                values[at][t] = number(table, columns[at]);
            }
        }
        if (t < snapshots.size() && columns.length > 0) {
            throw new InputException(
                    table.place(),
                    "It has " + Wording.count(t, "row") + " for " + Wording.count(snapshots.size(), "snapshot")
                            + ". The file may be cut short; export it again.");
        }
        return values;
    }
}
