package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Another tool, run by a script in an environment of pinned packages.
 *
 * @param pins the file that lists them
 */
record Peer(String name, String script, String pins) {
    static final Peer PYPSA = new Peer("PyPSA", "with_pypsa.py", "requirements.txt");
    static final Peer PYPSA_FOLDERS = new Peer("PyPSA", "with_pypsa_folders.py", "requirements.txt");
    static final Peer PANDAPOWER = new Peer("pandapower", "with_pandapower.py", "pandapower.txt");
    static final Peer EGRET = new Peer("Egret", "with_egret.py", "requirements.txt");
    static final Peer ASSETRA = new Peer("ASSETRA", "with_assetra.py", "requirements.txt");

    private static final Path FOLDER = Path.of("releng/org.tieline.benchmarks/peers");
    private static final Map<String, String> ONE_THREAD =
            Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1", "NUMBA_NUM_THREADS", "1");

    static Path results(Bench bench) {
        return bench.scratch().resolve("peer-results");
    }

    Measurement run(Bench bench, Object... arguments) throws IOException, InterruptedException {
        return runFor(Double.POSITIVE_INFINITY, bench, arguments);
    }

    Measurement runFor(double mostSeconds, Bench bench, Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(python(bench).toString(), FOLDER.resolve(script).toString()));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        command.add(results(bench).toString());
        return Measurement.of(command, ONE_THREAD, results(bench), mostSeconds);
    }

    /** Installs the environment, unless it already has these pins. */
    private Path python(Bench bench) throws IOException, InterruptedException {
        Path environment = bench.scratch().resolve("python-" + pins.replace(".txt", ""));
        Path python = environment.resolve("bin/python");
        Path installed = environment.resolve(pins);
        if (!Files.exists(installed) || Files.mismatch(installed, FOLDER.resolve(pins)) >= 0) {
            call("python3", "-m", "venv", environment.toString());
            call(
                    python.toString(),
                    "-m",
                    "pip",
                    "install",
                    "--quiet",
                    "--disable-pip-version-check",
                    "-r",
                    FOLDER.resolve(pins).toString());
            Files.copy(FOLDER.resolve(pins), installed, StandardCopyOption.REPLACE_EXISTING);
        }
        return python;
    }

    private static void call(String... command) throws IOException, InterruptedException {
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IOException("This has failed: " + String.join(" ", command));
        }
    }
}
