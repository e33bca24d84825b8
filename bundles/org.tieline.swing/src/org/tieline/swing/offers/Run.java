package org.tieline.swing.offers;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.base.Tabulate;
import org.tieline.grid.Profile;

/**
 * The use of one contract, from {@code begin} to {@code end}.
 *
 * @param entryMw the level that it ramps from: its least power, unless it continues another or begins the period
 * @param mw by minute of the period; 0 while it does not run
 */
public record Run(Portfolio portfolio, Contract contract, int begin, int end, double entryMw, double[] mw) {
    /** Empty for an option that is not exercised. */
    public static Optional<Run> of(Contract contract, List<Run> among) {
        return among.stream()
                .filter(it -> it.contract.id().equals(contract.id()))
                .findFirst();
    }

    public boolean runs(int minute) {
        return begin <= minute && minute < end;
    }

    /** Positive into the grid. */
    public double injectionMw(int minute) {
        return contract.sign() * mw[minute];
    }

    private double previousMw(int minute) {
        return minute == begin ? entryMw : mw[minute - 1];
    }

    /** The least power that it could have in a minute, from where it was in the minute before (equation 2.13). */
    public double lowMw(int minute) {
        Contract.Power power = contract.power();
        return runs(minute) ? Math.max(previousMw(minute) - power.rampDownMwPerMin(), power.minMw()) : 0;
    }

    /** The most (equation 2.14), as far as it can still come down by its end. */
    public double highMw(int minute) {
        Contract.Power power = contract.power();
        return runs(minute)
                ? Math.min(
                        previousMw(minute) + power.rampUpMwPerMin(),
                        power.minMw() + portfolio.ceilingMw(contract, end, minute, mw.length))
                : 0;
    }

    /** The end of its range of injection: the upper for side 1 and the lower for side -1. */
    public double edgeMw(int side, int minute) {
        return contract.sign() * (side == contract.sign() ? highMw(minute) : lowMw(minute));
    }

    /** What a seller delivers that gives a share of each instruction. */
    public Run times(Profile share) {
        return new Run(
                portfolio,
                contract,
                begin,
                end,
                entryMw * share.at(Math.max(0, begin - 1)),
                Tabulate.doubles(mw.length, it -> mw[it] * share.at(it)));
    }

    public double energyMwh() {
        return DoubleStream.of(mw).sum() / Payment.MINUTES_PER_H;
    }

    /** All its movement within the period, with that from and back to nothing. */
    public double mileageMw() {
        boolean fromNothing = begin > 0 && portfolio.before(contract).isEmpty();
        boolean toNothing = end < mw.length && portfolio.after(contract).isEmpty();
        return Math.abs(mw[begin] - (fromNothing ? 0 : entryMw))
                + IntStream.range(begin + 1, end)
                        .mapToDouble(it -> Math.abs(mw[it] - mw[it - 1]))
                        .sum()
                + (toNothing ? mw[end - 1] : 0);
    }

    /** Before any penalty. */
    public double performancePayment(SeriesView view) {
        Payment payment = contract.payment();
        return payment.exerciseFee()
                + payment.perMwMoved() * mileageMw()
                + IntStream.range(begin, end)
                        .mapToDouble(it -> mw[it] * payment.perMwMinute(view, it))
                        .sum();
    }
}
