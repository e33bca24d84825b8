package org.tieline.swing.market;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;
import org.tieline.optimization.Variable;
import org.tieline.swing.offers.Contract;
import org.tieline.swing.offers.Portfolio;

/**
 * The variables and rows of one portfolio.
 *
 * @param held whether it is bought
 */
record PortfolioPart(Portfolio portfolio, Variable held, List<ContractPart> contracts) {
    /** @param initialMw each contract's power just before the period */
    static PortfolioPart add(Program program, Portfolio portfolio, ToDoubleFunction<Contract> initialMw, int minutes) {
        Variable held = program.addVariable("portfolio " + portfolio.id()).binary();
        Map<String, ContractPart> parts = new LinkedHashMap<>();
        for (Contract contract : portfolio.contracts().stream()
                .sorted(Comparator.comparingInt((Contract it) -> it.begin().first())
                        .thenComparing(Contract::id))
                .toList()) {
            Optional<ContractPart> before =
                    portfolio.before(contract).map(it -> Objects.requireNonNull(parts.get(it.id())));
            parts.put(
                    contract.id(),
                    new ContractPart(
                            program, portfolio, contract, held, before, initialMw.applyAsDouble(contract), minutes));
        }
        return new PortfolioPart(portfolio, held, List.copyOf(parts.values()));
    }

    /** What its options hold while they are unexercised. */
    Linear contingencyMw(NetLoadRequirement.Contingency contingency, int minute) {
        Linear.Sum sum = new Linear.Sum();
        contracts.forEach(it -> sum.add(
                contingency.offeredMw(it.contract(), minute), Linear.of(held).minus(Linear.of(it.exercised()))));
        return sum.toLinear();
    }
}
