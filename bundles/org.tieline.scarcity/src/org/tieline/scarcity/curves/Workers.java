package org.tieline.scarcity.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.NonNull;
import org.tieline.study.Parallel;
import org.tieline.study.RunOptions;

/** Gathers the results of parallel work, which the user may cancel. */
public final class Workers {
    private Workers() {}

    public static <@NonNull T> List<T> map(int count, RunOptions options, IntFunction<T> work) {
        List<T> results = new ArrayList<>(count);
        Parallel.<T>inOrder(
                count,
                options.threads(),
                index -> {
                    options.progress().checkCancelled();
                    return work.apply((int) index);
                },
                results::add);
        return results;
    }
}
