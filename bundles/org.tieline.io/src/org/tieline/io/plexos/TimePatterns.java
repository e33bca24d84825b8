package org.tieline.io.plexos;

import java.time.ZonedDateTime;
import java.time.temporal.IsoFields;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.series.TimeAxis;
import org.tieline.series.table.Limits;

/** Patterns such as "M1-3,H7-22;W1": commas mean "and", semicolons "or", and a name is that of a Timeslice. */
final class TimePatterns {
    private static final Pattern TERM = Pattern.compile("(?i)(!?)([HWDMPQK]?)(\\d{1,4})(?:-[HWDMPQK]?(\\d{1,4}))?");

    private final TimeAxis axis;
    private final Function<String, Optional<BitSet>> timeslices;
    private final Map<String, BitSet> known = new HashMap<>();
    private final Set<String> begun = new HashSet<>();

    TimePatterns(TimeAxis axis, Function<String, Optional<BitSet>> timeslices) {
        this.axis = axis;
        this.timeslices = timeslices;
    }

    /** The intervals that begin within the pattern; all of them if it is empty. Not to be changed. */
    BitSet of(String pattern, Place place) {
        BitSet found = known.get(pattern);
        if (found != null) {
            return found;
        }
        if (!begun.add(pattern) || begun.size() - known.size() > Limits.NESTING) {
            throw new InputException(
                    place, "The Timeslice " + Wording.quote(pattern) + " rests on itself. Correct it.");
        }
        BitSet any = new BitSet();
        any.set(0, pattern.isEmpty() ? axis.count() : 0);
        Stream.of(pattern.split(";"))
                .map(String::strip)
                .filter(it -> !it.isEmpty())
                .forEach(it -> any.or(timeslices.apply(it).orElseGet(() -> allOf(it, place))));
        known.put(pattern, any);
        return any;
    }

    /** Ranges of one symbol add up, as in "H1-6,23-24". */
    private BitSet allOf(String statement, Place place) {
        Map<String, BitSet> bySymbol = new HashMap<>();
        String symbol = "";
        for (String term : statement.replace(" ", "").split(",")) {
            Matcher parts = TERM.matcher(term);
            if (!parts.matches() || (symbol + parts.group(2)).isEmpty()) {
                throw unknown(statement, place);
            }
            symbol = parts.group(2).isEmpty()
                    ? symbol
                    : parts.group(1) + parts.group(2).toUpperCase(Locale.ROOT);
            int first = Integer.parseInt(parts.group(3));
            int last = parts.group(4) == null ? first : Integer.parseInt(parts.group(4));
            if (Math.min(first, last) < 1) {
                throw unknown(statement, place);
            }
            BitSet numbers = bySymbol.computeIfAbsent(symbol, it -> new BitSet());
            // A range such as M11-2 runs through the turn of the year.
            numbers.set(first, first <= last ? last + 1 : 10_000);
            numbers.set(1, first <= last ? 1 : last + 1);
        }
        BitSet all = new BitSet();
        for (int t = 0; t < axis.count(); t++) {
            ZonedDateTime time = axis.time(t);
            all.set(
                    t,
                    bySymbol.entrySet().stream()
                            .allMatch(it -> it.getValue().get(number(it.getKey(), time))
                                    != it.getKey().startsWith("!")));
        }
        return all;
    }

    private static InputException unknown(String statement, Place place) {
        return new InputException(
                place,
                Wording.quote(statement)
                        + " is neither a Timeslice nor a pattern such as M1-3,H7-22, which counts from 1. Correct it.");
    }

    private int number(String symbol, ZonedDateTime time) {
        return switch (symbol.charAt(symbol.length() - 1)) {
            case 'H' -> time.getHour() + 1;
            case 'W' -> time.getDayOfWeek().getValue() % 7 + 1;
            case 'D' -> time.getDayOfMonth();
            case 'M' -> time.getMonthValue();
            case 'Q' -> time.get(IsoFields.QUARTER_OF_YEAR);
            case 'K' -> time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
            default -> (int) (time.toLocalTime().toSecondOfDay() / axis.step().toSeconds()) + 1;
        };
    }
}
