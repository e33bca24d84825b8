package org.tieline.clearing.features.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Wording;
import org.tieline.clearing.checks.Checks;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.MarketFeature;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramPart;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Quantity;
import org.tieline.clearing.report.MarketMetrics;
import org.tieline.clearing.report.ReportDraft;
import org.tieline.clearing.wording.Occurrences;
import org.tieline.grid.Circuit;
import org.tieline.grid.Connection;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Network;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;
import org.tieline.grid.flow.Contingencies;
import org.tieline.grid.flow.Islands;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** Buses and branches, with their limits, hurdle rates and security. */
public final class NetworkFeature implements MarketFeature {

    @Override
    public ProgramPart addTo(ProgramDraft draft, MonitoredFlowgates watchlist) {
        return new NetworkPart(draft, watchlist);
    }

    @Override
    public void inject(StageResult outcome, int interval, double[] netMw) {
        double[] flowsMw = outcome.flowsMw().row(interval);
        for (int index = 0; index < flowsMw.length; index++) {
            Connection branch = outcome.market().network().connection(index);
            netMw[branch.from()] -= flowsMw[index];
            netMw[branch.to()] += flowsMw[index];
        }
    }

    @Override
    public void check(StageResult outcome, Checks checks) {
        new NetworkChecks(outcome, checks).run();
    }

    @Override
    public void addCosts(ReportDraft report) {
        List<Flowgate> hurdles = report.grid().network().gates().stream()
                .filter(gate -> gate.hurdlePerMwh() > 0)
                .toList();
        if (!hurdles.isEmpty()) {
            double cost = report.ledger()
                    .total(
                            hurdles.size(),
                            (t, i) -> hurdles.get(i).hurdlePerMwh()
                                    * Math.abs(hurdles.get(i)
                                            .flowMw(report.outcome().flowsMw().row(t))));
            report.metrics().add(MarketMetrics.Role.COST, "hurdle_cost", "Hurdle charges", Formula.of(cost));
        }
    }

    @Override
    public void addTables(ReportDraft report) {
        StageResult outcome = report.outcome();
        Network network = report.grid().network();
        report.addForEachStage(Table.named("flows", "Flows", outcome.axis())
                .about("The flow on each line, transformer and link, positive from its 'from' bus to its 'to' bus.")
                .wide(network.connections().stream().map(Connection::id).toList(), Units.MW, outcome.flowsMw()));
        outcome.market().security().ifPresent(security -> report.add(splittingOutages(network, security)));
    }

    private static Table splittingOutages(Network network, Contingencies security) {
        List<Circuit> circuits = security.splitting();
        return Table.named("splitting_outages", "Outages not studied", circuits)
                .about("Branches whose loss would split the network. No limit on flows can secure that, so N-1 security"
                        + " leaves them out.")
                .text("line", "Line", row -> row.id())
                .text("from", "From", row -> network.busIds().get(row.from()))
                .text("to", "To", row -> network.busIds().get(row.to()))
                .build();
    }

    @Override
    public List<String> assumptions(ClearedMarket cleared, String currency) {
        List<String> all = new ArrayList<>();
        Market market = cleared.market();

        Network network = market.network();
        all.add(
                market.rules().losses()
                        ? "Losses are linearised around the cleared flows. Reactive power and voltage are left out."
                        : "Losses, reactive power and voltage are left out.");
        if (!network.busIds()
                .equals(network.sites().stream().map(Network.Site::id).toList())) {
            all.add(
                    network.busCount() == 1
                            ? "The network is a copper plate: no limit is seen, and all buses have one price."
                            : "The market is zonal: it sees no limit within a zone, and chooses the flows between"
                                    + " zones freely within theirs.");
        } else if (market.islands().count() > 1) {
            all.add("The AC network falls into " + market.islands().count()
                    + " islands. Each balances and is priced on its own, apart from what links carry between them.");
        }
        if (market.networks().varies()) {
            all.add("Ratings, transfer limits or branches in service change over time. Islands and outages that are"
                    + " not studied are listed for the network without planned outages.");
        }
        market.security()
                .ifPresent(security -> all.add("Flows stay within emergency ratings after the loss of any one of "
                        + Wording.count(security.studiedCount(), "branch") + ", with no redispatch."));

        return all;
    }

    @Override
    public List<String> warnings(ClearedMarket cleared) {
        Market market = cleared.market();
        return Stream.of(
                        Occurrences.naming(
                                "There is demand but no supply in the island of each of these buses",
                                islandsWithoutSupply(cleared.physical())),
                        Occurrences.naming(
                                "Nothing in their island can respond to a price, so the price is left empty at times"
                                        + " at these buses",
                                new Occurrences(cleared, cleared.physical())
                                        .where(
                                                Quantity.PRICE_PER_MWH,
                                                market.network().busIds(),
                                                Double::isNaN)),
                        Occurrences.naming(
                                "The loss of each of these branches would split the network, so it is not studied",
                                IntStream.range(
                                                0,
                                                market.networks().varies()
                                                        ? cleared.physical()
                                                                .axis()
                                                                .count()
                                                        : 1)
                                        .boxed()
                                        .flatMap(interval ->
                                                cleared.physical().market().at(interval).security().stream())
                                        .distinct()
                                        .flatMap(it -> it.splitting().stream())
                                        .map(Circuit::id)
                                        .distinct()
                                        .toList()))
                .flatMap(it -> it)
                .toList();
    }

    private static List<String> islandsWithoutSupply(StageResult outcome) {
        Market market = outcome.market();
        Islands islands = market.islands();
        Snapshot grid = market.grid();
        Set<Integer> unsupplied = new TreeSet<>();
        grid.demands().stream()
                .filter(it -> ever(outcome, it.fixedMw(), 1))
                .forEach(it -> unsupplied.add(islands.of(it.bus())));
        grid.demands().stream()
                .filter(it -> ever(outcome, it.fixedMw(), -1))
                .forEach(it -> unsupplied.remove(islands.of(it.bus())));
        grid.units().stream()
                .filter(it -> ever(outcome, it::availableMw, 1))
                .forEach(it -> unsupplied.remove(islands.of(it.bus())));
        market.network().ties().stream()
                .filter(it -> !it.isIdle() && islands.of(it.from()) != islands.of(it.to()))
                .forEach(it -> unsupplied.removeAll(List.of(islands.of(it.from()), islands.of(it.to()))));
        return unsupplied.stream().map(islands::name).toList();
    }

    private static boolean ever(StageResult outcome, Profile mw, int sign) {
        return IntStream.range(0, outcome.axis().count()).anyMatch(interval -> sign * mw.at(interval) > 0);
    }
}
