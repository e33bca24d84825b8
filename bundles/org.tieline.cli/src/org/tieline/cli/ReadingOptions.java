package org.tieline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.series.table.ReadOptions;
import picocli.CommandLine.Option;

/** The options of every command that reads input. */
final class ReadingOptions {
    @Option(
            names = "--read",
            paramLabel = "KEY=VALUE",
            description =
                    "Settles how tables are read: encoding, delimiter, decimal, dates, sheet, header_row, time_zone,"
                            + " labels, start, step_minutes, duplicates, misaligned, quantity or fill."
                            + " For PyPSA and PLEXOS: model, data_folder, units, capacities or unread.")
    private Map<String, String> values = new LinkedHashMap<>();

    @Option(
            names = "--map",
            paramLabel = "[TABLE.]HEADING=NAME",
            description = "Reads a column under another heading. With no NAME it is left out.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--table",
            paramLabel = "SHEET=TABLE",
            description = "Reads a sheet or file as one of a model's tables. With no TABLE it is left out.")
    private Map<String, String> tables = new LinkedHashMap<>();

    ReadOptions toOptions() {
        ReadOptions options = new ReadOptions(Map.of(), columns, tables);
        for (Map.Entry<String, String> value : values.entrySet()) {
            options = options.with(value.getKey(), value.getValue());
        }
        return options;
    }

    List<String> arguments() {
        List<String> arguments = new ArrayList<>();
        values.forEach((key, value) -> arguments.add("--read=" + key + "=" + value));
        columns.forEach((key, value) -> arguments.add("--map=" + key + "=" + value));
        tables.forEach((key, value) -> arguments.add("--table=" + key + "=" + value));
        return arguments;
    }

    ModelData read(Path input) {
        return ModelFormats.read(input, toOptions());
    }
}
