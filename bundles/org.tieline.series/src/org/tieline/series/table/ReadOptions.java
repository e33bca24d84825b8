package org.tieline.series.table;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;

/**
 * The user's word on how to read tables. Immutable.
 *
 * @param columns new headings by the heading in the file, or by {@code table.heading}; empty text leaves a column out
 * @param tables the table that a file or sheet holds, by its name; empty text leaves it out
 */
public record ReadOptions(Map<ReadOption, String> values, Map<String, String> columns, Map<String, String> tables) {
    public static final ReadOptions NONE = new ReadOptions(Map.of(), Map.of(), Map.of());

    public ReadOptions {
        values = Map.copyOf(values);
        columns = Map.copyOf(columns);
        tables = Map.copyOf(tables);
    }

    public Optional<String> get(ReadOption option) {
        return Optional.ofNullable(values.get(option));
    }

    public boolean is(ReadOption option, String choice) {
        return choice.equals(values.get(option));
    }

    /** @throws InputException if the option does not take the value. Empty text unsets it. */
    public ReadOptions with(ReadOption option, String value) {
        Map<ReadOption, String> changed = new HashMap<>(values);
        if (value.isBlank()) {
            changed.remove(option);
        } else {
            changed.put(option, checked(option, value.strip()));
        }
        return new ReadOptions(changed, columns, tables);
    }

    /** @throws InputException if there is no such option, or it does not take the value */
    public ReadOptions with(String key, String value) {
        List<String> keys = Stream.of(ReadOption.values()).map(ReadOption::key).toList();
        int index = keys.indexOf(Headings.key(key));
        if (index < 0) {
            throw new InputException(
                    Place.of("--read"), "There is no option " + Wording.quote(key) + ". " + Wording.suggest(key, keys));
        }
        return with(ReadOption.values()[index], value);
    }

    /** These options with those of a text such as {@code dates=day-first; labels=ending}. */
    public ReadOptions withAll(String text) {
        ReadOptions options = this;
        for (String pair : text.split(";")) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2) {
                options = options.with(parts[0].strip(), parts[1]);
            } else if (!pair.isBlank()) {
                throw new InputException(
                        Place.of("--read"), Wording.quote(pair.strip()) + " has no value. Write KEY=VALUE.");
            }
        }
        return options;
    }

    public ReadOptions withColumn(String heading, String target) {
        Map<String, String> changed = new HashMap<>(columns);
        changed.put(heading, target.strip());
        return new ReadOptions(values, changed, tables);
    }

    public ReadOptions withTable(String name, String target) {
        Map<String, String> changed = new HashMap<>(tables);
        changed.put(name, target.strip());
        return new ReadOptions(values, columns, changed);
    }

    /** The key of {@link #columns} that applies to a heading of a table. One that names the table comes first. */
    public Optional<String> mappingOf(String table, String heading) {
        return Stream.of(table + "." + heading, heading)
                .flatMap(name -> columns.keySet().stream()
                        .filter(it -> it.strip().equalsIgnoreCase(name))
                        .sorted())
                .findFirst();
    }

    /** The name that a file or sheet is to be read under. */
    public String tableName(String name) {
        return tables.entrySet().stream()
                .filter(it -> it.getKey().strip().equalsIgnoreCase(name.strip()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(name);
    }

    private static String checked(ReadOption option, String value) {
        Place place = Place.of("--read " + option.key());
        String lower = value.toLowerCase(Locale.ROOT);
        if (!option.choices().isEmpty()) {
            if (!option.choices().contains(lower)) {
                throw new InputException(
                        place,
                        Wording.quote(value) + " is not one of the choices. "
                                + Wording.suggest(lower, option.choices()));
            }
            return lower;
        }
        String remedy = switch (option) {
            case ENCODING -> isCharset(value) ? "" : "Name a character set, such as utf-8 or windows-1252.";
            case HEADER_ROW -> value.matches("\\d{1,6}") ? "" : "Give the number of a row, or 0.";
            case TIME_ZONE -> isZone(value) ? "" : Wording.suggest(value, new TreeSet<>(ZoneId.getAvailableZoneIds()));
            case STEP_MINUTES ->
                Numbers.parse(value).stream().anyMatch(it -> it >= 1 / 60.0 && it <= 366 * 1440)
                        ? ""
                        : "Give a number of minutes, from a second to a year.";
            default -> "";
        };
        if (!remedy.isEmpty()) {
            throw new InputException(place, "It cannot be " + Wording.quote(value) + ". " + remedy);
        }
        return value;
    }

    private static boolean isCharset(String name) {
        return name.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(name);
    }

    private static boolean isZone(String name) {
        try {
            return ZoneId.of(name) != null;
        } catch (DateTimeException unknown) {
            return false;
        }
    }
}
