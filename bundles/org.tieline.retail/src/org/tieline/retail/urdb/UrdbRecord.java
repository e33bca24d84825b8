package org.tieline.retail.urdb;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.io.JsonNode;
import org.tieline.retail.settings.SettingsFactory;
import org.tieline.retail.settings.Tariff;
import org.tieline.retail.settings.TariffRatchet;

/** Turns one record of the database into a tariff. A field that is not known is taken to bear on the bill. */
final class UrdbRecord {
    /** Fields that describe a tariff or say who may take it, and those that mean nothing without another. */
    private static final Pattern HARMLESS = Pattern.compile(String.join(
            "|",
            "_?id|label|uri|revisions|approved|is_?default|eiaid|startdate|enddate|effectivedate|latest_update",
            "super[sc]edes|sector|servicetype|description|source.*|.*comments|country|phasewiring|voltage.*",
            ".*toulabels|energy(min|max)",
            "service(min|max)|peakkw.*|(min|max)energy|demandunits|dgrules|usenetmetering|fixedchargeeaaddl",
            "(flatdemand|demandrate|coincidentrate)units?|coincident.*schedule|lookback(range|months)"));

    private final UrdbFields fields;
    private final Tariff tariff = SettingsFactory.eINSTANCE.createTariff();
    private final Set<String> leftOut = new LinkedHashSet<>();

    private UrdbRecord(JsonNode record) {
        this.fields = new UrdbFields(record);
    }

    /** The tariff has no id yet. */
    static Tariff read(JsonNode record) {
        return new UrdbRecord(record).tariff();
    }

    private Tariff tariff() {
        String name = Stream.of(fields.text("utility", "utilityname"), fields.text("name", "ratename"))
                .filter(it -> !it.isEmpty())
                .collect(Collectors.joining(": "));
        tariff.setName(name.isEmpty() ? null : name);
        new UrdbCharges(fields, tariff, leftOut).addAll();
        if (tariff.getTariffCharges().isEmpty()) {
            throw new InputException(
                    fields.place(),
                    "It has no energyratestructure, flatdemandstructure or demandratestructure. Give a tariff as the"
                            + " OpenEI URDB API returns it with detail=full.");
        }
        readFixed();
        readMinimum();
        readRatchets();
        tariff.setDemandWindowMinutes(positive("demandwindow"));
        tariff.setLeastPeakKw(positive("peakkwcapacitymin", "mindemand", "demandmin"));
        tariff.setMostPeakKw(positive("peakkwcapacitymax", "maxdemand", "demandmax"));
        fields.unused(HARMLESS.asMatchPredicate()).forEach(key -> leftOut.add(Wording.quote(key)));
        tariff.setLeftOut(leftOut.isEmpty() ? null : String.join("; ", leftOut));
        return tariff;
    }

    private @Nullable Double positive(String... names) {
        double value = fields.number(names);
        return value > 0 ? Double.valueOf(value) : null;
    }

    /** "day", "month" or "year". The database leaves the unit out where it is a month. */
    private String period(String unitField) {
        String unit = fields.text(unitField).toLowerCase(Locale.ROOT).replace(" ", "");
        if (!unit.matches("|\\$/(day|month|year)")) {
            throw new InputException(
                    fields.require(unitField, "").place(),
                    Wording.quote(unit) + " is not supported. Use $/day, $/month or $/year.");
        }
        return unit.isEmpty() ? "month" : unit.substring("$/".length());
    }

    private void readFixed() {
        String period = period("fixedchargeunits");
        boolean older = fields.find("fixedchargefirstmeter").isEmpty();
        double monthly = fields.number("fixedmonthlycharge");
        double amount = fields.number("fixedchargefirstmeter");
        switch (older ? "older" : period) {
            case "day" -> tariff.setFixedPerDay(amount);
            case "month" -> tariff.setFixedPerMonth(amount);
            case "year" -> tariff.setFixedPerMonth(amount / 12);
            default -> tariff.setFixedPerMonth(monthly);
        }
        if (!older && monthly != 0 && monthly != tariff.getFixedPerMonth()) {
            leftOut.add("'fixedmonthlycharge', which differs from 'fixedchargefirstmeter'");
        }
    }

    private void readMinimum() {
        tariff.setMinimumPerMonth(fields.number("minmonthlycharge"));
        tariff.setMinimumPerYear(fields.number("annualmincharge"));
        double amount = fields.number("mincharge");
        switch (period("minchargeunits")) {
            case "day" -> tariff.setMinimumPerDay(amount);
            case "month" -> tariff.setMinimumPerMonth(Math.max(amount, tariff.getMinimumPerMonth()));
            default -> tariff.setMinimumPerYear(Math.max(amount, tariff.getMinimumPerYear()));
        }
    }

    private void readRatchets() {
        fields.find("demandratchetpercentage")
                .ifPresent(list -> UrdbCharges.byValue(list)
                        .forEach((share, months) -> ratchet(share, list).setAppliesIn(Schedule.months(months))));
        Optional<JsonNode> share = fields.find("lookbackpercent").filter(it -> it.number() != 0);
        if (share.isEmpty()) {
            return;
        }
        TariffRatchet ratchet = ratchet(share.get().number(), share.get());
        double range = fields.number("lookbackrange");
        if (range != Math.rint(range) || range < 0) {
            throw new InputException(
                    fields.require("lookbackrange", "").place(), "This is no number of months. Use a whole number.");
        }
        if (range > 0) {
            ratchet.setLookBackMonths((int) range);
        }
        BitSet months = new BitSet();
        List<JsonNode> flags =
                fields.find("lookbackmonths").map(Schedule::perMonth).orElse(List.of());
        for (int month = 0; month < flags.size(); month++) {
            String flag = UrdbFields.text(flags.get(month));
            months.set(
                    month,
                    flag.equalsIgnoreCase("true")
                            || !flag.equalsIgnoreCase("false")
                                    && flags.get(month).number() != 0);
        }
        ratchet.setSetIn(months.isEmpty() ? null : Schedule.months(months));
    }

    private TariffRatchet ratchet(double share, JsonNode source) {
        if (share < 0 || share > 1) {
            throw new InputException(source.place(), Numbers.brief(share) + " is no share. Write 80% as 0.8.");
        }
        TariffRatchet ratchet = SettingsFactory.eINSTANCE.createTariffRatchet();
        ratchet.setShare(share);
        tariff.getTariffRatchets().add(ratchet);
        return ratchet;
    }
}
