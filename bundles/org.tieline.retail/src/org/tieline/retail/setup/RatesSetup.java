package org.tieline.retail.setup;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.grid.Profile;
import org.tieline.grid.snapshot.Profiles;
import org.tieline.grid.snapshot.Snapshots;
import org.tieline.model.ModelData;
import org.tieline.retail.avoided.CriticalPeakCalls;
import org.tieline.retail.billing.Adder;
import org.tieline.retail.billing.BillItem;
import org.tieline.retail.billing.Charge;
import org.tieline.retail.billing.Holidays;
import org.tieline.retail.billing.Hours;
import org.tieline.retail.billing.LocalCalendar;
import org.tieline.retail.billing.Ratchet;
import org.tieline.retail.billing.Rates;
import org.tieline.retail.billing.Span;
import org.tieline.retail.settings.PeakPricing;
import org.tieline.retail.settings.RetailStudy;
import org.tieline.retail.settings.SettingsPackage;
import org.tieline.retail.settings.Tariff;
import org.tieline.retail.settings.TariffCharge;
import org.tieline.retail.settings.TierBasis;
import org.tieline.retail.settings.TierUnit;
import org.tieline.series.TimeAxis;
import org.tieline.series.Times;

/** Lays one tariff on a study's intervals, and warns where that cannot be exact. */
final class RatesSetup {
    private final Tariff tariff;
    private final LocalCalendar calendar;
    private final Place place;
    private final Consumer<String> warnings;
    private final int stepMinutes;
    private final BitSet daysOff = new BitSet();

    RatesSetup(Tariff tariff, LocalCalendar calendar, ModelData data, Consumer<String> warnings) {
        this.tariff = tariff;
        this.calendar = calendar;
        this.place = data.placeOf(tariff);
        this.warnings = warnings;
        this.stepMinutes = (int) calendar.axis().step().toMinutes();
    }

    /** @param placed the calls that the study has placed */
    Rates rates(RetailStudy study, Profiles profiles, List<Span> placed) {
        Predicate<LocalDate> off = Holidays.daysOff(study.getHolidays()).or(Holidays.daysOff(tariff.getHolidays()));
        calendar.daysOf(calendar.all())
                .forEach(day -> daysOff.set(
                        day.first(),
                        day.end(),
                        off.test(calendar.time(day.first()).toLocalDate())));
        int windowMinutes = windowMinutes();
        List<Charge> charges = tariff.getTariffCharges().stream()
                .map(it -> charge(it, windowMinutes))
                .toList();
        List<Adder> adders = new ArrayList<>();
        if (tariff.getRealTimePricePerMwhSeries() != null || tariff.getRealTimePricePerMwh() != 0) {
            Profile perMwh = profiles.of(tariff, SettingsPackage.Literals.TARIFF__REAL_TIME_PRICE_PER_MWH, 0);
            double[] perKwh = calendar.all()
                    .intervals()
                    .mapToDouble(it -> perMwh.at(it) / 1000)
                    .toArray();
            adders.add(new Adder("Real-time price", BillItem.REAL_TIME, perKwh, "¤", 1, false));
        }
        checkCoverage(charges, !adders.isEmpty());
        if (tariff.getCriticalPeak() != PeakPricing.NONE) {
            adders.add(Adder.criticalPeak(
                    CriticalPeakCalls.marks(calls(placed), calendar.axis().count()),
                    tariff.getCriticalPeakPerKwh(),
                    tariff.getCriticalPeak() == PeakPricing.REBATE));
        } else if (!isBlank(tariff.getCriticalPeakStarts())) {
            warn("has critical_peak_starts, which have no effect while its critical_peak is none.");
        }
        if (!isBlank(tariff.getLeftOut())) {
            warnings.accept(ChargeRules.leftOut(tariff));
        }
        return new Rates(
                tariff.getId(),
                calendar,
                charges,
                adders,
                ratchets(charges),
                new Rates.Periodic(tariff.getFixedPerDay(), tariff.getFixedPerMonth(), 0),
                new Rates.Periodic(tariff.getMinimumPerDay(), tariff.getMinimumPerMonth(), tariff.getMinimumPerYear()),
                tariff.getTierBasis() == TierBasis.MONTH,
                windowMinutes,
                daysOff);
    }

    static boolean isBlank(@Nullable String text) {
        return text == null || text.isBlank();
    }

    private void warn(String phrase) {
        warnings.accept("The tariff " + Wording.quote(tariff.getId()) + " " + phrase);
    }

    private int windowMinutes() {
        double minutes = Objects.requireNonNullElse(tariff.getDemandWindowMinutes(), (double) stepMinutes);
        if (minutes < stepMinutes) {
            warn("meters demand over " + Numbers.brief(minutes) + " min, but the intervals have " + stepMinutes
                    + ". Real peaks and demand charges are higher.");
            return stepMinutes;
        }
        return stepMinutes * Snapshots.wholeIntervals(minutes / 60, "The demand window", calendar.axis(), place);
    }

    private Charge charge(TariffCharge charge, int windowMinutes) {
        Hours hours = Hours.parse(charge.getWhen());
        if (!hours.fits(ChargeRules.onDemand(charge) ? windowMinutes : stepMinutes)) {
            warn("has hours that begin or end within an interval or a demand window. Each counts by its start.");
        }
        BitSet intervals = new BitSet();
        calendar.all().intervals().forEach(it -> intervals.set(it, hours.covers(calendar.time(it), daysOff.get(it))));
        BillItem item = switch (charge.getKind()) {
            case ENERGY -> BillItem.ENERGY;
            case ADJUSTMENT -> BillItem.ADJUSTMENT;
            case DEMAND -> BillItem.DEMAND;
            case PERIOD_DEMAND -> BillItem.PERIOD_DEMAND;
        };
        boolean perDay = charge.getTierUnit() == TierUnit.PER_DAY || charge.getTierUnit() == TierUnit.PER_KW_DAY;
        return new Charge(
                charge.getId(), item, intervals, ChargeRules.blocks(charge), perDay, ChargeRules.perKw(charge));
    }

    /** A slip in the hours of a charge would otherwise bill energy twice, or not at all. */
    private void checkCoverage(List<Charge> charges, boolean realTime) {
        BitSet covered = new BitSet();
        for (Charge charge :
                charges.stream().filter(it -> it.item() == BillItem.ENERGY).toList()) {
            if (covered.intersects(charge.intervals())) {
                warn("bills " + Wording.quote(charge.id())
                        + " on top of another energy charge in some hours. If that is"
                        + " meant, make it an adjustment.");
            }
            covered.or(charge.intervals());
        }
        if (!realTime && covered.cardinality() < calendar.axis().count()) {
            warn("has no energy charge in "
                    + Wording.count((long) calendar.axis().count() - covered.cardinality(), "interval") + ", first at "
                    + calendar.axis().label(covered.nextClearBit(0)) + ".");
        }
    }

    private List<Ratchet> ratchets(List<Charge> charges) {
        if (!tariff.getTariffRatchets().isEmpty()) {
            warn(
                    charges.stream().anyMatch(it -> it.item() == BillItem.DEMAND || it.perKw())
                            ? "has a ratchet. No demand is known from before the study, and a battery does not"
                                    + " foresee what a"
                                    + " lower peak saves in later months, so its savings may be understated."
                            : "has a ratchet, but no charge of the kind demand that it could raise.");
        }
        return tariff.getTariffRatchets().stream()
                .map(it -> new Ratchet(
                        it.getShare(),
                        it.getLookBackMonths(),
                        Hours.months(it.getSetIn()),
                        Hours.months(it.getAppliesIn())))
                .toList();
    }

    private List<Span> calls(List<Span> placed) {
        if (isBlank(tariff.getCriticalPeakStarts())) {
            if (placed.isEmpty()) {
                throw new InputException(
                        place,
                        "Its critical peaks have no times. Give critical_peak_starts, or give the study avoided costs"
                                + " by which it can place them.");
            }
            return placed;
        }
        TimeAxis axis = calendar.axis();
        int length = Snapshots.wholeIntervals(tariff.getCriticalPeakHours(), "critical_peak_hours", axis, place);
        List<Span> calls = new ArrayList<>();
        for (String text : tariff.getCriticalPeakStarts().split(";")) {
            if (!text.isBlank()) {
                long first = intervalAt(text.strip());
                if (first + length > 0 && first < axis.count()) {
                    calls.add(new Span((int) Math.max(0, first), (int) Math.min(axis.count(), first + length)));
                }
            }
        }
        if (calls.isEmpty()) {
            warn("has none of its critical peaks within the study.");
        }
        return calls;
    }

    private long intervalAt(String text) {
        TimeAxis axis = calendar.axis();
        ZonedDateTime time;
        try {
            time = Times.parse(text, axis.start().getZone(), null);
        } catch (DateTimeException e) {
            throw new InputException(place.in("critical_peak_starts"), String.valueOf(e.getMessage()));
        }
        long ms = Duration.between(axis.start(), time).toMillis();
        if (ms % axis.step().toMillis() != 0) {
            throw new InputException(
                    place.in("critical_peak_starts"),
                    Wording.quote(text) + " lies within an interval. Move it, or shorten interval_minutes.");
        }
        return ms / axis.step().toMillis();
    }
}
