package org.tieline.windrules.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Table;
import org.tieline.windrules.analysis.Fleet;
import org.tieline.windrules.analysis.WindRulesResults;
import org.tieline.windrules.market.Plant;
import org.tieline.windrules.response.Cycling;
import org.tieline.windrules.response.PlantOperation;
import org.tieline.windrules.settings.PlantResponse;
import org.tieline.windrules.settings.WindRulesStudy;

/** What the batteries earn beside economic curtailment alone, and what they may cost. */
record BatteryExhibits(WindRulesResults findings, Exhibits exhibits) {
    private static final double KWH_PER_MWH = 1000;

    void add() {
        Fleet fleet = findings.fleet();
        WindRulesStudy study = findings.setup().study();
        List<PlantOperation> with = findings.chosen().outcome().plants();
        List<PlantOperation> without = findings.under(PlantResponse.ECONOMIC).plants();
        Column.OfNumber gain = Column.total(
                "gain",
                "Gain in net revenue",
                "¤",
                row -> with.get(row).netRevenue() - without.get(row).netRevenue());
        Formula moduleYears =
                Formula.of(study.getBatteryModules() * fleet.prices().years());
        List<Column> columns = new ArrayList<>(List.of(PlantExhibits.ids(fleet), gain));
        columns.addAll(worth(gain.over(moduleYears)));
        if (study.getResponse() == PlantResponse.BATTERY_THRESHOLDS) {
            columns.add(Column.number(
                    "charge_price",
                    "Charges below",
                    "¤/MWh",
                    row -> cycling(row).chargePerMwh()));
            columns.add(Column.number(
                    "discharge_price",
                    "Discharges above",
                    "¤/MWh",
                    row -> cycling(row).dischargePerMwh()));
        }
        Table table = exhibits.table("batteries", "Batteries", with.size())
                .about("The gain is over economic curtailment under the same rule, after heating. A negative"
                        + " break-even cost means that the gain does not cover the upkeep.")
                .build(columns);
        Formula total = exhibits.metric("battery_gain", "Gain from batteries", "¤", table.sum("gain"));
        for (Column.OfNumber figure : worth(total.over(moduleYears.times(with.size())))) {
            exhibits.metric(
                    "battery_" + figure.name(),
                    figure.label(),
                    figure.unit(),
                    Objects.requireNonNull(figure.formula()));
        }
        exhibits.table("battery_flows", "Battery flows", fleet.axis())
                .about("Positive as a battery discharges.")
                .wide(
                        fleet.plants().stream().map(Plant::id).toList(),
                        "MW",
                        (t, p) -> cycling(p).flowMw()[t]);
    }

    private Cycling cycling(int plant) {
        return findings.chosen().outcome().plants().get(plant).cycling().orElseThrow();
    }

    private List<Column.OfNumber> worth(Formula gainPerModuleYear) {
        WindRulesStudy study = findings.setup().study();
        double rate = study.getDiscountRate();
        double years = study.getBatteryLifeYears();
        double recoveryFactor = rate == 0 ? 1 / years : rate / (1 - Math.pow(1 + rate, -years));
        double upkeep = study.getModuleFixedCostPerYear();
        double moduleKwh = study.getModuleEnergyMwh() * KWH_PER_MWH;
        Formula recovered = gainPerModuleYear.over(study.getModuleCapitalCost() * recoveryFactor + upkeep);
        return List.of(
                Column.derived("gain_per_module_year", "Gain of a module in a year", "¤", gainPerModuleYear),
                Column.derived("cost_recovered", "Yearly cost recovered", "share", recovered),
                Column.derived(
                        "break_even_per_kwh",
                        "Break-even capital cost",
                        "¤/kWh",
                        gainPerModuleYear.minus(Formula.of(upkeep)).over(recoveryFactor * moduleKwh)),
                Column.derived(
                        "scaled_break_even_per_kwh",
                        "Break-even if upkeep falls in step",
                        "¤/kWh",
                        recovered.times(study.getModuleCapitalCost() / moduleKwh)));
    }
}
