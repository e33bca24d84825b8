package org.tieline.io.rts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.io.ModelDraft;
import org.tieline.io.ModelFormats;
import org.tieline.series.table.Headings;
import org.tieline.series.table.Reading;

/** The folder {@code SourceData}. Its pointers spell paths in another case than the files have. */
record SourceFolder(Path path, Reading reading, ModelDraft draft) {
    /** The folder itself, or the one below it. */
    static Optional<Path> in(Path input) {
        return Stream.of(".", "SourceData", "RTS_Data/SourceData")
                .flatMap(it -> find(input, it).stream())
                .filter(folder -> Stream.of("bus.csv", "branch.csv", "gen.csv")
                        .allMatch(it -> find(folder, it).isPresent()))
                .findFirst();
    }

    /** Follows a relative path, in any case. */
    static Optional<Path> find(Path folder, String relative) {
        Path at = folder;
        for (String name : relative.split("[/\\\\]")) {
            if (!Files.isDirectory(at)) {
                return Optional.empty();
            }
            if (name.equals(".") || name.equals("..")) {
                at = name.equals(".") ? at : at.resolve(name);
                continue;
            }
            try (Stream<Path> children = Files.list(at)) {
                Map<String, Path> byName =
                        children.collect(Collectors.toMap(it -> String.valueOf(it.getFileName()), it -> it));
                Optional<Path> child = Headings.find(name, byName);
                if (child.isEmpty()) {
                    return child;
                }
                at = child.get();
            } catch (IOException e) {
                throw InputException.cannotRead(at, e);
            }
        }
        return Optional.of(at);
    }

    /** The names of its CSV files. */
    List<Path> tables() {
        try (Stream<Path> all = Files.list(path)) {
            return all.filter(it -> ModelFormats.hasEnding(it, ".csv"))
                    .map(Path::getFileName)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.cannotRead(path, e);
        }
    }

    /** Reads a table row by row, or notes that the folder lacks it. */
    void each(String name, String firstHeading, Consumer<SourceTable> action) {
        find(path, name)
                .ifPresentOrElse(
                        file -> SourceTable.each(file, reading, draft, firstHeading, action),
                        () -> draft.note("There is no " + name + ", so the model lacks what that holds."));
    }
}
