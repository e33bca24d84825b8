package org.tieline.clearing.regions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.IntSupplier;
import org.tieline.base.Tabulate;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.demand.DemandPart;
import org.tieline.clearing.features.network.NodalPrices;
import org.tieline.clearing.market.BindingLimit;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Quantity;
import org.tieline.grid.CommitmentStatus;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Unit;
import org.tieline.study.Progress;

/** Answers intervals from the regions of those that the solver has cleared before them, on one thread. */
public final class KnownOptima {
    /** Searching more would take longer than a warm solve. */
    private static final int MOST_REGIONS = 256;

    /** So many regions are learnt on trust. After that each must be earned by an answer, or by as many solves. */
    private static final int TRUSTED = 24;

    private final StageResult outcome;
    private final Market market;
    private final Recorder recorder;
    private final Progress progress;
    private final CriticalRegions regions;
    private final OfferLayout layout;
    private final OfferReader reader;

    private List<CriticalRegion> latest = List.of();
    private int credit = TRUSTED * TRUSTED;

    /** Prices with linear costs are one array for a whole region, so their limits are listed once too. */
    private final Map<CriticalRegion, IntervalResult> listed = new WeakHashMap<>();

    /** Takes the volumes and the prices of an interval. */
    @FunctionalInterface
    public interface Recorder {
        void record(int interval, IntervalResult volumes, IntervalResult prices);
    }

    public KnownOptima(StageResult outcome, Recorder recorder, Progress progress) {
        this.outcome = outcome;
        this.market = outcome.market();
        this.recorder = recorder;
        this.progress = progress;
        this.regions = new CriticalRegions(market);
        this.layout = regions.layout();
        this.reader = new OfferReader(layout, market);
    }

    /** Records an interval, or has the solver do so. Returns 1, as the solver does. */
    public int clear(int interval, IntSupplier solver) {
        progress.checkCancelled();
        IntervalOffers offers = reader.at(interval);
        Optional<RegionDispatch> found = CriticalRegions.find(offers, latest);
        if (found.isEmpty()) {
            found = regions.find(offers);
            found.ifPresent(it -> regions.promote(it.region()));
        }
        if (found.isPresent()) {
            latest = List.of(found.get().region());
            credit = Math.min(credit + TRUSTED, TRUSTED * TRUSTED);
            recorder.record(interval, volumes(offers, found.get(), interval), prices(found.get()));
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

    private IntervalResult prices(RegionDispatch answer) {
        IntervalResult known = listed.get(answer.region());
        if (known == null || known.pricesPerMwh() != answer.pricesPerMwh()) {
            List<Flowgate> gates = answer.region().gates();
            known = new IntervalResult(market);
            NodalPrices.put(
                    known,
                    known.market().network(),
                    answer.pricesPerMwh(),
                    Tabulate.list(gates.size(), it -> new BindingLimit(gates.get(it), answer.shadowsPerMwh()[it])),
                    new double[0]);
            listed.put(answer.region(), known);
        }
        return known;
    }

    private IntervalResult volumes(IntervalOffers offers, RegionDispatch answer, int interval) {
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
        List<Unit> units = market.units();
        double[] off = new double[units.size()];
        double costPerH = 0;
        for (int unit = 0; unit < off.length; unit++) {
            off[unit] = units.get(unit).duty().apply(interval) == CommitmentStatus.OFF ? 1 : 0;
            costPerH += off[unit] == 0 ? market.costPerH(units.get(unit), interval, offers.minMw()[unit]) : 0;
        }
        for (int piece = 0; piece < layout.firstTie(); piece++) {
            costPerH += mw[piece] == 0
                    ? 0
                    : (offers.pricePerMwh()[piece] + layout.piece(piece).perMw2h() * mw[piece]) * mw[piece];
        }
        IntervalResult volumes = new IntervalResult(market)
                .put(Quantity.OBJECTIVE, costPerH * market.stepHours())
                .put(Quantity.OFF, off)
                .put(Quantity.OUTPUT_MW, layout.outputMw(offers, mw))
                .put(Quantity.SERVED_MW, servedMw)
                .put(Quantity.UNSERVED_MW, unservedMw)
                .put(Quantity.FLOW_MW, answer.flowsMw());
        return market.rules().allowSpill()
                ? volumes.put(DemandPart.SPILLED_MW, Arrays.copyOfRange(mw, layout.firstSpill(), layout.firstTie()))
                : volumes;
    }
}
