package org.tieline.study.shard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.study.PreparedStudy;
import org.tieline.study.RunOptions;
import org.tieline.study.StudyRun;

/** The shards of one run: each of them once, and all of the same input. */
public final class ShardSet {
    private final SortedMap<Integer, ShardFile> byNumber = new TreeMap<>();
    private final ShardFile first;

    /**
     * @param paths shard files, or folders that hold some
     * @throws InputException naming any shard that is missing, repeated or of another run
     */
    public ShardSet(List<Path> paths) {
        List<ShardFile> all = paths.stream()
                .flatMap(path -> filesIn(path).stream())
                .map(ShardFile::read)
                .toList();
        if (all.isEmpty()) {
            throw new InputException(
                    Place.of(paths.get(0)),
                    "There is no shard here. Name the folders that 'tieline run --shard' wrote into.");
        }
        first = all.get(0);
        all.forEach(this::add);
        int count = first.shard().count();
        List<String> missing = IntStream.rangeClosed(1, count)
                .filter(it -> !byNumber.containsKey(it))
                .mapToObj(it -> new Shard(it, count).toString())
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException(
                    Place.of(paths.get(0)),
                    (missing.size() == 1 ? "Shard " : "The shards ") + Wording.list(missing)
                            + (missing.size() == 1 ? " is" : " are")
                            + " missing. Run what is missing with --shard, or name its folder too.");
        }
    }

    /** The shard files of a folder, or else the file itself. */
    public static List<Path> filesIn(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(it -> it.getFileName().toString().matches("shard-\\d+-of-\\d+\\" + ShardFile.ENDING))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.cannotRead(path, e);
        }
    }

    private void add(ShardFile file) {
        if (file.shard().count() != first.shard().count()) {
            throw new InputException(
                    Place.of(file.file()),
                    "This is shard " + file.shard() + ", but " + first.file() + " is " + first.shard()
                            + ". Merge the shards of one run.");
        }
        difference(file.identity(), first.identity()).ifPresent(what -> {
            throw new InputException(
                    Place.of(file.file()),
                    "Shard " + file.shard() + " has another " + what + " than shard " + first.shard() + " in "
                            + first.file() + ". Run one of them again.");
        });
        if (byNumber.containsKey(file.shard().number())) {
            throw new InputException(
                    Place.of(file.file()),
                    "Shard " + file.shard() + " is also in "
                            + byNumber.getOrDefault(file.shard().number(), file).file() + ". Name it once.");
        }
        byNumber.put(file.shard().number(), file);
    }

    private static Optional<String> difference(Map<String, String> one, Map<String, String> other) {
        return one.keySet().stream()
                .filter(key -> !Objects.equals(one.get(key), other.get(key)))
                .findFirst();
    }

    /** The arguments by which the shards prepared their study. */
    public List<String> recipe() {
        return first.recipe();
    }

    /** @throws InputException if the study is no longer what the shards worked on */
    public StudyRun merge(PreparedStudy study, RunOptions options) {
        difference(first.identity(), ShardFile.identityOf(study, options)).ifPresent(what -> {
            throw new InputException(
                    Place.of(first.file()),
                    "The shards had another " + what + " than "
                            + study.data().origin().input() + " has now. Restore that, or run them again.");
        });
        return study.run(
                () -> {
                    Division division = Division.of(study, options);
                    try (Spool spool = new Spool()) {
                        byNumber.values().forEach(file -> file.copyTo(spool, division.count()));
                        return division.join().apply(spool.iterator());
                    }
                },
                options);
    }
}
