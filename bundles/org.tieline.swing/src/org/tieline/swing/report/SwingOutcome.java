package org.tieline.swing.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.tieline.base.Aggregate;
import org.tieline.grid.Profile;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.swing.market.ContractSchedule;
import org.tieline.swing.market.LinkedMarkets;
import org.tieline.swing.market.OperationResult;
import org.tieline.swing.offers.Block;
import org.tieline.swing.offers.Contract;
import org.tieline.swing.offers.Payment;
import org.tieline.swing.offers.Run;
import org.tieline.swing.offers.SeriesView;
import org.tieline.swing.setup.Outlook;
import org.tieline.swing.setup.SwingSetup;

/** All that a swing study decided, and the amounts that follow from it. */
public record SwingOutcome(SwingSetup setup, LinkedMarkets markets, OperationResult operated) {
    /** That of the real-time market, which holds all that both markets bought. */
    ContractSchedule plan() {
        return markets.realTime().plan();
    }

    int minutes() {
        return setup.axis().count();
    }

    /** The energy of a power that is given by minute. */
    double mwh(IntToDoubleFunction mw) {
        return Aggregate.sum(minutes(), mw) / Payment.MINUTES_PER_H;
    }

    /** With the blocks that cleared. */
    double[] actualDemandMw(int minute) {
        double[] mw = setup.offering().actualMw()[minute].clone();
        plan().need().blocks().forEach(block -> mw[block.bus()] += block.mwAt(minute));
        return mw;
    }

    /** Summed over buses: demand that was not served (side 1), or power that nothing could take (side -1). */
    double imbalanceMw(int side, int minute) {
        double[] mw = actualDemandMw(minute);
        Arrays.setAll(mw, bus -> mw[bus] - operated.aimedMw()[minute][bus]);
        operated.instructed().forEach(run -> mw[run.contract().asset().bus()] += run.injectionMw(minute));
        operated.delivered().forEach(run -> mw[run.contract().asset().bus()] -= run.injectionMw(minute));
        return DoubleStream.of(mw)
                .map(it -> side * it)
                .filter(it -> it > OptimalityCheck.TOLERANCE)
                .sum();
    }

    /** By bus, as instructed. */
    double[] operatedInjectionsMw(int minute) {
        double[] mw = DoubleStream.of(operated.aimedMw()[minute]).map(it -> -it).toArray();
        operated.instructed().forEach(run -> mw[run.contract().asset().bus()] += run.injectionMw(minute));
        return mw;
    }

    double deviationMwh(Run instructed) {
        Run delivered = setup.offering().delivered(instructed);
        return mwh(minute -> Math.abs(instructed.mw()[minute] - delivered.mw()[minute]));
    }

    /** NaN for a firm contract, and for an option that lapsed. */
    double exercisedAt(Contract contract) {
        Integer late = operated.lateExercises().get(contract.id());
        if (late != null) {
            return late;
        }
        return contract.isOption() && plan().runOf(contract).isPresent()
                ? contract.exercise().orElseThrow().clamp(setup.offering().realTimeAt())
                : Double.NaN;
    }

    /** What a load said that it would take: its fixed blocks, or else one at the mean of its day-ahead forecast. */
    Profile blockMw(int load) {
        List<Block> own = setup.offering().bids().stream()
                .filter(it -> it.load() == load && !it.isPriced())
                .toList();
        Outlook dayAhead = setup.outlook(SeriesView.DAY_AHEAD);
        return own.isEmpty()
                ? Profile.constant(Aggregate.mean(minutes(), it -> dayAhead.loadMw(load, it)))
                : minute -> Aggregate.sum(own, it -> it.mwAt(minute));
    }

    /** Against its blocks, or against the real-time forecast if no day-ahead market is held. */
    double forecastErrorMwh(int load) {
        Profile saidMw = markets.dayAhead().isPresent()
                ? blockMw(load)
                : minute -> setup.outlook(SeriesView.REAL_TIME).loadMw(load, minute);
        return mwh(minute -> Math.abs(setup.outlook(SeriesView.ACTUAL).loadMw(load, minute) - saidMw.at(minute)));
    }
}
