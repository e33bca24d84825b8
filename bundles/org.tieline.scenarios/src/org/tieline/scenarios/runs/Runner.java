package org.tieline.scenarios.runs;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.tieline.base.AtomicFiles;
import org.tieline.base.InputException;
import org.tieline.base.Product;
import org.tieline.model.ModelDigest;
import org.tieline.scenarios.plan.ScenarioPlan;
import org.tieline.study.NoSolutionException;
import org.tieline.study.PreparedStudy;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.study.result.Status;
import org.tieline.study.shard.Bytes;

/** Makes runs, or takes them up from the files of earlier ones. A file is named by a digest of all its run's input. */
public final class Runner {
    private final ScenarioPlan plan;
    private final RunOptions options;
    private final RunOptions inner;
    private final AtomicInteger takenUp = new AtomicInteger();

    public Runner(ScenarioPlan plan, RunOptions options) {
        this.plan = plan;
        this.options = options;
        this.inner = new RunOptions(
                Math.max(1, options.threads() / plan.runCount()), options.seed(), options.solver(), new Progress() {
                    @Override
                    public void report(long done, long total) {
                        // Whole runs are what is counted.
                    }

                    @Override
                    public boolean isCancelled() {
                        return options.progress().isCancelled();
                    }
                });
    }

    public int takenUp() {
        return takenUp.get();
    }

    /** A {@link RunSummary} as bytes, on any thread. A run that fails is a result too, but is not kept. */
    public byte[] run(int number) {
        options.progress().checkCancelled();
        PreparedStudy study;
        try {
            study = plan.prepare(number);
        } catch (InputException e) {
            return Bytes.of(failure(e)::write);
        }
        Optional<Path> file = options.kept()
                .map(folder -> folder.resolve(String.join(
                                "-",
                                ModelDigest.of(study.data()),
                                Product.VERSION,
                                RunSummary.LAYOUT,
                                options.solver(),
                                Long.toString(options.seed()))
                        + ".gz"));
        Optional<byte[]> known = file.flatMap(Runner::read);
        if (known.isPresent()) {
            takenUp.incrementAndGet();
            return known.get();
        }
        RunSummary run = solve(study);
        byte[] bytes = Bytes.of(run::write);
        if (!run.hasFailed()) {
            file.ifPresent(it -> AtomicFiles.write(it, stream -> {
                try (OutputStream out = new GZIPOutputStream(stream)) {
                    out.write(bytes);
                }
            }));
        }
        return bytes;
    }

    private RunSummary solve(PreparedStudy study) {
        try {
            return RunSummary.of(study, study.kind().run(study.study(), study.data(), inner));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return failure(e);
        }
    }

    private static RunSummary failure(RuntimeException fault) {
        if (fault instanceof NoSolutionException none) {
            return RunSummary.failed(none.status(), String.valueOf(none.getMessage()));
        }
        return fault instanceof InputException
                ? RunSummary.failed(Status.BAD_INPUT, String.valueOf(fault.getMessage()))
                : RunSummary.failed(
                        Status.FAULT,
                        "This is a fault of Tieline. Please report it: " + fault + " at "
                                + Stream.of(fault.getStackTrace()).limit(1).toList());
    }

    /** A file that is missing, or fails its checksum, is only a run still to be made. */
    private static Optional<byte[]> read(Path file) {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = new GZIPInputStream(raw)) {
            return Optional.of(in.readAllBytes());
        } catch (IOException missingOrDamaged) {
            return Optional.empty();
        }
    }
}
