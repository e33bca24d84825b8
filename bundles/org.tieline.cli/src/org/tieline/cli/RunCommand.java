package org.tieline.cli;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Place;
import org.tieline.study.PreparedStudy;
import org.tieline.study.RunOptions;
import org.tieline.study.shard.Shard;
import org.tieline.study.shard.ShardFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tieline run}. */
@Command(name = "run", description = "Runs a study, prints its headline results and writes them all to a folder.")
final class RunCommand extends StudyCommand {
    @Mixin
    private StudyOptions chosen = new StudyOptions();

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Runs only part I of N of the scenarios or samples, for 'tieline merge' to join.")
    private @Nullable String shard;

    @Override
    public Integer call() {
        String part = shard;
        return part == null ? complete(chosen, PreparedStudy::run) : runShard(Shard.parse(part, Place.of("--shard")));
    }

    private int runShard(Shard part) {
        RunOptions options = chosen.toOptions(threads(RunOptions.defaults().threads()));
        PreparedStudy study = chosen.prepare();
        Path file;
        try (TerminalProgress progress = new TerminalProgress(err())) {
            file = ShardFile.write(
                    folder(study),
                    part,
                    study,
                    options.withProgress(progress).keepingIn(folder(study).resolve(KEPT)),
                    chosen.arguments());
        }
        out().println("Wrote shard " + part + ": " + file.toAbsolutePath().normalize());
        return Main.DONE;
    }
}
