package org.tieline.study.shard;

import java.util.Iterator;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.tieline.base.InputException;
import org.tieline.base.Wording;
import org.tieline.study.Parallel;
import org.tieline.study.PreparedStudy;
import org.tieline.study.RunOptions;
import org.tieline.study.Studies;
import org.tieline.study.StudyKind;
import org.tieline.study.result.StudyResult;

/**
 * A study as numbered pieces that need nothing from each other.
 *
 * @param piece works one out, on any thread
 * @param join makes the result from all of them in order; the same, to the last digit, as a single run's
 */
public record Division(long count, LongFunction<byte[]> piece, Function<Iterator<byte[]>, StudyResult> join) {
    /** @throws InputException if the study cannot be split */
    public static Division of(PreparedStudy study, RunOptions options) {
        if (study.kind() instanceof Divisible kind) {
            return kind.divide(study.study(), study.data(), options);
        }
        throw new InputException(
                study.data().placeOf(study.study()),
                "A " + study.kind().name() + " study cannot be split into shards. Those of the kinds "
                        + Wording.list(Studies.kinds().stream()
                                .filter(Divisible.class::isInstance)
                                .map(StudyKind::name)
                                .toList())
                        + " can.");
    }

    /** Works out the pieces from one until before another, and hands them over in order. */
    public void work(long first, long end, RunOptions options, Consumer<byte[]> taker) {
        AtomicLong done = new AtomicLong();
        Parallel.inOrder(
                end - first,
                options.threads(),
                number -> {
                    byte[] bytes = piece.apply(first + number);
                    options.progress().report(done.incrementAndGet(), end - first);
                    return bytes;
                },
                bytes -> {
                    taker.accept(bytes);
                    return true;
                });
    }
}
