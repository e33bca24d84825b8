package org.tieline.regulation.settlement;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.optimization.Solver;
import org.tieline.regulation.market.Bid;
import org.tieline.regulation.market.ClearedInterval;
import org.tieline.regulation.market.RegulationSupply;

/**
 * An interval after its actual output is known.
 *
 * @param upMileageMw the falls of the accepted plants' joint output, and {@code downMileageMw} its rises (equation 16)
 * @param mileageCost equation 17
 * @param accounts by plant
 */
public record SettledInterval(
        ClearedInterval cleared, double upMileageMw, double downMileageMw, double mileageCost, List<Account> accounts) {
    /** @param spreadsPerMwh by bus: what arbitrage earns */
    public static SettledInterval of(ClearedInterval cleared, Outputs outputs, double[] spreadsPerMwh, Solver solver) {
        int plants = cleared.auction().bids().size();
        List<double[]> actualMw = Tabulate.list(plants, it -> outputs.actualMw(cleared, it));
        int[] accepted = cleared.accepted().stream().toArray();
        double fallsMw = 0;
        double risesMw = 0;
        for (int signal = 1; signal < outputs.terms().signals() && accepted.length > 0; signal++) {
            double changeMw = 0;
            for (int plant : accepted) {
                changeMw += actualMw.get(plant)[signal] - actualMw.get(plant)[signal - 1];
            }
            fallsMw += Math.max(0, -changeMw);
            risesMw += Math.max(0, changeMw);
        }
        RegulationSupply.Award up = cleared.up();
        RegulationSupply.Award down = cleared.down();
        double mileageCost = fallsMw * up.mileagePerMw() + risesMw * down.mileagePerMw();
        double mileagePerMw = accepted.length == 0 ? 0 : mileageCost / cleared.totalUncertainMw();
        Tariff tariff =
                new Tariff(outputs.terms(), up.capacityPerMwh(), down.capacityPerMwh(), mileagePerMw, spreadsPerMwh);
        return new SettledInterval(
                cleared,
                fallsMw,
                risesMw,
                mileageCost,
                Tabulate.list(plants, it -> tariff.account(cleared, it, actualMw.get(it), solver)));
    }

    public double sum(ToDoubleFunction<Account> amount) {
        return Aggregate.sum(accounts, amount);
    }

    /** @param mileagePerMw the mileage cost for each MW of uncertain output that is accepted */
    private record Tariff(
            SettlementRules terms, double upPerMwh, double downPerMwh, double mileagePerMw, double[] spreadsPerMwh) {
        Account account(ClearedInterval cleared, int plant, double[] actualMw, Solver solver) {
            Bid bid = cleared.auction().bids().get(plant);
            double hours = terms.hours();
            double belowMw = cleared.uncertainMw()[plant];
            double aboveMw = cleared.headroomMw(plant);
            double pricePerMwh = cleared.paidPerMwh(bid.bus());
            BatteryChoice choice = new BatteryChoice(
                    bid.batteryMw(),
                    hours,
                    spreadsPerMwh[bid.bus()] * hours,
                    Math.max(upPerMwh, downPerMwh) * hours,
                    new BatteryChoice.Charged(belowMw, cleared.ratio() * upPerMwh * hours),
                    new BatteryChoice.Charged(aboveMw, cleared.ratio() * downPerMwh * hours),
                    Deviations.of(actualMw, cleared.scheduleMw(plant), belowMw, aboveMw, hours),
                    terms.penaltyPrices(pricePerMwh));
            BatteryChoice.Split split = choice.best(solver);
            return new Account(
                    pricePerMwh * cleared.scheduleMw(plant) * hours,
                    bid.costPerH(cleared.firmMw()[plant], belowMw) * hours,
                    belowMw * choice.up().perMw(),
                    aboveMw * choice.down().perMw(),
                    belowMw * mileagePerMw,
                    choice,
                    split,
                    choice.left(split));
        }
    }
}
