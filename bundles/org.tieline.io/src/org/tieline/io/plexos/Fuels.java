package org.tieline.io.plexos;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tieline.io.ImportAccount.Treatment;
import org.tieline.io.Values;
import org.tieline.model.Grids;
import org.tieline.model.grid.Fuel;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketPackage;

/** Fuels, and the one Emission that is CO2. */
final class Fuels {
    private final Conversion to;
    private final Properties of;
    private final Optional<Entry> co2;
    private final Map<List<Object>, Fuel> priced = new HashMap<>();

    Fuels(Conversion to) {
        this.to = to;
        this.of = to.properties();
        List<Entry> named = to.all("Emission").stream()
                .filter(it -> it.name().matches("(?i)(?!.*(monoxide|hydrocarbon)).*(co2|carbon).*"))
                .toList();
        this.co2 = named.stream().findFirst();
        named.stream()
                .skip(1)
                .flatMap(it -> it.memberships().stream())
                .forEach(it -> to.ledger().set(it, Treatment.MISSED, "Only the first Emission of CO2 is read."));
        for (Entry source : to.all("Fuel")) {
            of.number(source, "Units", 1, it -> it == 1, "The fuel would stay available.");
            add(source, "", of.values(source, "Price", 0), Optional.of(source));
        }
    }

    private Fuel add(Entry owner, String suffix, double[] price, Optional<Entry> source) {
        Fuel fuel = to.add(to.grid().getFuels(), Conversion.NEW.createFuel(), owner, suffix);
        fuel.setUnit(to.imperial() ? "MMBtu" : "GJ");
        to.set(fuel, GridPackage.Literals.FUEL__PRICE, price);
        if (co2.isPresent()) {
            fuel.setCo2T(source.map(this::co2T).orElse(0.0));
        }
        return fuel;
    }

    /** For each unit of a fuel, or each MWh of a generator. */
    private double co2T(Entry emitter) {
        return emitter.memberships().stream()
                .filter(it -> co2.filter(it.ends()::contains).isPresent())
                .mapToDouble(it -> {
                    to.ledger().read(it);
                    return of.number(it, "Production Rate", 0) * to.tonnes();
                })
                .sum();
    }

    /** A generator's own Fuel Price takes the place of its fuel's, and so makes a fuel of its own. */
    void applyTo(Generator unit, Entry generator) {
        Optional<Entry> named = to.partner(generator, "Generator\\.Fuels");
        if (of.has(generator, "Fuel Price") || named.isEmpty() && Grids.burnsFuel(unit)) {
            double[] price = Values.join(
                    of.band(generator, "Fuel Price", 1),
                    named.map(it -> of.values(it, "Price", 0)).orElse(Values.of(0)),
                    (own, general) -> Double.isNaN(own) ? general : own);
            unit.setFuel(priced.computeIfAbsent(
                            List.of(named, DoubleBuffer.wrap(price)), it -> add(generator, " fuel", price, named))
                    .getId());
        } else {
            named.ifPresent(it -> unit.setFuel(to.made(it, Fuel.class).get(0).getId()));
        }
        if (co2.isPresent()) {
            unit.setCo2TPerMwh(co2T(generator));
        }
    }

    /** The Shadow Price is the one that dispatch sees. */
    void addPolicy(MarketDesign design) {
        co2.ifPresent(source -> {
            to.set(
                    design,
                    MarketPackage.Literals.MARKET_DESIGN__CARBON_PRICE_PER_T,
                    Values.times(of.values(source, "Shadow Price", 0), 1 / to.tonnes()));
            if (of.has(source, "Price")
                    && Arrays.equals(of.values(source, "Price", 0), of.values(source, "Shadow Price", 0))) {
                of.judge(source, "Price", Treatment.READ, "");
            } else {
                of.miss(source, "Price", "Costs would count the Shadow Price.");
            }
            double most = of.number(
                    source,
                    "Max Production Year",
                    Conversion.NONE,
                    it -> it == Conversion.NONE || to.isOneYear(),
                    "It is read only where the Horizon is one year.");
            if (Double.isFinite(most)) {
                // A tonne is 1,000 kg, and a short ton 2,000 lb.
                to.add(to.grid().getEmissionCaps(), Conversion.NEW.createEmissionCap(), source, "")
                        .setMaxT(most * (to.imperial() ? 2000 : 1000) * to.tonnes());
            }
        });
    }
}
