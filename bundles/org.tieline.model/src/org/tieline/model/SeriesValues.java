package org.tieline.model;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.tieline.base.InputException;
import org.tieline.base.Wording;
import org.tieline.model.core.FillRule;
import org.tieline.model.core.Quantity;
import org.tieline.model.core.Series;
import org.tieline.model.meta.Metamodel;
import org.tieline.series.Interpolation;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;
import org.tieline.series.Times;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;

/** Applies what a model says about a series, its fill rule and its quantity, to the values. */
public final class SeriesValues {
    /** A name that ends in a unit of energy, but not in a price's. */
    private static final Pattern NAMES_ENERGY = Pattern.compile("(?i)(.*[^a-z/])?(?<!per.)[kmg]wh\\W?");

    private SeriesValues() {}

    /** Gives a series the fill rule and the quantity that the options name. */
    public static void override(Series series, ReadOptions options) {
        options.get(ReadOption.FILL).ifPresent(it -> series.setFill(FillRule.get(it)));
        options.get(ReadOption.QUANTITY).ifPresent(it -> series.setQuantity(Quantity.get(it)));
    }

    /** For a series that leaves its file behind: also keeps the record of any repairs. */
    public static void adopt(Series series, TimeSeries values, ReadOptions options) {
        override(series, options);
        String remark = Objects.requireNonNullElse(series.getRemark(), "");
        if (!remark.contains(values.repairs())) {
            series.setRemark((remark + " " + values.repairs()).strip());
        }
    }

    /**
     * The value in each interval of a study.
     *
     * @param unit that of the field which the series feeds
     * @throws InputException naming the series and the first time that has no value
     */
    public static double[] over(Series series, TimeSeries values, TimeAxis axis, String unit) {
        TimeSeries whole = filled(series, values);
        double[] means = series.isInterpolate() ? Interpolation.over(whole, axis) : whole.over(axis);
        if (series.getQuantity() != Quantity.ENERGY) {
            return means;
        }
        if (!unit.equals("MW") && !unit.equals("MWh")) {
            throw new InputException(
                    values.origin(),
                    "Its quantity is energy, but it feeds a field in " + unit
                            + ". Set its quantity to power or price.");
        }
        double ownHours = values.stepBeside(axis).toMillis() / 3_600_000.0;
        double factor = (unit.equals("MW") ? 1 : axis.stepHours()) / ownHours;
        return DoubleStream.of(means).map(it -> it * factor).toArray();
    }

    /** With its gaps filled by its rule, as far as that can. */
    public static TimeSeries filled(Series series, TimeSeries values) {
        return switch (series.getFill()) {
            case NONE -> values;
            case PREVIOUS -> values.filled((before, after, share) -> before);
            case LINEAR -> values.filled((before, after, share) -> before + share * (after - before));
            case ZERO -> values.filled((before, after, share) -> 0);
        };
    }

    /** What a report has to say about a series on a study's axis. Each phrase follows the names of the series. */
    public static List<String> treatment(Series series, TimeSeries values, TimeAxis axis) {
        List<String> phrases = new ArrayList<>();
        TimeAxis own = values.axis();
        int order = values.stepBeside(axis).compareTo(axis.step());
        boolean energy = series.getQuantity() == Quantity.ENERGY;
        if (energy) {
            phrases.add("has the energy in each " + Times.describe(values.stepBeside(axis))
                    + ", which is kept when it is turned into power.");
        }
        if (order > 0 && series.isInterpolate()) {
            phrases.add("has a step of " + Times.describe(own.step()) + " and is interpolated: it changes smoothly"
                    + " within each step, and keeps that step's mean.");
        } else if (order != 0 && !energy) {
            phrases.add("has a step of " + Times.describe(own.step()) + " and is "
                    + (order < 0 ? "averaged over each interval." : "held through each step."));
        }
        if (series.getQuantity() == Quantity.POWER
                && !own.step().equals(Duration.ofHours(1))
                && NAMES_ENERGY.matcher(Metamodel.idOf(series)).matches()) {
            phrases.add("is taken as power, though its name says energy. If it is the energy in each step, set its"
                    + " quantity to energy.");
        }
        int[] gaps = series.getFill() == FillRule.NONE
                ? new int[0]
                : values.gaps()
                        .filter(it -> own.time(it + 1).isAfter(axis.start())
                                && own.time(it).isBefore(axis.end()))
                        .toArray();
        if (gaps.length > 0) {
            phrases.add("lacks " + Wording.count(gaps.length, "value") + ", the first for " + own.label(gaps[0])
                    + ". The fill rule '" + series.getFill() + "' supplies them.");
        }
        if (series.getRemark() != null && !series.getRemark().isBlank()) {
            phrases.add("has this remark: " + series.getRemark());
        }
        return phrases;
    }
}
