package org.tieline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.study.shard.ShardSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tieline merge}. */
@Command(name = "merge", description = "Joins the shards of a run into the results that a single run would give.")
final class MergeCommand extends StudyCommand {
    @Parameters(paramLabel = "SHARDS", arity = "1..*", description = "Shard files, or the folders that hold them.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--input",
            paramLabel = "INPUT",
            description = "Where the input is, if not where the shards read it.")
    private @Nullable Path input;

    @Override
    public Integer call() {
        ShardSet shards = new ShardSet(paths);
        return complete(StudyOptions.of(shards.recipe(), input), shards::merge);
    }
}
