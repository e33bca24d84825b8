package org.tieline.clearing.features.emissions;

import java.util.List;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.base.Wording;
import org.tieline.clearing.checks.Checks;
import org.tieline.clearing.checks.WorstDeviation;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.MarketFeature;
import org.tieline.clearing.features.budgets.Budgets;
import org.tieline.clearing.features.generators.Burn;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramPart;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.SystemState;
import org.tieline.clearing.report.ReportDraft;
import org.tieline.clearing.wording.Occurrences;
import org.tieline.grid.Constraints;
import org.tieline.study.result.Column;
import org.tieline.study.result.Matrix;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** Caps on the CO2 of some generators over the study. */
public final class EmissionCapFeature implements MarketFeature {
    private static final double ROUNDING_SHARE = 1e-8;

    private static List<Constraints.Cap> caps(Market market) {
        return market.grid().constraints().caps();
    }

    @Override
    public boolean appliesTo(Market market) {
        return !caps(market).isEmpty();
    }

    @Override
    public ProgramPart addTo(ProgramDraft draft, MonitoredFlowgates watchlist) {
        return new EmissionCapPart(draft);
    }

    @Override
    public List<SystemState.Carried> state() {
        return List.of(EmissionCapPart.EMITTED.mwh());
    }

    /** From the reported outputs and starts. */
    private static double emittedT(StageResult outcome, Constraints.Cap cap) {
        Burn burn = new Burn(outcome);
        return outcome.axis().stepHours()
                * Aggregate.sum(
                        outcome.axis().count(), t -> Aggregate.sum(cap.units(), unit -> burn.co2TPerH(t, unit)));
    }

    @Override
    public void checkOverTime(ClearedMarket cleared, Checks checks) {
        List<Constraints.Cap> caps = caps(cleared.market());
        double largestT = Aggregate.max(caps, cap -> cap.tonnes().mwh());
        WorstDeviation overT = checks.of(
                "emission_caps",
                "The CO2 of the generators under each cap is within it.",
                "t",
                Checks.TOLERANCE_MW + ROUNDING_SHARE * largestT);
        caps.forEach(cap -> overT.see(
                Math.max(0, emittedT(cleared.physical(), cap) - cap.tonnes().mwh())));
    }

    @Override
    public void addTables(ReportDraft report) {
        StageResult outcome = report.outcome();
        List<Constraints.Cap> caps = caps(outcome.market());
        List<String> ids = caps.stream().map(Constraints.Cap::id).toList();
        double weight = report.cleared().weight().at(0);
        Matrix prices = outcome.get(EmissionCapPart.PRICE_PER_T);
        report.add(Table.named("emission_cap_totals", "Emission caps", caps.size())
                .about("The price of a cap is what one more tonne of it would save. It is in the prices of energy,"
                        + " but nobody pays it.")
                .text("id", "Cap", ids::get)
                .number(
                        "max_t",
                        "Cap",
                        Units.TONNES,
                        i -> weight * caps.get(i).tonnes().mwh())
                .add(Column.number(
                        "co2_t",
                        "Emitted",
                        Units.TONNES,
                        report.ledger().totals(caps.size(), outcome.get(EmissionCapPart.T_PER_H))))
                .add(Column.number(
                        "price_per_t", "Mean price", "¤/t", report.ledger().means(caps.size(), prices)))
                .build());
        report.addForEachStage(Table.named("emission_cap_prices", "Prices of emission caps", outcome.axis())
                .about("What one more tonne of each cap would save, as each window sees it.")
                .wide(ids, "¤/t", prices));
    }

    @Override
    public List<String> warnings(ClearedMarket cleared) {
        StageResult outcome = cleared.physical();
        double shedPerT = outcome.market().rules().valueOfLostLoadPerMwh() / 4;
        List<String> ids =
                caps(cleared.market()).stream().map(Constraints.Cap::id).toList();
        List<String> shedding = new Occurrences(cleared, outcome)
                .where(
                        EmissionCapPart.PRICE_PER_T,
                        ids,
                        perT -> perT >= shedPerT && !outcome.unservedMw().isZero());
        List<Constraints.Cap> caps = caps(cleared.market());
        List<String> roomy = new Occurrences(cleared, outcome)
                .where(EmissionCapPart.PRICE_PER_T, ids, perT -> perT > 0).stream()
                        .filter(id -> emittedT(outcome, caps.get(ids.indexOf(id)))
                                < (1 - Budgets.NOTABLE_ROOM_SHARE)
                                        * caps.get(ids.indexOf(id)).tonnes().mwh())
                        .toList();
        return Stream.concat(
                        Occurrences.naming(
                                "These emission caps have a price but are not used up. That price is the value in a"
                                        + " plan that did not come true, and may distort the prices of energy",
                                roomy),
                        shedding.stream()
                                .map(id -> "The emission cap " + Wording.quote(id)
                                        + " is met only by shedding load. Raise its max_t, or add cleaner generators."))
                .toList();
    }
}
