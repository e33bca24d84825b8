package org.tieline.regulation.settlement;

/**
 * What a plant earns and pays in one interval. Amounts are money unless their names have a unit.
 *
 * @param upCharge equation 14, {@code downCharge} equation 15 and {@code mileageCharge} equation 18
 * @param left the deviations that its battery leaves, on which it pays penalties
 */
public record Account(
        double revenue,
        double offerCost,
        double upCharge,
        double downCharge,
        double mileageCharge,
        BatteryChoice choice,
        BatteryChoice.Split split,
        Deviations left) {
    public double peakPenalty() {
        return choice.penalties().peakPerMw() * left.peakMw();
    }

    public double mileagePenalty() {
        return choice.penalties().mileagePerMw() * left.mileageMw();
    }

    public double energyPenalty() {
        return choice.penalties().energyPerMwh() * left.energyMwh();
    }

    public double penalties() {
        return left.penalty(choice.penalties());
    }

    public double charges() {
        return upCharge + downCharge + mileageCharge;
    }

    public double batteryIncome() {
        return choice.income(split);
    }

    /** Equation 19, which leaves out the cost of producing. */
    public double benefit() {
        return revenue + batteryIncome() - charges() - penalties();
    }

    public double profit() {
        return benefit() - offerCost;
    }
}
