package org.tieline.io.plexos;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.series.TimeAxis;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.Reading;
import org.tieline.series.table.TableFile;

/**
 * Finds and keeps the data files of a database. Their paths were written on Windows, in any case and with any slash.
 */
final class DataFiles {
    private final Path home;
    private final List<Path> folders = new ArrayList<>();
    private final Function<Path, DataFile> reader;
    private final Map<String, Optional<Path>> paths = new HashMap<>();
    private final Map<Path, DataFile> read = new HashMap<>();
    private final ModelDraft draft;

    DataFiles(Path input, Reading reading, ModelDraft draft, TimeAxis axis, TimePatterns patterns) {
        this.home = Objects.requireNonNullElse(input.getParent(), Path.of("."));
        this.draft = draft;
        this.reader = it -> {
            draft.addFile(it);
            return new DataFile(it, reading, axis, patterns);
        };
        reading.options().get(ReadOption.DATA_FOLDER).ifPresent(it -> {
            if (!new File(it).isDirectory()) {
                throw new InputException(
                        Place.of(ReadOption.DATA_FOLDER.offer(it)), "There is no such folder. Check the path.");
            }
            folders.add(Path.of(it));
        });
    }

    Optional<DataFile> find(String stated) {
        return paths.computeIfAbsent(stated, this::locate).map(it -> read.computeIfAbsent(it, reader));
    }

    /** Always relative to a local folder: a drive or a server in the path is that of the author's machine. */
    private Optional<Path> locate(String stated) {
        List<String> names =
                Stream.of(stated.split("[/\\\\]")).filter(it -> !it.isEmpty()).toList();
        Optional<Path> own = follow(home, names);
        if (own.isPresent()) {
            return own;
        }
        Optional<Path> moved = Stream.concat(folders.stream(), Stream.of(home))
                .flatMap(folder -> IntStream.range(0, names.size())
                        .filter(from -> !names.subList(from, names.size()).contains(".."))
                        .mapToObj(from -> follow(folder, names.subList(from, names.size()))))
                .flatMap(Optional::stream)
                .findFirst();
        if (folders.isEmpty()) {
            moved.ifPresent(it -> draft.note(Wording.quote(stated) + " is not at that path, so " + it + " is read."));
        }
        return moved;
    }

    private static Optional<Path> follow(Path folder, List<String> names) {
        Optional<Path> path = Optional.of(folder);
        for (String name : names) {
            path = path.flatMap(it -> name.matches("\\.\\.?") ? Optional.of(it.resolve(name)) : child(it, name));
        }
        return path.filter(it -> Files.isRegularFile(it) && TableFile.hasTableEnding(it));
    }

    private static Optional<Path> child(Path folder, String name) {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(it -> String.valueOf(it.getFileName()).equalsIgnoreCase(name))
                    .min(Comparator.comparing((Path it) -> !it.endsWith(name))
                            .thenComparing(Comparator.naturalOrder()));
        } catch (IOException noFolder) {
            return Optional.empty();
        }
    }
}
