package org.tieline.sirius.design.services;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tieline.diagram.paint.Ink;
import org.tieline.diagram.paint.Readings;
import org.tieline.diagram.paint.Theme;
import org.tieline.model.core.Element;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.Zone;
import org.tieline.model.meta.Metamodel;

/** The labels and colours of a network diagram, which depend on its layers. */
public final class LookServices {
    static final String RESULTS = "Results";
    private static final double LEAST_FLOW_MW = 1e-6;

    /** The id, and with the results layer the price, the power or the flow. */
    public String networkLabel(Element element, EObject diagram) {
        String reading = ModelState.of(element)
                .readings()
                .filter(it -> Views.shows(diagram, RESULTS))
                .map(it -> readingOf(element, it))
                .orElse("");
        // A branch would strike through a second line.
        return Metamodel.idOf(element) + (reading.isEmpty() ? "" : (element instanceof Branch ? ": " : "\n") + reading);
    }

    private static String readingOf(Element element, Readings readings) {
        if (element instanceof Bus bus && Double.isFinite(readings.pricePerMwh(bus))) {
            return Readings.number(readings.pricePerMwh(bus), 2) + " " + readings.priceUnit();
        }
        if (element instanceof Participant unit && Double.isFinite(readings.mw(unit))) {
            return Readings.power(readings.mw(unit));
        }
        if (element instanceof Branch branch && Double.isFinite(readings.flowMw(branch))) {
            double loading = readings.loading(branch);
            return Readings.power(Math.abs(readings.flowMw(branch)))
                    + (Double.isNaN(loading) ? "" : ", " + Readings.number(100 * loading, 0) + " %");
        }
        return "";
    }

    public boolean isOutOfService(EObject object) {
        return object instanceof Branch branch && !branch.isInService()
                || object instanceof Participant unit && !unit.isInService();
    }

    public boolean hasPrice(EObject object) {
        return object instanceof Bus bus
                && readings(bus)
                        .filter(it -> Double.isFinite(it.pricePerMwh(bus)))
                        .isPresent();
    }

    public boolean isCongested(EObject object) {
        return object instanceof Branch branch
                && readings(branch).filter(it -> it.isCongested(branch)).isPresent();
    }

    /** As text, since it takes the place of an expression. */
    public String congestedWidth(EObject branch) {
        return "4";
    }

    /** @param sign 1 for a flow from the {@code from} bus to the {@code to} bus, and -1 for the other way */
    public boolean flows(EObject object, Integer sign) {
        return object instanceof Branch branch
                && readings(branch)
                        .filter(it -> sign * it.flowMw(branch) > LEAST_FLOW_MW)
                        .isPresent();
    }

    public int priceRed(EObject object) {
        return priceInk(object).red();
    }

    public int priceGreen(EObject object) {
        return priceInk(object).green();
    }

    public int priceBlue(EObject object) {
        return priceInk(object).blue();
    }

    private Ink priceInk(EObject object) {
        Optional<Ink> ink = object instanceof Bus bus && hasPrice(bus)
                ? readings(bus).map(it -> it.scale().inkOf(it.pricePerMwh(bus)))
                : Optional.empty();
        return ink.orElse(Theme.LIGHT.wire());
    }

    public boolean hasZone(EObject object) {
        return object instanceof Bus bus && bus.getZone() != null;
    }

    public int zoneRed(EObject object) {
        return zoneInk(object).red();
    }

    public int zoneGreen(EObject object) {
        return zoneInk(object).green();
    }

    public int zoneBlue(EObject object) {
        return zoneInk(object).blue();
    }

    /** Of a zone, or of a bus's zone. */
    private static Ink zoneInk(EObject object) {
        EObject zone = object instanceof Bus bus ? bus.getZone() : object;
        return zone instanceof Zone && zone.eContainer() instanceof Grid grid
                ? Theme.category(grid.getZones().indexOf(zone))
                : Theme.LIGHT.wire();
    }

    private static Optional<Readings> readings(EObject object) {
        return ModelState.of(object).readings();
    }
}
