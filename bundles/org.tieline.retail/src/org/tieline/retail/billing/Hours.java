package org.tieline.retail.billing;

import java.time.LocalDateTime;
import java.time.Month;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Wording;
import org.tieline.model.meta.BadValueException;

/** Times of the year, read from text such as {@code jun-sep weekdays 12-18; oct-may 8:30-12 17-21}. */
public final class Hours {
    public static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    private static final int MINUTES_PER_DAY = 1440;
    private static final Pattern SPAN = Pattern.compile("(\\d\\d?)(?::([0-5]\\d))?-(\\d\\d?)(?::([0-5]\\d))?");

    private final List<Clause> clauses;

    /** An empty set stands for all. Of the days, bit 0 is working days and bit 1 the others. */
    private record Clause(BitSet months, BitSet days, BitSet minutes) {
        boolean covers(int month, boolean dayOff, int minute) {
            return has(months, month) && has(days, dayOff ? 1 : 0) && has(minutes, minute);
        }

        private static boolean has(BitSet set, int member) {
            return set.isEmpty() || set.get(member);
        }
    }

    private Hours(List<Clause> clauses) {
        this.clauses = clauses;
    }

    /** @throws BadValueException naming the word that is not understood */
    public static Hours parse(@Nullable String text) {
        List<Clause> clauses = new ArrayList<>();
        for (String part : (text == null ? "" : text).split(";")) {
            if (!part.isBlank()) {
                clauses.add(clause(part));
            }
        }
        return new Hours(clauses.isEmpty() ? List.of(clause("")) : clauses);
    }

    /** Months alone, counted from 0; all of them for empty text. */
    public static BitSet months(@Nullable String text) {
        BitSet months = new BitSet();
        for (String word : words(text == null ? "" : text.replace(';', ' '))) {
            if (!addMonths(word, months)) {
                throw new BadValueException(Wording.quote(word) + " is no month. Write months as in 'jan jun-sep'.");
            }
        }
        if (months.isEmpty()) {
            months.set(0, MONTHS.size());
        }
        return months;
    }

    private static List<String> words(String text) {
        return Stream.of(text.toLowerCase(Locale.ROOT)
                        .replaceAll("\\h*[-–]\\h*", "-")
                        .split("[\\h\\s,]+"))
                .filter(it -> !it.isEmpty())
                .toList();
    }

    private static Clause clause(String text) {
        Clause clause = new Clause(new BitSet(), new BitSet(), new BitSet());
        for (String word : words(text)) {
            boolean month = addMonths(word, clause.months());
            boolean day = word.matches("weekdays?|weekends?");
            // "weekdays 8-20 weekends 10-14" would give both spans to both kinds of day.
            if ((month || day) && !clause.minutes().isEmpty()) {
                throw new BadValueException(Wording.quote(word)
                        + " follows hours. Put months and days first, and a semicolon before the next set of them.");
            }
            if (day) {
                clause.days().set(word.startsWith("weekday") ? 0 : 1);
            } else if (!month) {
                addMinutes(word, clause.minutes());
            }
        }
        return clause;
    }

    private static boolean addMonths(String word, BitSet months) {
        String[] ends = word.split("-", -1);
        int first = month(ends[0]);
        int last = month(ends[ends.length - 1]);
        if (ends.length > 2 || first < 0 || last < 0) {
            return false;
        }
        setAround(months, first, last + 1, MONTHS.size());
        return true;
    }

    private static int month(String word) {
        return Stream.of(Month.values())
                .filter(it ->
                        word.length() >= 3 && it.name().toLowerCase(Locale.ROOT).startsWith(word))
                .mapToInt(Month::ordinal)
                .findFirst()
                .orElse(-1);
    }

    private static void addMinutes(String word, BitSet minutes) {
        Matcher span = SPAN.matcher(word);
        int from = span.matches() ? minute(span, 1) : MINUTES_PER_DAY;
        int until = span.matches() ? minute(span, 3) : 0;
        if (from >= MINUTES_PER_DAY || until > MINUTES_PER_DAY || from == until) {
            throw new BadValueException(Wording.quote(word)
                    + " names no months, days or hours. Write them as in 'jun-sep weekdays 8:30-12 18-24'.");
        }
        setAround(minutes, from, until, MINUTES_PER_DAY);
    }

    private static int minute(Matcher span, int group) {
        String minutes = span.group(group + 1);
        return 60 * Integer.parseInt(span.group(group)) + (minutes == null ? 0 : Integer.parseInt(minutes));
    }

    /** A span that ends before it begins runs through the turn of the day or year. */
    private static void setAround(BitSet set, int from, int until, int size) {
        set.set(from, from < until ? until : size);
        set.set(0, from < until ? 0 : until);
    }

    public boolean covers(LocalDateTime time, boolean dayOff) {
        for (Clause clause : clauses) {
            if (clause.covers(time.getMonth().ordinal(), dayOff, 60 * time.getHour() + time.getMinute())) {
                return true;
            }
        }
        return false;
    }

    /** Whether all its spans begin and end at multiples of so many minutes. */
    public boolean fits(int stepMinutes) {
        return clauses.stream()
                .map(Clause::minutes)
                .allMatch(set -> IntStream.range(0, MINUTES_PER_DAY)
                        .allMatch(it -> set.get(it) == set.get(it - it % stepMinutes)));
    }
}
