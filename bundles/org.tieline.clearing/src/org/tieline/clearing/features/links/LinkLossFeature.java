package org.tieline.clearing.features.links;

import java.util.List;
import java.util.stream.IntStream;
import org.tieline.clearing.checks.Checks;
import org.tieline.clearing.checks.WorstDeviation;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.MarketFeature;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramPart;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Quantity;
import org.tieline.clearing.report.MarketMetrics;
import org.tieline.clearing.report.ReportDraft;
import org.tieline.grid.Constraints;

/** Links that lose a share of what is sent. The loss is drawn at the end that receives. */
public final class LinkLossFeature implements MarketFeature {
    /** For each lossy link, what is drawn at its 'from' bus and then at its 'to' bus. */
    public static final Quantity DRAWN_MW =
            new Quantity(market -> 2 * links(market).size());

    static List<Constraints.LossyLink> links(Market market) {
        return market.grid().constraints().lossyLinks();
    }

    /** The bus of each element of {@link #DRAWN_MW}. */
    public static int[] ends(Market market) {
        return links(market).stream()
                .map(it -> market.network().connection(it.connection()))
                .flatMapToInt(it -> IntStream.of(it.from(), it.to()))
                .toArray();
    }

    @Override
    public boolean appliesTo(Market market) {
        return !links(market).isEmpty();
    }

    @Override
    public ProgramPart addTo(ProgramDraft draft, MonitoredFlowgates watchlist) {
        return new LinkLossPart(draft);
    }

    @Override
    public void inject(StageResult outcome, int interval, double[] netMw) {
        int[] ends = ends(outcome.market());
        IntStream.range(0, ends.length)
                .forEach(end -> netMw[ends[end]] -= outcome.get(DRAWN_MW).get(interval, end));
    }

    @Override
    public void check(StageResult outcome, Checks checks) {
        WorstDeviation offMw = checks.ofMw("link_losses", "Each link loses its share of what is sent, and no more.");
        List<Constraints.LossyLink> links = links(outcome.market());
        for (int interval = 0; interval < outcome.axis().count(); interval++) {
            for (int end = 0; end < 2 * links.size(); end++) {
                Constraints.LossyLink link = links.get(end / 2);
                double towardMw = (end % 2 == 0 ? -1 : 1) * outcome.flowsMw().get(interval, link.connection());
                offMw.see(outcome.get(DRAWN_MW).get(interval, end) - link.lostShare() * Math.max(0, towardMw));
            }
        }
    }

    @Override
    public void addTables(ReportDraft report) {
        report.metrics().add(MarketMetrics.Role.SINK, "link_losses_mwh", "Losses of links", report.total(DRAWN_MW));
    }

    @Override
    public List<String> assumptions(ClearedMarket cleared, String currency) {
        return List.of(
                "Links lose the share that their efficiency leaves. A link's flow is what is sent, and its rent is net"
                        + " of its losses.");
    }
}
