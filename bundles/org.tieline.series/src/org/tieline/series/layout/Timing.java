package org.tieline.series.layout;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.series.Times;
import org.tieline.series.layout.Layout.Part;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;
import org.tieline.series.table.TableReader;

/**
 * Finds the step of dated records, and moves those that do not start when they say: in a typical year, or of another
 * step.
 */
final class Timing {

    private final List<String> findings = new ArrayList<>();
    private final boolean gaveEnds;
    private boolean hasEnds;
    private long statedMs;
    private long roughMs;

    Timing(Records records, TimeReader times, Layout layout, ReadOptions options, TableReader table, ZoneId zone) {
        statedMs = times.stepMs() > 0
                ? times.stepMs()
                : TimeReader.chosenStepMs(options)
                        .orElse(IntStream.range(0, records.count())
                                .map(it -> records.label(it).spanMs())
                                .filter(it -> it > 0)
                                .min()
                                .orElse(0));
        roughMs = statedMs > 0 ? statedMs : Steps.usualMs(timesMs(records));
        gaveEnds = times.givesEnds(roughMs);
        hasEnds = gaveEnds;
        Optional<ZonedDateTime> start = chosenStart(options, zone);
        TypicalYear.apply(records, hasEnds, start)
                .or(() -> start.map(it -> "It has dates of its own, so start was not applied."))
                .ifPresent(findings::add);
        if (statedMs == 0 && options.get(ReadOption.MISALIGNED).isEmpty()) {
            followSteps(records);
        }
        boolean midHour = layout.part(Part.MINUTE)
                .filter(it -> it.isConstant() && it.least() == 30)
                .isPresent();
        if (midHour && table.titles().stream().anyMatch(it -> it.text(0).equals("NSRDB"))) {
            IntStream.range(0, records.count()).forEach(it -> records.move(it, -Stamp.HOUR_MS / 2, 0));
            findings.add("NSRDB stamps the middle of each hour, so its intervals start 30 minutes earlier.");
        }
    }

    private void followSteps(Records records) {
        List<Long> stepsMs = StepChanges.apply(records, timesMs(records), hasEnds);
        if (!stepsMs.isEmpty()) {
            statedMs = Collections.min(stepsMs);
            roughMs = statedMs;
            hasEnds = false;
            findings.add("Its step changes from "
                    + stepsMs.stream()
                            .map(it -> Times.describe(Duration.ofMillis(it)))
                            .collect(Collectors.joining(" to "))
                    + ", so each longer row covers several intervals.");
        }
    }

    private static long[] timesMs(Records records) {
        return Steps.distinct(
                IntStream.range(0, records.count()).mapToLong(records::roughMs).toArray());
    }

    static Optional<ZonedDateTime> chosenStart(ReadOptions options, ZoneId zone) {
        return options.get(ReadOption.START).map(it -> parseStart(it, zone));
    }

    private static ZonedDateTime parseStart(String text, ZoneId zone) {
        try {
            ZonedDateTime start = Times.parse(text, zone, null);
            if (start.getYear() < 1000 || start.getYear() > 8000) {
                throw new DateTimeException("Its year is " + start.getYear() + ". Write it as 2030-01-31T14:00.");
            }
            return start;
        } catch (DateTimeException e) {
            throw new InputException(Place.of("--read start"), String.valueOf(e.getMessage()));
        }
    }

    /** Whether the file's times are the ends of intervals. */
    boolean gaveEnds() {
        return gaveEnds;
    }

    /** Whether the records' times still are. */
    boolean hasEnds() {
        return hasEnds;
    }

    /** 0 if the instants have to show the step. */
    long statedMs() {
        return statedMs;
    }

    /** The step, as far as it is known without a zone. */
    long roughMs() {
        return roughMs;
    }

    List<String> findings() {
        return findings;
    }
}
