package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Random models, exported and then solved by PyPSA and read again. It stops if a cost differs. */
final class PypsaSuite {
    private static final int NETWORKS = 24;
    private static final double SAME_COST = 1e-6;

    private PypsaSuite() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Path folders = bench.scratch().resolve("pypsa-networks");
        Map<String, double[]> costs = new LinkedHashMap<>();
        for (int seed = 1; seed <= NETWORKS; seed++) {
            String name = "seed-" + seed;
            Path model = RandomTables.write(
                    seed, bench.scratch().resolve("pypsa-models").resolve(name));
            Path exported = bench.convert("export", model, folders.resolve(name), "--format=pypsa");
            costs.put(name, new double[] {cost(bench, model), cost(bench, exported)});
        }
        Measurement peer = Peer.PYPSA_FOLDERS.run(bench, folders);
        if (!peer.succeeded()) {
            throw new IllegalStateException("PyPSA has failed on a network in " + folders);
        }
        Bench.heading("Network", "Tieline", "PyPSA differs by", "The export, read again, differs by");
        costs.forEach((name, own) -> {
            double theirs = Math.abs(peer.metric(name) / own[0] - 1);
            double again = Math.abs(own[1] / own[0] - 1);
            Bench.row("| %s | %,.2f | %.0e | %.0e |", name, own[0], theirs, again);
            if (!(Math.max(theirs, again) <= SAME_COST)) {
                throw new IllegalStateException("The costs of " + name + " differ");
            }
        });
    }

    private static double cost(Bench bench, Path input) throws IOException, InterruptedException {
        Measurement run = bench.run(Bench.HEAP_MB, List.of(input.toString(), "--formats=csv", "--set=gap=0"));
        if (!run.succeeded()) {
            throw new IllegalStateException("Tieline has failed on " + input);
        }
        return run.metric("total_cost");
    }
}
