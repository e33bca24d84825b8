package org.tieline.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.tieline.base.Aggregate;
import org.tieline.base.Wording;
import org.tieline.diagram.paint.Readings;
import org.tieline.diagram.paint.Theme;
import org.tieline.model.Grids;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Participant;
import org.tieline.model.meta.Metamodel;
import org.tieline.study.StudyRun;
import org.tieline.study.result.GridOverlay;
import org.tieline.ui.session.Session;
import org.tieline.ui.widgets.CellGrid;
import org.tieline.ui.widgets.Cells;
import org.tieline.ui.widgets.Controls;

/** Why the selected bus has its price. */
public final class PriceView extends SessionView {
    public static final String ID = "org.tieline.ui.price";

    @Override
    void create(Composite parent, Session session) {
        Composite panel = Controls.panel(parent, 1, 0);
        Label heading = Controls.paragraph(Controls.panel(panel, 1, 8), "", 1);
        CellGrid grid = new CellGrid(panel);
        grid.setLayoutData(Controls.filling());
        grid.stretch(0);
        Runnable follow = () -> {
            Optional<Bus> bus = session.selection().stream()
                    .findFirst()
                    .map(it -> it instanceof Participant unit && unit.getBus() != null ? unit.getBus() : it)
                    .filter(Bus.class::isInstance)
                    .map(Bus.class::cast);
            Optional<Readings> readings = session.runner().readings();
            boolean both = bus.isPresent() && readings.isPresent();
            Cells cells = both
                    ? explain(
                            readings.get(),
                            Metamodel.idOf(bus.get()),
                            session.runner().finished().orElseThrow().run())
                    : Cells.NONE;
            boolean outdated = both && readings.get().outdated();
            String text = readings.isEmpty()
                    ? "Run a study, then select a bus to see what makes its price."
                    : bus.isEmpty()
                            ? "Select a bus to see what makes its price."
                            : outdated
                                    ? "Outdated: the model has changed."
                                    : cells.rowCount() == 0
                                            ? unexplained(readings.get(), bus.get())
                                            : readings.get().time();
            Controls.say(Controls.tinted(heading, outdated ? Theme::warning : Theme::quiet), text);
            Controls.include(grid, cells.rowCount() > 0);
            grid.update(cells, true);
            panel.layout(true, true);
        };
        session.listen(panel, follow, Session.Topic.SELECTION, Session.Topic.RESULTS, Session.Topic.INTERVAL);
        follow.run();
    }

    private static String unexplained(Readings readings, Bus bus) {
        return Double.isNaN(readings.pricePerMwh(bus))
                ? "This bus has no price."
                : "This study does not split its prices into parts.";
    }

    private static Cells explain(Readings readings, String busId, StudyRun run) {
        // A share that is no branch's, such as that of losses, comes with its own words.
        Set<String> branches = Grids.branches(run.input().data().grid()).stream()
                .map(Metamodel::idOf)
                .collect(Collectors.toSet());
        return readings.overlay()
                .explain(readings.interval(), busId)
                .<Cells>map(why -> {
                    List<List<String>> rows = new ArrayList<>();
                    rows.add(row("Energy", why.energyPerMwh()));
                    why.limits()
                            .forEach(it -> rows.add(row(
                                    branches.contains(it.branchId())
                                            ? "Limit of " + it.branchId()
                                            : Wording.capitalize(it.branchId()),
                                    it.sharePerMwh())));
                    double restPerMwh = why.pricePerMwh()
                            - why.energyPerMwh()
                            - Aggregate.sum(why.limits(), GridOverlay.LimitShare::sharePerMwh);
                    if (Math.abs(restPerMwh) >= 0.005) {
                        // The rows must add up, whatever else a market design puts into its prices.
                        rows.add(row("Other parts", restPerMwh));
                    }
                    String total = "Price at " + busId;
                    rows.add(row(total, why.pricePerMwh()));
                    why.marginal()
                            .forEach(it -> rows.add(row(
                                    "Marginal: " + it.id()
                                            + (it.kind().equals("generator") ? "" : " (" + it.kind() + ")") + " at "
                                            + it.busId() + ", " + Readings.power(it.mw()),
                                    it.pricePerMwh())));
                    return new Cells.Fixed(
                            List.of("Part", readings.priceUnit()), rows, Set.of(1), Map.of(total, Theme::accent));
                })
                .orElse(Cells.NONE);
    }

    private static List<String> row(String label, double perMwh) {
        return List.of(label, Readings.number(perMwh, 2));
    }
}
