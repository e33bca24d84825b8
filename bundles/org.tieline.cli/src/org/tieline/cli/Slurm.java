package org.tieline.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tieline.base.AtomicFiles;
import org.tieline.base.EarlierFiles;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.study.shard.ShardFile;
import org.tieline.study.shard.ShardSet;

/** Submits commands of Tieline with sbatch. They travel as the arguments of a fixed script, so no shell reads them. */
final class Slurm {
    /** Its first argument is the number of shards, or 0 for a job that is none. */
    private static final String SCRIPT = """
        #!/bin/sh
        shards=$1
        shift
        if [ "$shards" -gt 0 ]; then
            exec "$@" "--shard=$SLURM_ARRAY_TASK_ID/$shards"
        fi
        exec "$@"
        """;

    private static final Place PLACE = Place.of("sbatch");

    private final Path folder;
    private final Path launcher =
            Path.of(System.getProperty("tieline.home", "")).toAbsolutePath().resolve("tieline");
    private final int threads;
    private final List<String> options;

    /** @param folder that of the results, as an absolute path */
    Slurm(Path folder, int threads, List<String> options) {
        this.folder = folder;
        this.threads = threads;
        this.options = options;
        if (folder.toString().contains("\\")) {
            throw new InputException(
                    Place.of(folder),
                    "Slurm cannot write logs to a path with a backslash. Choose another folder with --out.");
        }
        options.stream().filter(it -> !it.startsWith("-")).findFirst().ifPresent(it -> {
            throw new InputException(
                    Place.of("--sbatch"),
                    Wording.quote(it) + " is no option. Write each as one word, as in --sbatch=--time=2:00:00.");
        });
    }

    Path logs() {
        return folder.resolve("slurm");
    }

    /** Returns the id of the job. Shards of an earlier run are removed, or one might stand in for a job that fails. */
    String submitArray(int count, List<String> arguments, Consumer<String> warnings) {
        EarlierFiles.keeping(script(), warnings, () -> {
            AtomicFiles.write(script(), out -> out.write(SCRIPT.getBytes(StandardCharsets.UTF_8)));
            return script();
        });
        List<Path> stale =
                ShardSet.filesIn(folder).stream().filter(ShardFile::isShard).toList();
        String job = submit(
                List.of("--job-name=tieline", "--array=1-" + count, "--hold", output("shard-%a.log")),
                count,
                arguments);
        for (Path file : stale) {
            try {
                Files.delete(file);
            } catch (IOException e) {
                call(List.of("scancel", job));
                throw InputException.cannotWrite(file, e);
            }
        }
        call(List.of("scontrol", "release", job));
        return job;
    }

    /** It runs however the other job ends, so that it can name the shards that are missing. */
    String submitAfter(String job, List<String> arguments) {
        return submit(
                List.of("--job-name=tieline-merge", "--dependency=afterany:" + job, output("merge.log")), 0, arguments);
    }

    private Path script() {
        return logs().resolve("job.sh");
    }

    private String output(String pattern) {
        return "--output=" + logs().toString().replace("%", "%%") + "/" + pattern;
    }

    private String submit(List<String> own, int shards, List<String> arguments) {
        String printed = call(Stream.of(
                        List.of("sbatch", "--parsable", "--cpus-per-task=" + threads),
                        options,
                        own,
                        List.of(script().toString(), Integer.toString(shards), launcher.toString()),
                        arguments)
                .flatMap(List::stream)
                .toList());
        return printed.lines()
                .filter(line -> line.matches("\\d+(;.*)?"))
                .map(line -> line.split(";")[0])
                .findFirst()
                .orElseThrow(() -> new InputException(
                        PLACE, "It gave no job id, but " + Wording.quote(printed) + ". Check the --sbatch options."));
    }

    private static String call(List<String> command) {
        Place place = Place.of(command.get(0));
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            process.getOutputStream().close();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            if (process.waitFor() != 0) {
                throw new InputException(
                        place,
                        "Slurm has refused: " + printed.replace('\n', ' ')
                                + ". Check the cluster and the --sbatch options.");
            }
            return printed;
        } catch (IOException e) {
            throw new InputException(
                    place,
                    "It cannot be started. Submit from a machine that has Slurm's commands, or use 'tieline run"
                            + " --shard'.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The submission was interrupted");
        }
    }
}
