package org.tieline.swing.offers;

import java.util.stream.IntStream;

/** Times in minutes from the start of the period, both included. */
public record Span(int first, int last) {
    public boolean isPoint() {
        return first == last;
    }

    public boolean contains(int time) {
        return first <= time && time <= last;
    }

    public int clamp(int time) {
        return Math.max(first, Math.min(last, time));
    }

    public IntStream times() {
        return IntStream.rangeClosed(first, last);
    }
}
