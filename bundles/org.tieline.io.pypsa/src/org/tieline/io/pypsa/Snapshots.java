package org.tieline.io.pypsa;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tieline.base.Numbers;
import org.tieline.io.ImportAccount.Treatment;
import org.tieline.io.ModelDraft;
import org.tieline.io.Values;
import org.tieline.series.TimeAxis;
import org.tieline.series.Times;

/**
 * PyPSA's snapshots as equal intervals. Their length comes from the weights, as it does in PyPSA, and never from the
 * times.
 *
 * @param weight how many times each interval counts toward cost
 */
record Snapshots(TimeAxis axis, double[] weight) {
    private static final ZonedDateTime NOMINAL_START = LocalDate.of(2000, 1, 1).atStartOfDay(ZoneOffset.UTC);

    /** A time that a spreadsheet has saved as its number of days. */
    private static final Pattern DAY_NUMBER = Pattern.compile("[2-7]\\d{4}([.,]\\d+)?");

    private static final ZonedDateTime DAY_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay(ZoneOffset.UTC);

    static Snapshots of(Network network, ModelDraft draft) {
        List<String> labels = network.snapshots();
        boolean stores = !network.all("storage_units").isEmpty()
                || !network.all("stores").isEmpty();
        double[] lengthsH = network.weights("stores");
        if (stores && Values.vary(lengthsH)) {
            network.account()
                    .add(
                            Treatment.MISSED,
                            "snapshots.stores",
                            Numbers.brief(Values.most(lengthsH)),
                            "Intervals are all of one length here, so storage would see the shortest throughout.");
        }
        Duration step = Duration.ofSeconds(Math.max(1, Math.round(3600 * Values.least(lengthsH))));
        TimeAxis axis = new TimeAxis(time(labels.get(0)).orElse(NOMINAL_START), step, labels.size());
        if (labels.size() > 1
                && !IntStream.range(0, labels.size())
                        .allMatch(t -> time(labels.get(t))
                                .filter(axis.time(t)::isEqual)
                                .isPresent())) {
            draft.note(
                    "The snapshots' times do not step by their weights. They are taken in their order as intervals of "
                            + Times.describe(step) + " from " + axis.label(0)
                            + ", so results have other times than in PyPSA.");
        }
        return new Snapshots(
                axis,
                Values.map(
                        network.weights("objective"),
                        it -> Math.abs(it / axis.stepHours() - 1) < 1e-9 ? 1 : it / axis.stepHours()));
    }

    private static Optional<ZonedDateTime> time(String label) {
        if (DAY_NUMBER.matcher(label).matches()) {
            // To the minute, since a spreadsheet writes only some of the digits.
            return Optional.of(DAY_ZERO.plusMinutes(Math.round(1440 * Double.parseDouble(label.replace(',', '.')))));
        }
        try {
            return label.length() < "2030-1-1".length()
                    ? Optional.empty()
                    : Optional.of(Times.parse(label, ZoneOffset.UTC, null));
        } catch (DateTimeException notATime) {
            return Optional.empty();
        }
    }

    static boolean same(String first, String second) {
        return first.equals(second) || time(first).isPresent() && time(first).equals(time(second));
    }

    double hours() {
        return axis.stepHours();
    }
}
