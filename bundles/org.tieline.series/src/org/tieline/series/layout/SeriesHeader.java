package org.tieline.series.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tieline.series.table.Headings;
import org.tieline.series.table.NumberText;
import org.tieline.series.table.TableReader.Header;

/** Finds the headings of a table of series below any titles, or that it has none. */
final class SeriesHeader {
    private static final Pattern TIME_WORD =
            Pattern.compile("(.*_)?(time|date|datetime|timestamp|year|day|hour|mtu|he_?0?1)(_.*)?");

    private static final int MOST_SITE_ROWS = 30;

    private SeriesHeader() {}

    static Header find(List<List<String>> top) {
        StampParser parser = new StampParser();
        List<Kinds> rows = top.stream().map(it -> Kinds.of(it, parser)).toList();
        // The lower half is data, unless the table is tiny.
        int[] widths = rows.stream()
                .skip(rows.size() / 2)
                .mapToInt(Kinds::filled)
                .sorted()
                .toArray();
        int usual = widths[widths.length / 2];
        int candidate = -1;
        for (int at = preamble(top, rows); at < rows.size(); at++) {
            Kinds row = rows.get(at);
            // Headings may be numbers, as the hours of a day are, so a word for time marks them.
            if (row.namesTime() && row.dates() == 0 && row.filled() >= Math.max(2, usual) && !row.labelled()) {
                return new Header(at, true);
            }
            if (row.isData(usual, candidate < 0 ? 0 : rows.get(candidate).filled())) {
                return new Header(candidate >= 0 ? candidate : at, candidate >= 0);
            }
            if (row.couldHead(usual)
                    && (candidate < 0 || row.filled() >= rows.get(candidate).filled())) {
                candidate = at;
            }
        }
        return new Header(Math.max(0, candidate), true);
    }

    /** The number of rows that look like a table and are none: comments, or a site's names with its values below. */
    private static int preamble(List<List<String>> top, List<Kinds> rows) {
        int comments =
                (int) top.stream().takeWhile(it -> it.get(0).startsWith("#")).count();
        // The last comment may be the headings, if no others follow.
        Kinds next = rows.get(Math.min(comments, rows.size() - 1));
        if (comments > 0 && (comments == rows.size() || next.dates() > 0 || !next.namesTime() && !next.isWords())) {
            return comments - 1;
        }
        int last = comments;
        for (int at = comments + 2;
                at < Math.min(rows.size() - 1, comments + MOST_SITE_ROWS)
                        && (rows.get(at - 1).dates() == 0
                                || rows.get(at - 1).labelled()
                                || rows.get(at - 1).filled() == 1);
                at++) {
            Kinds row = rows.get(at);
            boolean follows = rows.get(at - 1).isWords() && rows.get(at - 1).filled() >= row.filled();
            last = row.heads(rows.get(at + 1)) && !follows && top.indexOf(top.get(at)) == at ? at : last;
        }
        return last;
    }

    /**
     * What the cells of a row are.
     *
     * @param labelled whether one ends in a colon, as "Date:" does in a title
     */
    private record Kinds(int filled, int words, int dates, boolean namesTime, boolean labelled) {
        static Kinds of(List<String> row, StampParser parser) {
            List<String> cells = row.stream().filter(it -> !it.isEmpty()).toList();
            List<String> words = cells.stream()
                    .filter(it -> !NumberText.isNumber(it) && !NumberText.isMissing(it) && parser.parse(it) == null)
                    .toList();
            return new Kinds(
                    cells.size(),
                    words.size(),
                    (int) cells.stream()
                            .filter(it -> Optional.ofNullable(parser.parse(it))
                                    .filter(Stamp::hasDate)
                                    .isPresent())
                            .count(),
                    words.stream()
                            .anyMatch(it -> TIME_WORD.matcher(Headings.key(it)).matches()),
                    words.stream().anyMatch(it -> it.endsWith(":")));
        }

        boolean heads(Kinds next) {
            return isWords() && namesTime && !labelled && !next.isWords() && filled >= Math.max(2, next.filled);
        }

        boolean isWords() {
            return words == filled;
        }

        boolean couldHead(int usual) {
            return 2 * filled > usual && dates == 0 && !labelled;
        }

        /** @param headed the width of the likeliest headings so far; 0 if there are none */
        boolean isData(int usual, int headed) {
            if (words == filled || labelled) {
                return false;
            }
            boolean wide = 2 * filled > usual;
            return headed > 0 ? wide || headed >= usual : wide && (words == 0 || dates > 0 && !namesTime);
        }
    }
}
