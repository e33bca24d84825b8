package org.tieline.retail.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.base.Wording;
import org.tieline.model.meta.Metamodel;
import org.tieline.retail.billing.Charge;
import org.tieline.retail.settings.ChargeKind;
import org.tieline.retail.settings.Tariff;
import org.tieline.retail.settings.TariffCharge;
import org.tieline.retail.settings.TierUnit;

/** What a charge must keep to, whether it is typed or imported. */
public final class ChargeRules {
    private ChargeRules() {}

    public static boolean onDemand(TariffCharge charge) {
        return charge.getKind() == ChargeKind.DEMAND || charge.getKind() == ChargeKind.PERIOD_DEMAND;
    }

    static boolean perKw(TariffCharge charge) {
        return charge.getTierUnit() == TierUnit.PER_KW || charge.getTierUnit() == TierUnit.PER_KW_DAY;
    }

    /** With the adjustments in the rates. */
    static List<Charge.Block> blocks(TariffCharge charge) {
        List<Charge.Block> blocks =
                new ArrayList<>(List.of(new Charge.Block(0, charge.getRate() + charge.getAdjustment())));
        charge.getTariffTiers()
                .forEach(it -> blocks.add(new Charge.Block(it.getAbove(), it.getRate() + it.getAdjustment())));
        return blocks;
    }

    /** The first fault, with its remedy. A bill that falls as demand rises is beyond the battery's program. */
    public static Optional<String> faultOf(TariffCharge charge) {
        List<Charge.Block> blocks = blocks(charge);
        if (IntStream.range(1, blocks.size())
                .anyMatch(it -> blocks.get(it).above() <= blocks.get(it - 1).above())) {
            return Optional.of("The thresholds of its tiers do not rise. Put them in rising order, all above 0.");
        }
        if (onDemand(charge) && blocks.stream().anyMatch(it -> it.rate() < 0)) {
            return Optional.of(
                    "A demand rate below 0 is not supported. Take the credit off the charge that it lowers.");
        }
        if (onDemand(charge) && charge.getTierUnit() != TierUnit.PER_MONTH) {
            return Optional.of("The tiers of a demand charge count kW. Leave tier_unit empty.");
        }
        if (perKw(charge)
                && IntStream.range(1, blocks.size())
                        .anyMatch(
                                it -> blocks.get(it).rate() > blocks.get(it - 1).rate())) {
            return Optional.of("Rates that rise with the kWh per kW are not supported, since they reward a higher peak."
                    + " Restate the thresholds in kWh.");
        }
        return Optional.empty();
    }

    public static String leftOut(Tariff tariff) {
        return "The bills of the tariff " + Wording.quote(Metamodel.idOf(tariff)) + " leave out what is not supported: "
                + tariff.getLeftOut() + ".";
    }
}
