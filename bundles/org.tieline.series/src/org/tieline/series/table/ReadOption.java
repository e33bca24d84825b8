package org.tieline.series.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A choice that settles what a file leaves open. */
public enum ReadOption {
    ENCODING("The character set of a text file, such as windows-1250."),
    DELIMITER("What separates the columns of a text file.", "comma", "semicolon", "tab", "bar"),
    DECIMAL("The decimal mark of numbers that are stored as text.", "point", "comma"),
    DATES("Which comes first in a date such as 01/02/2030.", "day-first", "month-first"),
    SHEET("The one sheet of a workbook to take series from."),
    HEADER_ROW("The line or row that has the headings; 0 if none has."),
    TIME_ZONE("The zone of times that have no offset, such as America/Chicago or -05:00."),
    LABELS("Whether a time or an hour marks the beginning or the end of its interval.", "beginning", "ending"),
    START("The start of the first interval of series that have no dates."),
    STEP_MINUTES("The length of an interval, where the file does not show it."),
    DUPLICATES("Which value counts where a series has a time twice.", "first", "last", "mean"),
    MISALIGNED("What becomes of rows between the regular times: left out, or averaged by time.", "drop", "mean"),
    QUANTITY("What the series measure, which decides how they are resampled.", "power", "energy", "price"),
    FILL("How gaps in the series are filled.", "none", "previous", "linear", "zero"),
    MODEL("The Model of a PLEXOS database to read."),
    DATA_FOLDER("A folder that has the data files of a PLEXOS database, where they are not at their stated paths."),
    UNITS("The units of a PLEXOS workbook.", "metric", "imperial"),
    CAPACITIES(
            "Whether extendable assets of a PyPSA network have their stated or their optimised size.",
            "stated",
            "optimised"),
    UNREAD(
            "What to do if a PyPSA or PLEXOS model has what Tieline cannot read, and the answer depends on it.",
            "refuse",
            "skip");

    private final String help;
    private final List<String> choices;

    ReadOption(String help, String... choices) {
        this.help = help;
        this.choices = List.of(choices);
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String help() {
        return help;
    }

    /** Empty for an option that takes free text. */
    public List<String> choices() {
        return choices;
    }

    /** "--read dates=day-first or month-first", for a message. */
    public String offer() {
        int last = choices.size() - 1;
        return offer(String.join(", ", choices.subList(0, last)) + " or " + choices.get(last));
    }

    public String offer(String value) {
        return "--read " + key() + "=" + value;
    }

    /** Its choices, or else the values that a message offers for it in double quotes. */
    public List<String> choicesIn(String message) {
        return !choices.isEmpty()
                ? choices
                : Pattern.compile(Pattern.quote(offer("")) + "\"([^\"]*)\"")
                        .matcher(message)
                        .results()
                        .map(it -> it.group(1))
                        .toList();
    }

    /** The options that a message offers as its remedy. */
    public static List<ReadOption> offeredIn(String message) {
        return Stream.of(values()).filter(it -> message.contains(it.offer(""))).toList();
    }
}
