package org.tieline.study.shard;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;

/**
 * One of several equal parts of a study's pieces.
 *
 * @param number from 1 to the count
 */
public record Shard(int number, int count) {
    /** A million is far past the array size of any cluster. */
    private static final Pattern TEXT = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

    /** @throws InputException unless the text is like 2/8 */
    public static Shard parse(String text, Place place) {
        Matcher parts = TEXT.matcher(text);
        Shard shard = parts.matches()
                ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
                : new Shard(0, 0);
        if (shard.number < 1 || shard.number > shard.count) {
            throw new InputException(
                    place, Wording.quote(text) + " is no shard. Write I/N with I from 1 to N, as in 2/8.");
        }
        return shard;
    }

    long first(long pieces) {
        return pieces * (number - 1) / count;
    }

    long end(long pieces) {
        return pieces * number / count;
    }

    public String fileName() {
        return "shard-" + number + "-of-" + count + ShardFile.ENDING;
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
