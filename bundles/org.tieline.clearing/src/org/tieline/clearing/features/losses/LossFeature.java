package org.tieline.clearing.features.losses;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.clearing.checks.Checks;
import org.tieline.clearing.checks.WorstDeviation;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.Linearisation;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.engine.WindowDispatch;
import org.tieline.clearing.features.MarketFeature;
import org.tieline.clearing.features.network.DcNetwork;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.clearing.features.network.NetworkPart;
import org.tieline.clearing.features.network.NodalPrices;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.formulation.ProgramPart;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.regions.DenseAlgebra;
import org.tieline.clearing.report.MarketMetrics;
import org.tieline.clearing.report.ReportDraft;
import org.tieline.clearing.report.Settlement;
import org.tieline.clearing.wording.Occurrences;
import org.tieline.grid.Circuit;
import org.tieline.optimization.Solution;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Units;

/** Losses of resistance times the square of each flow. */
public final class LossFeature implements MarketFeature {
    private static final double SETTLED_MW = 1e-3;
    /** As a share of the prices at a branch. */
    private static final double PRICE_TOLERANCE = 1e-5;

    private record Intervals(ProgramDraft draft, List<LossPart> parts) implements ProgramPart, NetworkPart.Lossy {
        @Override
        public DcNetwork.Losses at(int offset) {
            return parts.get(offset);
        }

        @Override
        public void addInterval(int offset) {
            parts.get(offset)
                    .forEachCurved(draft.find(NetworkPart.class).orElseThrow().at(offset)::addRow);
        }

        @Override
        public void readVolumes(int offset, Solution solution, IntervalResult volumes) {
            parts.get(offset).read(solution, volumes);
        }
    }

    private record Tangents(Market market) implements Linearisation {
        @Override
        public Optional<WindowDispatch> settle(
                ProgramForm form, Function<ProgramForm, Optional<WindowDispatch>> solver) {
            return new LossPasses(market, solver).settle(form);
        }

        @Override
        public ProgramForm.Point tangentsAt(List<IntervalResult> volumes) {
            return new LossBase.Bases(
                    volumes.stream().map(it -> new LossBase(it.flowsMw())).toList());
        }

        @Override
        public Optional<ProgramForm> refine(
                ProgramForm form, List<IntervalResult> searched, Optional<WindowDispatch> dispatched, double nilPerH) {
            return LossCuts.refine(market, form, searched, dispatched, nilPerH);
        }

        @Override
        public String blame() {
            return "the window that starts there could clear without losses, but cannot cover them";
        }
    }

    @Override
    public boolean appliesTo(Market market) {
        return market.rules().losses();
    }

    @Override
    public ProgramPart addTo(ProgramDraft draft, MonitoredFlowgates watchlist) {
        List<LossBase> bases = LossBase.of(draft.form());
        return bases.isEmpty()
                ? ProgramPart.NONE
                : new Intervals(
                        draft, Tabulate.list(bases.size(), offset -> new LossPart(draft, offset, bases.get(offset))));
    }

    @Override
    public Optional<Linearisation> linearisation(Market market) {
        return Optional.of(new Tangents(market));
    }

    @Override
    public void inject(StageResult outcome, int interval, double[] netMw) {
        DenseAlgebra.addTo(netMw, -1, outcome.get(LossPart.BUS_MW).row(interval));
    }

    private static IntStream intervals(StageResult outcome, boolean settled) {
        return IntStream.range(0, outcome.axis().count())
                .filter(interval -> outcome.get(LossPart.MOVED_MW).get(interval, 0) <= SETTLED_MW == settled);
    }

    /** From the cleared flows: r f² rises by 2 r f per MW, of which each end bears half. */
    @Override
    public void check(StageResult outcome, Checks checks) {
        WorstDeviation misvaluedShare = checks.of(
                "prices_match_losses",
                "The losses of one more MW on each branch are valued at the prices of its own two ends.",
                "share",
                PRICE_TOLERANCE);
        List<Circuit> circuits = outcome.market().network().circuits();
        intervals(outcome, true).forEach(interval -> {
            double[] prices = outcome.uncappedPricesPerMwh().row(interval);
            for (int index = 0; index < circuits.size(); index++) {
                double fromPerMwh = prices[circuits.get(index).from()];
                double toPerMwh = prices[circuits.get(index).to()];
                double costPerMwh = circuits.get(index).lossPerMw2()
                        * outcome.flowsMw().get(interval, index)
                        * (fromPerMwh + toPerMwh);
                if (!Double.isNaN(costPerMwh)) {
                    misvaluedShare.see((outcome.get(NodalPrices.LOSS_WEIGHT).get(interval, index) - costPerMwh)
                            / (1 + Math.abs(fromPerMwh) + Math.abs(toPerMwh)));
                }
            }
        });
    }

    /** Marginal losses are about twice the mean ones, so their price collects more than they cost. */
    @Override
    public void addSurplus(ReportDraft report) {
        Settlement settlement = report.settlement();
        report.metrics()
                .add(
                        MarketMetrics.Role.SURPLUS,
                        "loss_surplus",
                        "Marginal loss surplus",
                        Formula.of(settlement.lossRent() - settlement.atBuses(LossPart.BUS_MW)));
    }

    @Override
    public void addTables(ReportDraft report) {
        StageResult outcome = report.outcome();
        List<Circuit> circuits = report.grid().network().circuits();
        report.add(report.bySite(
                "loss_prices",
                "Loss part of prices",
                "The cost of the losses that one more MWh at each bus causes, beyond the mean.",
                report.settlement().parts(outcome).lossPerMwh()));
        report.metrics().add(MarketMetrics.Role.SINK, "losses_mwh", "Losses", report.total(LossPart.BUS_MW));
        double missedMwh = report.ledger()
                .total(
                        circuits.size(),
                        (t, i) -> circuits.get(i).lossPerMw2()
                                        * Math.pow(outcome.flowsMw().get(t, i), 2)
                                - outcome.get(LossPart.CIRCUIT_MW).get(t, i));
        report.metrics().add("loss_error_mwh", "Losses that linearising misses", Units.MWH, Formula.of(missedMwh));
    }

    @Override
    public List<String> warnings(ClearedMarket cleared) {
        return Occurrences.ofEachStage(cleared)
                .flatMap(stage -> {
                    int[] unsettled = intervals(stage.outcome(), false).toArray();
                    return IntStream.of(unsettled)
                            .limit(1)
                            .mapToObj(first -> "The losses did not settle in "
                                    + Wording.count(unsettled.length, "interval") + stage.inStage() + ", first at "
                                    + stage.outcome().axis().label(first)
                                    + ". Their dispatch and prices are approximate.");
                })
                .toList();
    }
}
