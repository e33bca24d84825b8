package org.tieline.retail.urdb;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tieline.base.InputException;
import org.tieline.base.Wording;
import org.tieline.io.JsonNode;
import org.tieline.model.meta.ValueRange;
import org.tieline.retail.settings.ChargeKind;
import org.tieline.retail.settings.SettingsFactory;
import org.tieline.retail.settings.Tariff;
import org.tieline.retail.settings.TariffCharge;
import org.tieline.retail.settings.TariffTier;
import org.tieline.retail.settings.TierUnit;
import org.tieline.retail.setup.ChargeRules;

/** Turns the rate structures of a record into charges. */
final class UrdbCharges {
    private static final Map<String, TierUnit> ENERGY_UNITS = Map.of(
            "kwh", TierUnit.PER_MONTH,
            "kwh daily", TierUnit.PER_DAY,
            "kwh/kw", TierUnit.PER_KW,
            "kwh/kw daily", TierUnit.PER_KW_DAY);

    private final UrdbFields fields;
    private final Tariff tariff;
    private final Set<String> leftOut;

    /** @param leftOut takes what bears on the bill and is not supported */
    UrdbCharges(UrdbFields fields, Tariff tariff, Set<String> leftOut) {
        this.fields = fields;
        this.tariff = tariff;
        this.leftOut = leftOut;
    }

    void addAll() {
        // Older records give one unit for all demand charges.
        if (fields.find("flatdemandunit", "flatdemandunits").isEmpty()
                && fields.find("demandrateunit", "demandrateunits").isEmpty()) {
            fields.find("demandunits").ifPresent(this::checkDemandUnit);
        }
        fields.find("energyratestructure").ifPresent(it -> add(ChargeKind.ENERGY, "Energy", it, timed("energy", it)));
        fields.find("flatdemandstructure").ifPresent(it -> {
            fields.find("flatdemandunit", "flatdemandunits").ifPresent(this::checkDemandUnit);
            add(
                    ChargeKind.DEMAND,
                    "Demand",
                    it,
                    Schedule.byMonth(
                            fields.require("flatdemandmonths", it.path()),
                            it.items().size()));
        });
        fields.find("demandratestructure").ifPresent(it -> {
            fields.find("demandrateunit", "demandrateunits").ifPresent(this::checkDemandUnit);
            add(ChargeKind.PERIOD_DEMAND, "Period demand", it, timed("demand", it));
        });
        fields.find("fueladjustmentsmonthly")
                .ifPresent(list -> byValue(list).forEach((rate, months) -> {
                    TariffCharge charge = charge(
                            ChargeKind.ADJUSTMENT,
                            "Fuel adjustment " + Schedule.months(months),
                            Schedule.months(months));
                    charge.setRate(rate);
                }));
    }

    /** The months of a list of twelve numbers, by each number but 0. */
    static Map<Double, BitSet> byValue(JsonNode list) {
        Map<Double, BitSet> months = new LinkedHashMap<>();
        List<JsonNode> entries = Schedule.perMonth(list);
        for (int month = 0; month < entries.size(); month++) {
            if (entries.get(month).number() != 0) {
                months.computeIfAbsent(entries.get(month).number(), it -> new BitSet())
                        .set(month);
            }
        }
        return months;
    }

    private Schedule timed(String prefix, JsonNode structure) {
        return Schedule.read(
                fields.require(prefix + "weekdayschedule", structure.path()),
                fields.require(prefix + "weekendschedule", structure.path()),
                structure.items().size());
    }

    private void checkDemandUnit(JsonNode unit) {
        String name = UrdbFields.text(unit);
        if (name.equalsIgnoreCase("kVA")) {
            leftOut.add("the power factor of demand in kVA, which is billed as kW");
        } else if (!name.equalsIgnoreCase("kW")) {
            throw new InputException(
                    unit.place(),
                    "Demand in " + Wording.quote(name) + " is not supported. Restate the rates per kW and month.");
        }
    }

    private TariffCharge charge(ChargeKind kind, String id, String when) {
        TariffCharge charge = SettingsFactory.eINSTANCE.createTariffCharge();
        charge.setId(id);
        charge.setKind(kind);
        charge.setWhen(when);
        tariff.getTariffCharges().add(charge);
        return charge;
    }

    private void add(ChargeKind kind, String name, JsonNode structure, Schedule schedule) {
        List<JsonNode> periods = structure.items();
        for (int period = 0; period < periods.size(); period++) {
            Optional<String> when = schedule.when(period);
            if (when.isPresent()) {
                TariffCharge charge = charge(kind, name + " " + period, when.get());
                readTiers(charge, UrdbFields.tiers(periods.get(period)), structure.path());
                JsonNode source = periods.get(period);
                ChargeRules.faultOf(charge).ifPresent(fault -> {
                    throw new InputException(source.place(), fault);
                });
            }
        }
    }

    private void readTiers(TariffCharge charge, List<JsonNode> tiers, String structure) {
        double above = 0;
        for (int index = 0; index < tiers.size(); index++) {
            UrdbFields tier = new UrdbFields(tiers.get(index));
            if (tier.find("rate").isEmpty() && tier.find("adj").isEmpty()) {
                leftOut.add(tiers.get(index).path() + ", which has no rate and is billed at 0");
            }
            if (index == 0) {
                charge.setRate(tier.number("rate"));
                charge.setAdjustment(tier.number("adj"));
            } else {
                TariffTier added = SettingsFactory.eINSTANCE.createTariffTier();
                added.setAbove(above);
                added.setRate(tier.number("rate"));
                added.setAdjustment(tier.number("adj"));
                charge.getTariffTiers().add(added);
            }
            boolean last = index == tiers.size() - 1;
            above = last
                    ? tier.number("max")
                    : tier.require("max", "a tier before the last").number();
            if (last && above > 0 && above < ValueRange.LARGEST) {
                leftOut.add("the 'max' of " + tiers.get(index).path() + ", whose rate goes on above it");
            }
            readUnit(charge, tier, index, last);
            tier.unused(key -> false)
                    .forEach(key -> leftOut.add(Wording.quote(key) + " in " + structure.replaceFirst(".*\\.", "")));
        }
    }

    private void readUnit(TariffCharge charge, UrdbFields tier, int index, boolean last) {
        Optional<JsonNode> stated = tier.find("unit");
        if (charge.getKind() != ChargeKind.ENERGY) {
            stated.ifPresent(this::checkDemandUnit);
        } else if (stated.isPresent() && !last) {
            // The unit is that of the tier's maximum, and the last has none.
            TierUnit unit = ENERGY_UNITS.get(UrdbFields.text(stated.get()).toLowerCase(Locale.ROOT));
            if (unit == null || index > 0 && unit != charge.getTierUnit()) {
                throw new InputException(
                        stated.get().place(),
                        "This unit is not supported here. Give all tiers of a period one of kWh, kWh daily, kWh/kW and"
                                + " kWh/kW daily.");
            }
            charge.setTierUnit(unit);
        } else if (stated.isPresent()
                && !UrdbFields.text(stated.get()).toLowerCase(Locale.ROOT).startsWith("kwh")) {
            throw new InputException(stated.get().place(), "This unit is not supported. Restate the rate per kWh.");
        }
    }
}
