package org.tieline.swing.market;

import java.util.ArrayList;
import org.tieline.swing.offers.Block;
import java.util.Comparator;
import org.tieline.swing.offers.Contract;
import java.util.function.Function;
import org.tieline.optimization.Linear;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tieline.swing.offers.Portfolio;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import java.util.function.ToDoubleFunction;
import java.util.TreeMap;
import org.tieline.optimization.Variable;

/** The mixed-integer program of one market (§2.3.7), which operation uses too. */
final class SwingProgram {
    private final Program program = new Program();
    private final Auction auction;
    private final Flows flows;
    private final List<Holding> holdings = new ArrayList<>();
    private final List<ContractPart> contracts = new ArrayList<>();
    private final Map<Block, Variable> bids = new LinkedHashMap<>();
    private final List<MinutePart> minutes = new ArrayList<>();
    private final List<Variable> missingContingency = new ArrayList<>();
    private final List<List<Variable>> decisions = new ArrayList<>();
    private final Linear cost;

    private record Holding(Portfolio portfolio, Variable held, List<ContractPart> contracts) {}

    /** @param initialMw each contract's power just before the period */
    SwingProgram(Auction auction, ToDoubleFunction<Contract> initialMw) {
        this.auction = auction;
        this.flows = new Flows(program, auction.wires());
        Linear.Sum sum = new Linear.Sum();
        byId(auction.inventory()).forEach(it -> add(it, initialMw).bounds(1, 1));
        Map<String, List<Variable>> bySeller = new TreeMap<>();
        for (Portfolio offer : byId(auction.offers())) {
            Variable held = add(offer, initialMw);
            bySeller.computeIfAbsent(offer.sellerId(), it -> new ArrayList<>()).add(held);
            sum.add(offer.price(), Linear.of(held));
        }
        bySeller.forEach((seller, held) -> program.addConstraint("one portfolio of " + seller, Linear.sum(held), 0, 1));
        decisions.addAll(bySeller.values());
        for (ContractPart part : contracts) {
            sum.add(1, part.addPerformance(auction.need().view()));
            decisions.addAll(part.decisions());
        }
        for (Block block : auction.bids().stream().sorted(Comparator.comparing(Block::id)).toList()) {
            Variable cleared = program.addVariable("bid " + block.id()).binary();
            bids.put(block, cleared);
            decisions.add(List.of(cleared));
            sum.add(-block.value(), Linear.of(cleared));
        }
        this.cost = sum.toLinear();
        List<MinutePart.Node> nodes = nodes();
        for (int minute = 0; minute < auction.need().minutes(); minute++) {
            minutes.add(new MinutePart(program, flows, auction.need(), nodes, minute));
            addContingency(minute);
        }
    }

    /** So that the order of the input cannot decide a tie. */
    private static List<Portfolio> byId(List<Portfolio> portfolios) {
        return portfolios.stream().sorted(Comparator.comparing(Portfolio::id)).toList();
    }

    private Variable add(Portfolio portfolio, ToDoubleFunction<Contract> initialMw) {
        Variable held = program.addVariable("portfolio " + portfolio.id()).binary();
        Map<String, ContractPart> parts = new LinkedHashMap<>();
        for (Contract contract : portfolio.contracts().stream()
                .sorted(Comparator.comparingInt((Contract it) -> it.begin().first()).thenComparing(Contract::id))
                .toList()) {
            Optional<ContractPart> before = portfolio.before(contract).map(it -> Objects.requireNonNull(parts.get(it.id())));
            parts.put(contract.id(), new ContractPart(program, portfolio, contract, held, before,
                    initialMw.applyAsDouble(contract), auction.need().minutes()));
        }
        holdings.add(new Holding(portfolio, held, List.copyOf(parts.values())));
        contracts.addAll(parts.values());
        return held;
    }

    private List<MinutePart.Node> nodes() {
        List<MinutePart.Node> nodes = new ArrayList<>();
        for (int index = 0; index < auction.wires().busCount(); index++) {
            int bus = index;
            Map<Block, Variable> there = new LinkedHashMap<>(bids);
            there.keySet().removeIf(it -> it.bus() != bus);
            nodes.add(new MinutePart.Node(bus, contracts.stream().filter(it -> it.contract().asset().bus() == bus).toList(), there));
        }
        return nodes;
    }

    private void addContingency(int minute) {
        Need.Contingency contingency = auction.need().contingency();
        if (contingency.mw() > 0) {
            Variable missing = program.addVariable("missing contingency reserve");
            missingContingency.add(missing);
            Linear.Sum heldMw = new Linear.Sum().add(1, Linear.of(missing));
            for (Holding holding : holdings) {
                holding.contracts().forEach(it -> heldMw.add(contingency.offeredMw(it.contract(), minute),
                        Linear.of(holding.held()).minus(Linear.of(it.exercised()))));
            }
            program.addConstraint("contingency reserve in minute " + (minute + 1), heldMw.toLinear(), contingency.mw(), Double.POSITIVE_INFINITY);
        }
    }

    Program program() {
        return program;
    }

    Flows flows() {
        return flows;
    }

    List<ContractPart> contracts() {
        return contracts;
    }

    List<MinutePart> minutes() {
        return minutes;
    }

    /** Availability and expected performance, less the value of the accepted bids. */
    Linear cost() {
        return cost;
    }

    /** The decisions that are not settled. */
    List<List<Variable>> openDecisions() {
        return decisions.stream()
                .map(all -> all.stream().filter(it -> !it.isFixed()).toList())
                .filter(it -> !it.isEmpty())
                .toList();
    }

    /** Returns the MW that are missing, summed over minutes. */
    Linear allowMissingReserve() {
        missingContingency.forEach(it -> it.bounds(0, auction.need().contingency().mw()));
        minutes.forEach(MinutePart::allowMissingReserve);
        return total(MinutePart::missingReserveMw).plus(Linear.sum(missingContingency));
    }

    Linear total(Function<MinutePart, Linear> amount) {
        Linear.Sum sum = new Linear.Sum();
        minutes.forEach(it -> sum.add(1, amount.apply(it)));
        return sum.toLinear();
    }

    Plan read(Solution solution) {
        List<Block> blocks = new ArrayList<>(auction.need().blocks());
        bids.forEach((block, cleared) -> {
            if (solution.value(cleared) > 0.5) {
                blocks.add(block);
            }
        });
        return new Plan(
                auction.need().with(List.copyOf(blocks)),
                holdings.stream().filter(it -> solution.value(it.held()) > 0.5).map(Holding::portfolio).toList(),
                contracts.stream().flatMap(it -> it.run(solution).stream()).toList(),
                minutes.stream().map(it -> it.read(solution)).toList());
    }
}
