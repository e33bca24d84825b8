package org.tieline.clearing.regions;

import java.util.Arrays;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.demand.DemandPart;

/** Splits what an interval has cleared among the pieces of its layout. */
record ClearedPieces(OfferLayout layout, IntervalOffers offers, StageResult outcome, int interval) {
    double[] volumesMw() {
        double[] volumesMw = new double[layout.size()];
        for (int unit = 0; unit < offers.minMw().length; unit++) {
            fill(
                    layout.firstOfUnit(unit),
                    layout.firstOfUnit(unit + 1),
                    outcome.outputMw().get(interval, unit) - offers.minMw()[unit],
                    volumesMw);
        }
        for (int load = 0; load < offers.demandMw().length; load++) {
            volumesMw[layout.firstOfDemand(load)] = outcome.unservedMw().get(interval, load);
            fill(
                    layout.firstOfDemand(load) + 1,
                    layout.firstOfDemand(load + 1),
                    outcome.acceptedBidsMw(interval, load),
                    volumesMw);
        }
        for (int index = layout.firstSpill(); index < layout.firstTie(); index++) {
            volumesMw[index] = outcome.get(DemandPart.SPILLED_MW).get(interval, index - layout.firstSpill());
        }
        int circuits = outcome.market().network().circuits().size();
        for (int index = layout.firstTie(); index < layout.size(); index++) {
            volumesMw[index] = outcome.flowsMw().get(interval, circuits + index - layout.firstTie());
        }
        return volumesMw;
    }

    /** In order, and pro rata among steps at one price. */
    private void fill(int first, int end, double totalMw, double[] volumesMw) {
        double leftMw = totalMw;
        int start = first;
        while (start < end) {
            int next = start + 1;
            while (next < end
                    && layout.piece(next).perMw2h() == 0
                    && offers.pricePerMwh()[next] == offers.pricePerMwh()[start]) {
                next++;
            }
            double widthMw = Arrays.stream(offers.upperMw(), start, next).sum();
            double share = widthMw == 0 ? 0 : Math.max(0, Math.min(1, leftMw / widthMw));
            for (; start < next; start++) {
                volumesMw[start] = share * offers.upperMw()[start];
            }
            leftMw -= share * widthMw;
        }
    }
}
