package org.tieline.swing.market;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Solver;
import org.tieline.optimization.Variable;
import org.tieline.swing.offers.Block;
import org.tieline.swing.offers.Contract;
import org.tieline.swing.offers.Portfolio;

/** The mixed-integer program of one market (§2.3.7), which operation uses too. */
final class SwingProgram {
    private final Program program = new Program();
    private final SwingAuction auction;
    private final Flows flows;
    private final List<PortfolioPart> holdings = new ArrayList<>();
    private final List<ContractPart> contracts = new ArrayList<>();
    private final Map<Block, Variable> bids = new LinkedHashMap<>();
    private final List<MinutePart> minutes = new ArrayList<>();
    private final List<Variable> missingContingency = new ArrayList<>();
    private final List<List<Variable>> decisions = new ArrayList<>();
    private final List<Constraint> contingencyRows = new ArrayList<>();
    private final Linear cost;

    static SwingProgram of(SwingAuction auction) {
        return new SwingProgram(auction, it -> it.power().initialMw());
    }

    /** @param initialMw each contract's power just before the period */
    SwingProgram(SwingAuction auction, ToDoubleFunction<Contract> initialMw) {
        this.auction = auction;
        this.flows = new Flows(program, auction.powerFlow());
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
            Boolean exercised = auction.decided().get(part.contract().id());
            if (exercised != null) {
                part.exercised().bounds(exercised ? 1 : 0, exercised ? 1 : 0);
            }
        }
        for (Block block :
                auction.bids().stream().sorted(Comparator.comparing(Block::id)).toList()) {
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
        PortfolioPart part =
                PortfolioPart.add(program, portfolio, initialMw, auction.need().minutes());
        holdings.add(part);
        contracts.addAll(part.contracts());
        return part.held();
    }

    private List<MinutePart.Node> nodes() {
        List<MinutePart.Node> nodes = new ArrayList<>();
        for (int index = 0; index < auction.powerFlow().network().busCount(); index++) {
            int bus = index;
            Map<Block, Variable> there = new LinkedHashMap<>(bids);
            there.keySet().removeIf(it -> it.bus() != bus);
            nodes.add(new MinutePart.Node(
                    bus,
                    contracts.stream()
                            .filter(it -> it.contract().asset().bus() == bus)
                            .toList(),
                    there));
        }
        return nodes;
    }

    private void addContingency(int minute) {
        NetLoadRequirement.Contingency contingency = auction.need().contingency();
        if (contingency.mw() > 0) {
            Variable missing = program.addVariable("missing contingency reserve");
            missingContingency.add(missing);
            Linear.Sum heldMw = new Linear.Sum().add(1, Linear.of(missing));
            holdings.forEach(it -> heldMw.add(1, it.contingencyMw(contingency, minute)));
            contingencyRows.add(program.addConstraint(
                    "contingency reserve in minute " + (minute + 1),
                    heldMw.toLinear(),
                    contingency.mw(),
                    Double.POSITIVE_INFINITY));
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
        missingContingency.forEach(
                it -> it.bounds(0, auction.need().contingency().mw()));
        minutes.forEach(MinutePart::allowMissingReserve);
        return total(MinutePart::missingReserveMw).plus(Linear.sum(missingContingency));
    }

    Linear total(Function<MinutePart, Linear> amount) {
        Linear.Sum sum = new Linear.Sum();
        minutes.forEach(it -> sum.add(1, amount.apply(it)));
        return sum.toLinear();
    }

    /** The least that an offer costs, less what it earns at the shadow prices of a relaxed solution. */
    double valueAlone(Portfolio offer, Solution prices, Solver solver) {
        Program alone = new Program();
        PortfolioPart part = PortfolioPart.add(alone, offer, it -> it.power().initialMw(), minutes.size());
        alone.addCost(offer.price(), Linear.of(part.held().bounds(1, 1)));
        for (ContractPart contract : part.contracts()) {
            alone.addCost(1, contract.addPerformance(auction.need().view()));
            minutes.forEach(it -> alone.addCost(-1, it.earnings(contract, prices)));
        }
        for (int minute = 0; minute < contingencyRows.size(); minute++) {
            alone.addCost(
                    -prices.dual(contingencyRows.get(minute)),
                    part.contingencyMw(auction.need().contingency(), minute));
        }
        return Optimizer.solveOnce(solver, alone)
                .map(it -> alone.objective(it.values()))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The offers that a relaxed solution takes any part of. */
    List<Portfolio> takenInPart(Solution solution) {
        return holdings.stream()
                .filter(it -> !it.held().isFixed() && solution.value(it.held()) > OptimalityCheck.TOLERANCE)
                .map(PortfolioPart::portfolio)
                .toList();
    }

    ContractSchedule read(Solution solution) {
        List<Block> blocks = new ArrayList<>(auction.need().blocks());
        bids.forEach((block, cleared) -> {
            if (solution.value(cleared) > 0.5) {
                blocks.add(block);
            }
        });
        return new ContractSchedule(
                auction.need().with(List.copyOf(blocks)),
                holdings.stream()
                        .filter(it -> solution.value(it.held()) > 0.5)
                        .map(PortfolioPart::portfolio)
                        .toList(),
                contracts.stream().flatMap(it -> it.run(solution).stream()).toList(),
                minutes.stream().map(it -> it.read(solution)).toList());
    }
}
