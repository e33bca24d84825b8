package org.tieline.clearing.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.tieline.clearing.formulation.OfferLayout;
import org.tieline.clearing.formulation.OfferReader;
import org.tieline.clearing.formulation.Offers;
import org.tieline.clearing.formulation.Prices;
import org.tieline.clearing.formulation.Volumes;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.SystemState;
import org.tieline.clearing.regions.Answer;
import org.tieline.clearing.regions.Region;
import org.tieline.clearing.regions.Regions;
import org.tieline.grid.Duty;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Unit;
import org.tieline.study.Progress;

/** Answers intervals from the regions of those that the solver has cleared before them, on one thread. */
final class KnownOptima {
    /** Searching more would take longer than a warm solve. */
    private static final int MOST_REGIONS = 256;

    /** So many regions are learnt on trust. After that each must be earned by an answer, or by as many solves. */
    private static final int TRUSTED = 24;

    private final Outcome outcome;
    private final Market market;
    private final SystemState state;
    private final Progress progress;
    private final Regions regions;
    private final OfferLayout layout;
    private final OfferReader reader;
    private final double[] noneByBus;
    private List<Region> latest = List.of();
    private int credit = TRUSTED * TRUSTED;

    /** Prices with linear costs are one array for a whole region, so their limits are listed once too. */
    private final Map<Region, Prices> listed = new WeakHashMap<>();

    KnownOptima(Outcome outcome, SystemState state, Progress progress) {
        this.outcome = outcome;
        this.market = outcome.market();
        this.state = state;
        this.progress = progress;
        this.regions = new Regions(market);
        this.layout = regions.layout();
        this.reader = new OfferReader(layout, market);
        this.noneByBus = new double[market.network().busCount()];
    }

    /** Records an interval, or has the solver do so. Returns 1, as the solver does. */
    int clear(int interval, IntSupplier solver) {
        progress.checkCancelled();
        Offers offers = reader.at(interval);
        Optional<Answer> found = Regions.find(offers, latest);
        if (found.isEmpty()) {
            found = regions.find(offers);
            found.ifPresent(it -> regions.promote(it.region()));
        }
        if (found.isPresent()) {
            latest = List.of(found.get().region());
            credit = Math.min(credit + TRUSTED, TRUSTED * TRUSTED);
            outcome.record(interval, state, volumes(offers, found.get(), interval), prices(found.get()));
            outcome.log().addReused(found.get().breach());
            return 1;
        }
        int kept = solver.getAsInt();
        if (++credit >= TRUSTED) {
            credit -= TRUSTED;
            regions.trim(MOST_REGIONS);
            regions.learn(offers, outcome, interval).ifPresent(it -> regions.promote(it.region()));
        }
        return kept;
    }

    private Prices prices(Answer answer) {
        Prices known = listed.get(answer.region());
        if (known == null || known.perMwh() != answer.pricesPerMwh()) {
            List<Flowgate> gates = answer.region().gates();
            known = Prices.of(
                    market,
                    answer.pricesPerMwh(),
                    IntStream.range(0, gates.size())
                            .mapToObj(it -> new Prices.Binding(gates.get(it), answer.shadowsPerMwh()[it]))
                            .toList(),
                    new double[0],
                    new double[0]);
            listed.put(answer.region(), known);
        }
        return known;
    }

    private Volumes volumes(Offers offers, Answer answer, int interval) {
        double[] mw = answer.volumesMw();
        double[] servedMw = offers.demandMw().clone();
        double[] unservedMw = new double[servedMw.length];
        for (int load = 0; load < servedMw.length; load++) {
            unservedMw[load] = mw[layout.firstOfDemand(load)];
            servedMw[load] -= unservedMw[load];
            for (int bid = layout.firstOfDemand(load) + 1; bid < layout.firstOfDemand(load + 1); bid++) {
                servedMw[load] += mw[bid];
            }
        }
        List<Unit> units = market.grid().units();
        boolean[] on = new boolean[units.size()];
        double costPerH = 0;
        for (int unit = 0; unit < on.length; unit++) {
            on[unit] = units.get(unit).duty().apply(interval) != Duty.OFF;
            costPerH += on[unit] ? market.costPerH(units.get(unit), interval, offers.minMw()[unit]) : 0;
        }
        for (int piece = 0; piece < layout.firstTie(); piece++) {
            costPerH += mw[piece] == 0
                    ? 0
                    : (offers.pricePerMwh()[piece] + layout.piece(piece).perMw2h() * mw[piece]) * mw[piece];
        }
        double[] none = {};
        return new Volumes(
                costPerH * market.stepHours(),
                on,
                layout.outputMw(offers, mw),
                servedMw,
                unservedMw,
                none,
                none,
                answer.flowsMw(),
                market.rules().allowSpill()
                        ? Arrays.copyOfRange(mw, layout.firstSpill(), layout.firstTie())
                        : noneByBus,
                noneByBus,
                new double[market.reserves().offers().size()],
                none,
                none,
                none);
    }
}
