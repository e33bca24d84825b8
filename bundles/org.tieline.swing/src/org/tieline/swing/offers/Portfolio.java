package org.tieline.swing.offers;

import java.util.List;
import java.util.Optional;

/** Contracts that clear together, at one availability price. */
public record Portfolio(String id, String sellerId, boolean dayAhead, double price, List<Contract> contracts) {
    /** The contract that takes over a contract's level when it ends. Several that end together pair off in order. */
    public Optional<Contract> after(Contract contract) {
        List<Contract> next = contracts.stream().filter(contract::meets).toList();
        long rank = contracts.stream()
                .takeWhile(it -> !it.id().equals(contract.id()))
                .filter(it -> next.stream().anyMatch(it::meets))
                .count();
        return next.stream().skip(rank).findFirst();
    }

    public Optional<Contract> before(Contract contract) {
        return contracts.stream()
                .filter(it -> it.meets(contract))
                .filter(it -> after(it)
                        .filter(next -> next.id().equals(contract.id()))
                        .isPresent())
                .findFirst();
    }

    /**
     * The most power above its least that a contract may have in a minute, and still be down to its least by its end,
     * or at a level that the next contract can take over. One that lasts to the end of the period need not come down.
     */
    public double ceilingMw(Contract contract, int end, int minute, int minutes) {
        Contract.Power power = contract.power();
        if (minute >= end) {
            return 0;
        }
        if (end == minutes) {
            return power.swingMw();
        }
        double lastMw = after(contract)
                .map(next -> next.power().rampDownMwPerMin()
                        + ceilingMw(next, next.end().last(), end, minutes))
                .orElse(power.rampDownMwPerMin());
        return Math.min(power.swingMw(), lastMw + power.rampDownMwPerMin() * (end - 1 - minute));
    }
}
