package org.tieline.tests.kit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.tieline.base.InputException;

/** Damages a good file at random, and requires its reader to take it or to refuse it with a message. */
public final class Fuzz {

    /** A longer run is asked for with {@code -Dtieline.fuzz=20000}. */
    private static final int ROUNDS = Integer.getInteger("tieline.fuzz", 40);

    private static final List<String> PIECES = List.of(
            "",
            "0",
            "-1",
            "4",
            "1e308",
            "1e-320",
            "99999999999",
            "2147483647",
            "NaN",
            "Inf",
            "'",
            "\"",
            ",",
            "/",
            "\n",
            "\n0\n",
            "\nQ\n",
            "#",
            "[",
            "]",
            "{",
            "}",
            "(",
            "null",
            "[]",
            "{}",
            "9999-12-31",
            "24:00",
            "é",
            " ",
            "(".repeat(3000));
    private static final Pattern WORD = Pattern.compile("[\\w.]+|[^\\w.]");

    private Fuzz() {}

    public static void text(Path file, String good, Consumer<Path> reader) {
        run(
                file,
                random -> {
                    List<String> lines = new ArrayList<>(good.lines().toList());
                    for (int faults = 1 + random.nextInt(3); faults > 0; faults--) {
                        damage(lines, random);
                    }
                    String text = String.join("\n", lines);
                    return (random.nextInt(10) == 0 ? text.substring(0, random.nextInt(text.length() + 1)) : text)
                            .getBytes(StandardCharsets.UTF_8);
                },
                reader);
    }

    public static void bytes(Path file, byte[] good, Consumer<Path> reader) {
        run(
                file,
                random -> {
                    byte[] bytes = good.clone();
                    random.ints(1 + random.nextInt(3), 0, bytes.length)
                            .boxed()
                            .toList()
                            .forEach(at -> bytes[at] = (byte) random.nextInt());
                    return bytes;
                },
                reader);
    }

    private static void damage(List<String> lines, Random random) {
        int at = random.nextInt(lines.size());
        List<String> words = new ArrayList<>(
                WORD.matcher(lines.get(at)).results().map(MatchResult::group).toList());
        int kind = words.isEmpty() ? 0 : random.nextInt(8);
        if (kind < 2) {
            lines.set(at, kind == 0 ? lines.get(at) + "\n" + lines.get(random.nextInt(lines.size())) : "");
        } else {
            words.set(random.nextInt(words.size()), PIECES.get(random.nextInt(PIECES.size())));
            lines.set(at, String.join("", words));
        }
    }

    private static void run(Path file, Function<Random, byte[]> damaged, Consumer<Path> reader) {
        for (int seed = 0; seed < ROUNDS; seed++) {
            // Writing over a file waits for the disk.
            file.toFile().delete();
            Inputs.write(file, damaged.apply(new Random(new SplittableRandom(seed).nextLong())));
            try {
                reader.accept(file);
            } catch (InputException refused) {
                assertTrue(refused.getMessage().contains(file.getParent().toString()), refused.getMessage());
            } catch (RuntimeException | StackOverflowError crash) {
                throw new AssertionError(file.getFileName() + " with the seed " + seed + ": " + crash, crash);
            }
        }
    }
}
