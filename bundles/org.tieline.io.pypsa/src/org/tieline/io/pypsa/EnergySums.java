package org.tieline.io.pypsa;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tieline.base.Wording;
import org.tieline.io.ImportAccount.Treatment;
import org.tieline.io.ModelDraft;
import org.tieline.io.Values;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Limit;
import org.tieline.model.grid.LimitPeriod;

/** Emission rates, global constraints and the sums of single generators. All count by the snapshots' "generators". */
final class EnergySums {
    private static final String CO2 = "co2_emissions";

    private final Conversion to;
    private final Map<Component, Generator> units;

    /** Tieline's sums count by the weight of costs, which is this many times that of energy. */
    private final double[] scale;

    EnergySums(Conversion to, Map<Component, Generator> units) {
        this.to = to;
        this.units = units;
        this.scale = Values.join(
                to.network().weights("objective"), to.network().weights("generators"), (cost, energy) -> cost / energy);
    }

    void add() {
        boolean rated = to.network().all("carriers").stream().anyMatch(it -> it.flag(CO2))
                || to.network().all("global_constraints").stream()
                        .anyMatch(it -> it.peek("type").matches("primary_energy|"));
        units.forEach((source, unit) -> {
            source.idle("It only serves emissions, and the carrier has none.", "efficiency");
            if (rated) {
                unit.setCo2TPerMwh(rate(source, CO2));
            }
            double least = source.number("e_sum_min");
            double most = source.number("e_sum_max");
            if (unit.isInService() && (Double.isFinite(least) || Double.isFinite(most))) {
                Limit limit = limit(
                        unit.getId() + " energy",
                        source,
                        least,
                        most,
                        Double.isFinite(least) ? "e_sum_min" : "e_sum_max");
                ModelDraft.addTerm(limit, unit, 1 / source.number("sign"));
            }
        });
        to.network().all("global_constraints").forEach(this::addConstraint);
    }

    private double ofCarrier(Component source, String attribute) {
        return to.network()
                .find("carriers", source.text("carrier"))
                .map(it -> it.number(attribute))
                .orElse(0.0);
    }

    /** For each MWh fed in. A carrier's figure is for each MWh of fuel. */
    private double rate(Component generator, String attribute) {
        double perFuel = ofCarrier(generator, attribute);
        if (perFuel == 0) {
            return 0;
        }
        generator.reconsider("efficiency");
        return perFuel
                / generator.number("efficiency", it -> it > 0, 1, "It must be above 0.")
                / generator.number("sign");
    }

    private void addConstraint(Component source) {
        String type = source.text("type");
        if (type.matches("(transmission|tech_capacity)_.*_limit")) {
            source.idleThroughout("It bears only on investment.");
            return;
        }
        boolean primary = type.matches("primary_energy|");
        String attribute = source.text("carrier_attribute").isEmpty() ? CO2 : source.text("carrier_attribute");
        String sense = source.text("sense");
        double constant = source.number("constant");
        if (!primary && !type.equals("operational_limit") || !sense.matches("[<>=]=|")) {
            source.miss(sense.matches("[<>=]=|") ? "type" : "sense", "This kind of constraint is not known.");
            return;
        }
        missStores(source, primary, attribute);
        if (primary && attribute.equals(CO2) && sense.equals("<=") && constant >= 0) {
            to.add(to.grid().getEmissionCaps(), Conversion.NEW.createEmissionCap(), source)
                    .setMaxT(scaled(source, "constant", constant));
            return;
        }
        Limit limit = limit(
                source.name(),
                source,
                sense.equals("<=") ? Double.NEGATIVE_INFINITY : constant,
                sense.equals(">=") ? Double.POSITIVE_INFINITY : constant,
                "constant");
        addTerms(
                limit,
                it -> primary ? rate(it, attribute) : it.text("carrier").equals(attribute) ? 1 / it.number("sign") : 0);
    }

    private void missStores(Component constraint, boolean primary, String attribute) {
        Stream.concat(
                        to.network().all("storage_units").stream().filter(it -> !it.flag("cyclic_state_of_charge")),
                        to.network().all("stores").stream().filter(it -> !it.flag("e_cyclic")))
                .filter(it -> primary
                        ? ofCarrier(it, attribute) != 0 || emitsAtBus(it, attribute)
                        : it.text("carrier").equals(attribute))
                .forEach(it -> to.network()
                        .account()
                        .add(
                                Treatment.MISSED,
                                it.list() + ".carrier",
                                Wording.quote(it.name()),
                                "What it gives up would not count toward " + Wording.quote(constraint.name()) + "."));
    }

    private boolean emitsAtBus(Component store, String attribute) {
        return store.list().equals("stores")
                && to.network()
                        .find("buses", store.text("bus"))
                        .filter(it -> ofCarrier(it, attribute) != 0)
                        .isPresent();
    }

    private void addTerms(Limit limit, ToDoubleFunction<Component> factor) {
        units.forEach((source, unit) -> {
            if (factor.applyAsDouble(source) != 0) {
                ModelDraft.addTerm(limit, unit, factor.applyAsDouble(source));
            }
        });
        if (limit.getLimitTerms().isEmpty()) {
            to.grid().getLimits().remove(limit);
        }
    }

    private double scaled(Component source, String attribute, double bound) {
        if (Values.vary(scale) || Values.vary(to.snapshots().weight())) {
            source.miss(attribute, "A sum over snapshots of unequal weight is not read exactly.");
        }
        return bound * scale[0];
    }

    private Limit limit(String id, Component source, double least, double most, String attribute) {
        Limit limit = to.draft().addLimit(id, source.place(), List.of());
        limit.setPer(LimitPeriod.STUDY);
        to.draft()
                .bound(
                        limit,
                        Values.of(scaled(source, attribute, least)),
                        Values.of(scaled(source, attribute, most)),
                        to.snapshots().axis());
        return limit;
    }
}
