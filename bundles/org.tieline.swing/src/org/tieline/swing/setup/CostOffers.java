package org.tieline.swing.setup;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.grid.CostCurve;
import org.tieline.grid.Profile;
import org.tieline.grid.Unit;
import org.tieline.model.Grids;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.swing.offers.Asset;
import org.tieline.swing.offers.Contract;
import org.tieline.swing.offers.Payment;
import org.tieline.swing.offers.Portfolio;
import org.tieline.swing.offers.SeriesView;
import org.tieline.swing.offers.Span;

/** The offers of a study without sellers: each dispatchable generator offers all that it has throughout, at cost. */
record CostOffers(Grid model, Function<SeriesView, Outlook> outlooks) {
    List<Portfolio> all() {
        Outlook outlook = outlooks.apply(SeriesView.REAL_TIME);
        return IntStream.range(0, outlook.taken().size())
                .filter(index -> !outlook.taken().get(index))
                .mapToObj(index -> of(index, outlook))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Portfolio> of(int index, Outlook outlook) {
        Generator generator = model.getGenerators().get(index);
        Asset asset = new Assets(model, outlook).of(generator);
        int minutes = outlook.grid().axis().count();
        double hours = minutes / Payment.MINUTES_PER_H;
        double minMw = Aggregate.worst(minutes, asset.stableMw()::at);
        // A capacity that fails the seller in operation is not offered either.
        Unit actual = outlooks.apply(SeriesView.ACTUAL).grid().units().get(index);
        double budgetH = Math.min(minutes, asset.budget().periodIntervals()) / Payment.MINUTES_PER_H;
        double maxMw = IntStream.range(0, minutes)
                .mapToDouble(minute -> Math.min(asset.upMw().at(minute), actual.availableMw(minute)))
                .reduce(asset.budget().mwh() / budgetH, Math::min);
        if (maxMw <= 0 || maxMw < minMw) {
            return Optional.empty();
        }
        Function<SeriesView, Profile> meanPerMwh = view -> {
            CostCurve cost = outlooks.apply(view).grid().units().get(index).cost();
            return minute -> (cost.perHour(minute, maxMw) - cost.noLoadPerH().at(minute)) / maxMw;
        };
        Contract contract = new Contract(
                asset.id(),
                asset.id(),
                asset,
                1,
                Optional.empty(),
                new Span(0, 0),
                new Span(minutes, minutes),
                new Contract.Power(minMw, maxMw, asset.rampUpMwPerMin(), asset.rampDownMwPerMin(), Double.NaN),
                new Payment(meanPerMwh, 0, 0, 0));
        double startCost = Grids.orElse(generator.getInitialStatusH(), 0) < 0 ? generator.getStartCost() : 0;
        return Optional.of(new Portfolio(
                asset.id(),
                asset.id(),
                false,
                startCost + hours * actual.cost().noLoadPerH().at(0),
                List.of(contract)));
    }
}
