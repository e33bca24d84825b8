package org.tieline.scarcity.setup;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.base.Tabulate;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Reserves;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.setup.MarketSetup;
import org.tieline.scarcity.settings.ReserveDesign;

/** The stages of a market under one reserve design. */
public record DesignMarket(ReserveDesign design, MarketSetup setup, List<Stage> stages) {
    /** The steps of a requirement in a stage; none to leave it as it is. */
    @FunctionalInterface
    interface Steps {
        Optional<List<Reserves.Step>> of(int stage, String requirementId);
    }

    /** A requirement as one stage has it. */
    public record Bought(int stageIndex, Stage stage, int index, Reserves.Requirement requirement) {}

    /** The design's name as it begins that of a metric or a column. */
    public String key() {
        return design.getLiteral().replace('-', '_');
    }

    /** In the last stage that buys it, whose awards stand. */
    public Optional<Bought> lastBought(String requirementId) {
        for (int stage = stages.size() - 1; stage >= 0; stage--) {
            Optional<Bought> found = in(stage, requirementId)
                    .filter(it -> it.requirement().product().bought());
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    public Optional<Bought> in(int stage, String requirementId) {
        List<Reserves.Requirement> all = stages.get(stage).market().reserves().requirements();
        return IntStream.range(0, all.size())
                .filter(index -> all.get(index).id().equals(requirementId))
                .mapToObj(index -> new Bought(stage, stages.get(stage), index, all.get(index)))
                .findFirst();
    }

    DesignMarket with(ReserveDesign other, Steps steps) {
        return new DesignMarket(other, setup, Tabulate.list(stages.size(), stage -> with(stage, steps)));
    }

    private Stage with(int index, Steps steps) {
        Stage stage = stages.get(index);
        Market market = stage.market();
        Reserves reserves = market.reserves();
        List<Reserves.Requirement> requirements = reserves.requirements().stream()
                .map(it -> it.withSteps(steps.of(index, it.id()).orElse(it.steps())))
                .toList();
        return stage.with(market.withReserves(new Reserves(reserves.products(), reserves.offers(), requirements)));
    }
}
