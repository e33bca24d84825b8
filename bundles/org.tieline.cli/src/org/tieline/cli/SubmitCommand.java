package org.tieline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.results.ResultFolder;
import org.tieline.study.PreparedStudy;
import org.tieline.study.shard.Division;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tieline submit}. */
@Command(name = "submit", description = "Runs the shards of a study as a Slurm job array, and then merges them.")
final class SubmitCommand extends StudyCommand {
    @Mixin
    private StudyOptions chosen = new StudyOptions();

    @Option(names = "--shards", paramLabel = "N", required = true, description = "How many jobs the array has.")
    private int shards;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "An option for sbatch, as in --sbatch=--time=2:00:00. It holds for all jobs.")
    private List<String> sbatchOptions = new ArrayList<>();

    @Override
    public Integer call() {
        if (shards < 1) {
            throw new InputException(Place.of("--shards"), "It is " + shards + ". Make it 1 or more.");
        }
        int threads = threads(1);
        PreparedStudy study = chosen.prepare();
        // Faults of the input show now, and not in a log after hours in the queue.
        long pieces;
        try (TerminalProgress progress = new TerminalProgress(err())) {
            pieces = Division.of(study, chosen.toOptions(threads).withProgress(progress))
                    .count();
        }
        int count = (int) Math.min(shards, pieces);
        Path folder = folder(study).toAbsolutePath();
        ResultFolder.of(folder, formats());
        Slurm slurm = new Slurm(folder, threads, sbatchOptions);
        List<String> common = List.of("--out=" + folder, "--threads=" + threads);
        String array = slurm.submitArray(
                count,
                Stream.of(List.of("run"), chosen.arguments(), common)
                        .flatMap(List::stream)
                        .toList(),
                this::warnNow);
        out().println("Submitted " + Wording.count(count, "shard") + " as job " + array + ".");
        String merge = slurm.submitAfter(
                array,
                Stream.concat(
                                Stream.of("merge", folder.toString(), "--formats=" + String.join(",", formats())),
                                common.stream())
                        .toList());
        out().println("Submitted their merge as job " + merge + ".");
        out().println("Results: " + folder.normalize());
        out().println("Logs: " + slurm.logs().normalize());
        return Main.DONE;
    }
}
