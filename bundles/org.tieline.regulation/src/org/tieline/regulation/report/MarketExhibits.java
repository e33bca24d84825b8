package org.tieline.regulation.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.grid.Connection;
import org.tieline.grid.Network;
import org.tieline.regulation.analysis.RegulationResults;
import org.tieline.regulation.market.Bid;
import org.tieline.regulation.market.ClearedInterval;
import org.tieline.regulation.market.RegulationAuction;
import org.tieline.regulation.market.RegulationSupply;
import org.tieline.regulation.search.ProvenClearing;
import org.tieline.regulation.settlement.SettledInterval;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Table;

/** The clearing of each interval, and the comparison with a fixed requirement. */
record MarketExhibits(RegulationResults findings, Exhibits exhibits) {
    /** The headline. */
    void addDesigns() {
        double hours = findings.hours();
        Column.OfNumber energy = design(
                "energy_cost",
                "Energy cost",
                "¤",
                hours,
                ClearedInterval::energyCostPerH,
                it -> it.cleared().energyCostPerH());
        Column.OfNumber regulation = design(
                "regulation_cost",
                "Regulation cost",
                "¤",
                hours,
                ClearedInterval::regulationCostPerH,
                RegulationResults.Fixed::regulationCostPerH);
        double mean = 1.0 / findings.fixed().size();
        Table table = exhibits.table("designs", "Market designs", 2)
                .about("The joint clearing beside a market that dispatches by energy prices alone and buys a fixed"
                        + " amount of regulation. Costs are as offered, and MW are means over the intervals."
                        + " Lacking regulation is what a dispatch needs and does not get.")
                .text("design", "Requirement", row -> row == 0 ? "joint" : "fixed")
                .add(energy, regulation)
                .add(Column.derived("total_cost", "Total cost", "¤", energy.plus(regulation)))
                .add(design(
                        "uncertain_mw",
                        "Uncertain output",
                        "MW",
                        mean,
                        ClearedInterval::totalUncertainMw,
                        it -> it.cleared().totalUncertainMw()))
                .add(design(
                        "up_mw",
                        "Up",
                        "MW",
                        mean,
                        it -> it.up().mw(),
                        it -> it.up().mw()))
                .add(design(
                        "down_mw",
                        "Down",
                        "MW",
                        mean,
                        it -> it.down().mw(),
                        it -> it.down().mw()))
                .add(design("lacking_mw", "Lacking", "MW", mean, it -> 0, RegulationResults.Fixed::lackingMw))
                .build();
        exhibits.chart(
                "Cost under a joint and a fixed requirement",
                Chart.Kind.STACKED_BARS,
                table,
                "design",
                List.of("energy_cost", "regulation_cost"),
                "Cost");
    }

    private Column.OfNumber design(
            String name,
            String label,
            String unit,
            double weight,
            ToDoubleFunction<ClearedInterval> joint,
            ToDoubleFunction<RegulationResults.Fixed> fixed) {
        double[] values = {
            weight * findings.total(it -> joint.applyAsDouble(it.cleared())),
            weight * Aggregate.sum(findings.fixed(), fixed)
        };
        return Column.number(name, label, unit, row -> values[row]);
    }

    void addIntervals() {
        List<Column> columns =
                new ArrayList<>(List.of(Column.time(findings.question().axis()::time)));
        columns.addAll(ClearingColumns.of(
                findings.hours(),
                amount -> row -> amount.applyAsDouble(findings.settled().get(row)),
                true));
        columns.add(Column.number(
                "gap", "Gap", "share", row -> findings.clearings().get(row).gap()));
        Table table = exhibits.table(
                        "intervals", "Intervals", findings.settled().size())
                .about(ClearingColumns.LEGEND)
                .build(columns);
        Metric energy = exhibits.metric("energy_cost", "Energy cost as offered", "¤", table.sum("energy_cost"));
        Metric regulation =
                exhibits.metric("regulation_cost", "Regulation cost as offered", "¤", table.sum("regulation_cost"));
        Metric total = exhibits.metric("total_cost", "Total cost", "¤", energy.plus(regulation));
        Metric fixed = exhibits.metric(
                "fixed_requirement_cost",
                "Total cost with a fixed requirement",
                "¤",
                exhibits.tables().get(0).numbers("total_cost").get(1));
        exhibits.metric("saving", "Saving by joint clearing", "¤", fixed.minus(total));
        Formula hours = Formula.of(findings.hours());
        Formula count = Formula.of(table.rowCount());
        exhibits.metric("firm_mwh", "Firm energy", "MWh", table.sum("firm_mw").times(hours));
        exhibits.metric(
                "uncertain_mwh",
                "Uncertain energy",
                "MWh",
                table.sum("uncertain_mw").times(hours));
        exhibits.metric(
                "ratio",
                "Mean complementarity ratio",
                "factor",
                table.sum("ratio").over(count));
        exhibits.metric("up_mw", "Mean up regulation", "MW", table.sum("up_mw").over(count));
        exhibits.metric(
                "down_mw", "Mean down regulation", "MW", table.sum("down_mw").over(count));
        exhibits.metric(
                "gap", "Largest gap of an interval", "share", Aggregate.max(findings.clearings(), ProvenClearing::gap));
        exhibits.metric(
                "load_payment",
                "Load payment for energy",
                "¤",
                findings.hours() * findings.total(it -> it.cleared().loadPaymentPerH()));
        if (table.rowCount() > 1) {
            exhibits.chart(
                    "Firm and uncertain output",
                    Chart.Kind.STACKED_AREAS,
                    table,
                    "time",
                    List.of("firm_mw", "uncertain_mw"),
                    "Output");
        }
    }

    void addProviders() {
        RegulationAuction first = findings.cleared(0).auction();
        int ups = first.up().offers().size();
        List<String> ids = Stream.concat(first.up().offers().stream(), first.down().offers().stream())
                .map(RegulationSupply.Offer::id)
                .toList();
        double[][] awardsMw = new double[findings.settled().size()][ids.size()];
        double[] capacityPay = new double[ids.size()];
        double[] mileagePay = new double[ids.size()];
        for (int interval = 0; interval < awardsMw.length; interval++) {
            SettledInterval settled = findings.settled().get(interval);
            List<RegulationSupply.Award> awards =
                    List.of(settled.cleared().up(), settled.cleared().down());
            for (int row = 0; row < ids.size(); row++) {
                RegulationSupply.Award award = awards.get(row < ups ? 0 : 1);
                double mw = award.byOfferMw()[row < ups ? row : row - ups];
                double movedMw = row < ups ? settled.upMileageMw() : settled.downMileageMw();
                awardsMw[interval][row] = mw;
                capacityPay[row] += mw * award.capacityPerMwh() * findings.hours();
                mileagePay[row] +=
                        award.mw() > RegulationSupply.NIL_MW ? mw / award.mw() * movedMw * award.mileagePerMw() : 0;
            }
        }
        if (ids.isEmpty()) {
            return;
        }
        exhibits.table("providers", "Regulation providers", ids.size())
                .about("Providers are paid the marginal provider's prices, and share the mileage by their awards."
                        + " Mileage in a direction without any award is charged to the plants, but paid to no"
                        + " provider here.")
                .text("provider", "Provider", ids::get)
                .text("direction", "Direction", row -> row < ups ? "up" : "down")
                .number(
                        "award_mw",
                        "Mean award",
                        "MW",
                        row -> Arrays.stream(awardsMw)
                                .mapToDouble(it -> it[row])
                                .average()
                                .orElseThrow())
                .total("capacity_payment", "Capacity payment", "¤", row -> capacityPay[row])
                .total("mileage_payment", "Mileage payment", "¤", row -> mileagePay[row])
                .build();
        overTime("awards", "Regulation awards", "What each provider holds.", ids, "MW", (at, row) -> awardsMw[at][row]);
    }

    void addTimeTables() {
        Network network = findings.question().grid().network();
        List<String> plants = findings.question().bids().stream().map(Bid::id).toList();
        overTime(
                "prices",
                "Prices",
                "The cost of one more MWh at each bus, with the accepted plants held.",
                network.sites().stream().map(Network.Site::id).toList(),
                "¤/MWh",
                (at, site) -> findings.cleared(at)
                        .pricesPerMwh()[network.sites().get(site).bus()]);
        overTime(
                "dispatch",
                "Dispatch",
                "Each generator's schedule, firm and uncertain together.",
                plants,
                "MW",
                (at, plant) -> findings.cleared(at).scheduleMw(plant));
        overTime(
                "uncertain_dispatch",
                "Uncertain dispatch",
                "The uncertain part of each generator's schedule.",
                plants,
                "MW",
                (at, plant) -> findings.cleared(at).uncertainMw()[plant]);
        overTime(
                "flows",
                "Flows",
                "Positive from a branch's from bus to its to bus.",
                network.connections().stream().map(Connection::id).toList(),
                "MW",
                (at, branch) -> findings.cleared(at).flowsMw()[branch]);
    }

    private void overTime(
            String name, String title, String description, List<String> ids, String unit, Table.Cells cells) {
        exhibits.table(name, title, findings.question().axis())
                .about(description)
                .wide(ids, unit, cells);
    }
}
