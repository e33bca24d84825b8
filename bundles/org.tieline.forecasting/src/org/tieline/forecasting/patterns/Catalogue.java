package org.tieline.forecasting.patterns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Numbers patterns from 0: those of training, the most frequent first, and then any that turn up later. */
public final class Catalogue {
    private final List<SystemPattern> patterns = new ArrayList<>();
    private final Map<SystemPattern, Integer> numbers = new HashMap<>();
    private final int trained;

    /** A model's patterns have flags that an observed history may lack. They are listed by those that this one has. */
    private final SystemPattern first;

    public Catalogue(List<SystemPattern> training) {
        this.first = training.get(0);
        Map<SystemPattern, Integer> counts = new LinkedHashMap<>();
        training.forEach(pattern -> counts.merge(pattern, 1, Integer::sum));
        counts.keySet().stream()
                .sorted(Comparator.comparingInt(it -> -counts.getOrDefault(it, 0)))
                .forEach(this::add);
        this.trained = patterns.size();
    }

    /** Its number, which is new if the pattern is. */
    public int add(SystemPattern pattern) {
        return numbers.computeIfAbsent(pattern.seenAs(first), key -> {
            patterns.add(key);
            return patterns.size() - 1;
        });
    }

    /** Past all numbers if it is not listed. Threads may ask at once. */
    public int numberOf(SystemPattern pattern) {
        return numbers.getOrDefault(pattern.seenAs(first), Integer.MAX_VALUE);
    }

    public SystemPattern get(int number) {
        return patterns.get(number);
    }

    public int size() {
        return patterns.size();
    }

    /** How many were seen in training. */
    public int trained() {
        return trained;
    }

    public static String name(int number) {
        return "P" + (number + 1);
    }

    /** By pattern, how often it occurs among some. */
    public int[] count(IntStream occurrences) {
        int[] counts = new int[size()];
        occurrences.forEach(number -> counts[number]++);
        return counts;
    }

    /** A model's regions can have a pattern that an observed history lacks. */
    public String nameOf(SystemPattern pattern) {
        return numberOf(pattern) < size() ? name(numberOf(pattern)) : "unlisted";
    }
}
