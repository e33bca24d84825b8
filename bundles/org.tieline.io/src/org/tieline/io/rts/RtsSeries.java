package org.tieline.io.rts;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tieline.base.InputException;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.model.SeriesValues;
import org.tieline.model.core.Series;
import org.tieline.model.file.SeriesFiles;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Load;
import org.tieline.model.market.Forecast;
import org.tieline.model.market.MarketFactory;
import org.tieline.model.market.ReserveRequirement;
import org.tieline.series.TimeSeries;
import org.tieline.series.layout.SeriesFile;
import org.tieline.series.table.TableFile;

/**
 * Follows {@code timeseries_pointers.csv}. Elements get the day-ahead series, and the real-time stage reads the others
 * in their place. The files hold MW, so the pointers' scaling factors are not applied.
 */
final class RtsSeries {
    private final SourceFolder folder;
    private final ModelDraft draft;
    private final RtsNetwork network;
    private final RtsUnits units;
    private final RtsMarket market;
    private final Map<Path, Map<String, TimeSeries>> files = new HashMap<>();
    /** By the file and the column that they come from. */
    private final Map<TimeSeries, Series> added = new IdentityHashMap<>();

    private final Set<String> ids = new HashSet<>();
    /** By category, object and parameter. */
    private final Map<List<String>, Series> dayAhead = new HashMap<>();

    private final Set<Series> replaced = new HashSet<>();
    private final Set<String> missing = new TreeSet<>();
    private final Set<String> ignored = new TreeSet<>();

    RtsSeries(SourceFolder folder, RtsNetwork network, RtsUnits units, RtsMarket market) {
        this.folder = folder;
        this.draft = folder.draft();
        this.network = network;
        this.units = units;
        this.market = market;
    }

    void attach() {
        Optional<Path> pointers = SourceFolder.find(folder.path(), "timeseries_pointers.csv");
        if (pointers.isEmpty()) {
            draft.note("There is no timeseries_pointers.csv, so loads are at their peak and renewables at their"
                    + " capacity.");
            return;
        }
        for (String simulation : List.of(RtsMarket.DAY_AHEAD, RtsMarket.REAL_TIME)) {
            SourceTable.each(pointers.get(), folder.reading(), draft, "Simulation", row -> {
                if (row.text("Simulation").equals(simulation)) {
                    follow(row, simulation.equals(RtsMarket.DAY_AHEAD));
                }
            });
        }
        draft.note("The series have no time zone, and are taken to be in "
                + draft.model().getTimeZone()
                + ". Their values are MW, so the scaling factors are not applied. Each bus has the share of"
                + " its area's load that it has in bus.csv. A unit whose PMin follows the same series as its"
                + " PMax cannot be curtailed.");
        if (!missing.isEmpty()) {
            draft.note("These real-time files are missing, so real time sees the day-ahead values in their place: "
                    + String.join(", ", missing) + ".");
        }
        if (!ignored.isEmpty()) {
            draft.note("Dropped: the series of " + Wording.list(ignored) + ".");
        }
    }

    private void follow(SourceTable row, boolean isDayAhead) {
        List<String> key = List.of(row.text("Category"), row.text("Object"), row.text("Parameter"));
        String name = row.text("Data File");
        Optional<Path> file = SourceFolder.find(folder.path(), name);
        if (file.isEmpty() && isDayAhead) {
            throw new InputException(
                    row.place(),
                    "There is no file " + Wording.quote(name)
                            + ". Keep the folder timeseries_data_files beside SourceData, or remove the row.");
        }
        Series planned = dayAhead.get(key);
        if (file.isEmpty()) {
            missing.add(name.replaceFirst(".*[/\\\\]", ""));
        } else if (isDayAhead) {
            assign(row, file.get()).ifPresent(it -> dayAhead.put(key, it));
        } else if (planned == null) {
            ignored.add("real-time " + key.get(2) + " of " + key.get(1));
        } else if (replaced.add(planned)) {
            Forecast forecast = MarketFactory.eINSTANCE.createForecast();
            forecast.setSeries(planned);
            forecast.setReplacement(series(row, file.get(), planned.getId() + "_rt"));
            market.stage(RtsMarket.REAL_TIME).getForecasts().add(forecast);
        }
    }

    private Optional<Series> assign(SourceTable row, Path file) {
        String object = row.text("Object");
        switch (row.text("Category") + " " + row.text("Parameter")) {
            case "Area MW Load", "Region MW Load" -> {
                List<Load> loads = network.demandsIn(row.lookUp("Object", object, network.areas()));
                Series series = series(row, file, "load_" + object);
                double totalMw = loads.stream().mapToDouble(Load::getMw).sum();
                TimeSeries values = draft.finish().values(series);
                if (totalMw == 0 && IntStream.range(0, values.axis().count()).anyMatch(it -> values.value(it) > 0)) {
                    draft.note("Dropped: the load of area " + Wording.quote(object)
                            + ", as none of its buses has a share of it. Give one an MW Load in bus.csv.");
                }
                for (Load load : loads) {
                    load.setScale(load.getMw() / totalMw);
                    load.setMw(0);
                    load.setMwSeries(series);
                }
                return Optional.of(series);
            }
            case "Reserve Requirement" -> {
                ReserveRequirement requirement = row.lookUp("Object", object, market.requirements());
                requirement.setMw(0);
                requirement.setMwSeries(series(row, file, object));
                return Optional.of(requirement.getMwSeries());
            }
            case "Generator PMax MW", "Generator Natural_Inflow", "Generator PMin MW" -> {
                return Optional.of(assign(row.lookUp("Object", object, units.generators()), row, file));
            }
            default -> {
                ignored.add(row.text("Parameter") + " of " + object);
                return Optional.empty();
            }
        }
    }

    private Series assign(Generator generator, SourceTable row, Path file) {
        Series series = series(row, file, generator.getId());
        if (row.text("Parameter").equals("PMin MW")) {
            generator.setMinMw(0);
            generator.setMinMwSeries(series);
        } else {
            generator.setAvailableMwSeries(series);
        }
        if (generator.getMinMwSeries() == generator.getAvailableMwSeries()) {
            generator.setMinMwSeries(null);
            generator.setCurtailable(false);
        }
        return series;
    }

    /** A file has a column for each object, or else one series with the parts of the day as columns. */
    private Series series(SourceTable row, Path file, String wantedId) {
        Map<String, TimeSeries> table = files.computeIfAbsent(file, it -> {
            draft.addFile(it);
            return SeriesFile.read(it, folder.reading(), Optional.of(SeriesFiles.zoneOf(draft.finish())))
                    .series();
        });
        String object = row.text("Object");
        Generator unit = units.generators().get(object);
        String column = table.containsKey(TableFile.stem(file))
                ? TableFile.stem(file)
                : unit != null && !table.containsKey(object) ? unit.getId() : object;
        TimeSeries values = table.get(column);
        if (values == null) {
            throw new InputException(
                    row.place(),
                    file.getFileName() + " has no column " + Wording.quote(column) + ". "
                            + Wording.suggest(column, table.keySet()));
        }
        return added.computeIfAbsent(values, it -> {
            String id = wantedId;
            while (!ids.add(id)) {
                id += "_";
            }
            Series series = draft.addSeries(id, it);
            SeriesValues.adopt(series, it, folder.reading().options());
            return series;
        });
    }
}
