package org.tieline.scarcity.curves;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;
import org.tieline.study.RunOptions;

/** Shares out work whose parts do not depend on each other. */
public final class Workers {
    private Workers() {}

    /** The results in order, so they do not depend on the number of threads. */
    public static <@NonNull T> List<T> map(int count, RunOptions options, IntFunction<T> work) {
        ForkJoinPool pool = new ForkJoinPool(options.threads());
        try {
            return pool.submit(() -> IntStream.range(0, count)
                            .parallel()
                            .mapToObj(index -> {
                                options.progress().checkCancelled();
                                return work.apply(index);
                            })
                            .toList())
                    .join();
        } finally {
            pool.shutdownNow();
        }
    }
}
