package org.tieline.diagram.paint;

import java.util.Optional;
import org.tieline.model.Grids;
import org.tieline.model.core.Element;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.Storage;

/** The colours and labels of elements, with or without results. */
public record Look(Theme theme, Optional<Readings> readings) {
    static final double HEAVY_LOADING = 0.9;

    Ink inkOf(Bus bus) {
        double price = pricePerMwh(bus);
        if (Double.isNaN(price)) {
            return readings.isPresent() ? theme.wire() : theme.text();
        }
        return aged(readings.orElseThrow().scale().inkOf(price));
    }

    Ink inkOf(Branch branch) {
        if (!branch.isInService()) {
            return theme.shade(0.3);
        }
        if (isCongested(branch)) {
            return aged(theme.error());
        }
        return loading(branch) >= HEAVY_LOADING ? theme.warning() : theme.wire();
    }

    Ink inkOf(Participant unit) {
        if (!unit.isInService()) {
            return theme.shade(0.3);
        }
        if (unit instanceof Generator generator) {
            return Fuel.of(generator.getFuel()).ink();
        }
        return unit instanceof Load ? theme.shade(0.72) : theme.good();
    }

    /** Outdated results lose most of their colour. */
    Ink aged(Ink ink) {
        return isOutdated() ? ink.mixed(theme.shade(0.3), 0.75) : ink;
    }

    boolean isOutdated() {
        return readings.isPresent() && readings.get().outdated();
    }

    boolean isCongested(Branch branch) {
        return readings.isPresent() && readings.get().isCongested(branch);
    }

    boolean hasBindingLimits() {
        return readings.filter(it -> !it.overlay().bindingLimits(it.interval()).isEmpty())
                .isPresent();
    }

    /** Marks an element that is in a binding limit. The pen's origin is the place of the mark. */
    void markIfLimited(Element element, Pen pen, double radius) {
        if (readings.isPresent() && !readings.get().limitsOn(element).isEmpty()) {
            markLimit(pen, radius);
        }
    }

    void markLimit(Pen pen, double radius) {
        double edge = radius + 1.5;
        pen.shape(theme.paper(), -edge, 0, 0, -edge, edge, 0, 0, edge);
        pen.shape(aged(theme.error()), -radius, 0, 0, -radius, radius, 0, 0, radius);
    }

    double pricePerMwh(Bus bus) {
        return readings.isPresent() ? readings.get().pricePerMwh(bus) : Double.NaN;
    }

    double flowMw(Branch branch) {
        return readings.isPresent() ? readings.get().flowMw(branch) : Double.NaN;
    }

    double loading(Branch branch) {
        return readings.isPresent() ? readings.get().loading(branch) : Double.NaN;
    }

    /** The flow and loading, or without results the rating. */
    public String captionOf(Branch branch) {
        double flowMw = flowMw(branch);
        if (Double.isNaN(flowMw)) {
            return readings.isPresent() || branch.getRatingMw() == null
                    ? ""
                    : "≤ " + Readings.power(branch.getRatingMw());
        }
        double loading = loading(branch);
        return Readings.power(Math.abs(flowMw))
                + (Double.isNaN(loading) ? "" : " · " + Readings.number(100 * loading, 0) + "%");
    }

    /** The result, or without results the size. */
    String captionOf(Participant unit) {
        double mw = readings.isPresent() ? readings.get().mw(unit) : sizeMw(unit);
        return Double.isNaN(mw) ? "" : Readings.power(mw);
    }

    private static double sizeMw(Participant unit) {
        if (unit instanceof Load load) {
            return load.getMwSeries() == null ? load.getMw() * load.getScale() : Double.NaN;
        }
        if (unit instanceof Storage store) {
            return Grids.orElse(store.getPowerMw(), Double.NaN);
        }
        return unit instanceof Generator generator ? Grids.orElse(generator.getMaxMw(), Double.NaN) : Double.NaN;
    }
}
