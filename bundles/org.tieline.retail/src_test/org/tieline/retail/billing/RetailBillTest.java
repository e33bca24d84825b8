package org.tieline.retail.billing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tieline.retail.Shops.KIND;
import static org.tieline.retail.Shops.PLAIN;
import static org.tieline.retail.Shops.hours;
import static org.tieline.retail.Shops.shop;
import static org.tieline.retail.Shops.spike;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.base.InputException;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Bills without a battery, worked by hand. */
class RetailBillTest {
    private static final String NO_BATTERY = "battery_share=0";

    private static double[] flat(int days) {
        return hours(24 * days, hour -> 100);
    }

    private static Solved billed(double[] kw, String tariff, String... settings) {
        return shop(kw, tariff)
                .run(
                        KIND,
                        Stream.concat(Stream.of(NO_BATTERY), Stream.of(settings))
                                .toArray(String[]::new));
    }

    @Test
    void aPartOfAMonthPaysInFullUnlessItIsProrated() {
        billed(spike(), PLAIN)
                .hasMetric("bill_before", 250 + 2000 + 50)
                .warns("part of 2030-01", "in full", "break-even");
        billed(spike(), PLAIN, "prorate=true").hasMetric("bill_before", 250 + 2050 / 31.0);
    }

    /** January 2030 has 23 weekdays, New Year's Day among them. */
    @ParameterizedTest
    @CsvSource({"'',23", "nerc,22", "01-02;2030-01-03;2029-01-04;2030-01-05,21"})
    void weekendsAndHolidaysFollowTheCalendar(String holidays, int workingDays) {
        billed(flat(31), """
            tariffs id=T fixed_per_day=2
            tariff_charges id=Peak when=jan,weekdays,12-18 rate=0.3 adjustment=0.02
            tariff_charges id=Rest when=weekends;weekdays,18-12 rate=0.1
            tariff_charges id=Rider kind=adjustment rate=0.01
            """, "holidays=" + holidays)
                .hasMetric("bill_before", 74_400 * 0.11 + workingDays * 600 * 0.22 + 62)
                .has("monthly_bills", "adjustment", 744, 744);
    }

    /** In New York 10 March 2030 has no hour from 2:00, and 3 November has that from 1:00 twice. */
    @ParameterizedTest
    @CsvSource({"2030-03-01T00:00,743,2-3,30,31", "2030-11-01T00:00,721,1-2,31,30"})
    void hoursFollowTheClock(String start, int count, String when, int billedHours, int days) {
        Sketch sketch = shop(flat(340), "tariffs id=T fixed_per_day=1\ntariff_charges id=E rate=1 when=" + when);
        sketch.data().model().setTimeZone("America/New_York");
        sketch.run(KIND, NO_BATTERY, "start=" + start, "intervals=" + count)
                .hasMetric("bill_before", 100 * billedHours + days)
                .warns("no energy charge");
    }

    /** 2,500 kWh in one day, with a peak of 200 kW. */
    @ParameterizedTest
    @CsvSource({"per-month,1000,275", "per-day,2000,425", "per-kw,5,275", "per-kw-day,20,500"})
    void decliningBlocks(String unit, int above, double bill) {
        billed(
                        spike(),
                        "tariffs id=T\ntariff_charges id=E rate=0.2 tier_unit=" + unit
                                + "\ntariff_tiers rate=0.05 above=" + above)
                .hasMetric("bill_before", bill);
    }

    /** The System Advisor Model also gives $61,490 for the first. */
    @ParameterizedTest
    @CsvSource({"month,61490", "charge,60240"})
    void periodsShareTheTiersOrHaveTheirOwn(String basis, double bill) {
        billed(hours(744, hour -> hour % 24 < 12 ? 100 : 300), "tariffs id=T tier_basis=" + basis + """

            tariff_charges id=Morning when=0-12 rate=0.1
            tariff_tiers above=10000 rate=0.2
            tariff_charges id=Evening when=12-24 rate=0.3
            tariff_tiers above=10000 rate=0.5
            """)
                .hasMetric("bill_before", bill);
    }

    @ParameterizedTest
    @CsvSource({
        "look_back_months=11,4000,4000",
        "look_back_months=1,4000,1000",
        "applies_in=mar,1000,4000",
        "set_in=feb,1000,1000"
    })
    void aRatchetHoldsUpLaterMonths(String terms, double february, double march) {
        billed(hours(24 * 90, hour -> hour == 5 ? 500 : 100), """
            tariffs id=T
            tariff_charges id=D kind=demand rate=10
            tariff_charges id=P kind=period-demand when=12-18 rate=1
            tariff_ratchets share=0.8\s\
            """ + terms)
                .has("months", "bill_before", 5100, february + 100, march + 100);
    }

    @Test
    void minimumCharges() {
        String energy = "\ntariff_charges id=E rate=0.1";
        billed(flat(59), "tariffs id=T minimum_per_month=7000" + energy).has("months", "bill_before", 7440, 7000);
        billed(flat(59), "tariffs id=T minimum_per_day=250" + energy).has("months", "bill_before", 7750, 7000);
        billed(flat(59), "tariffs id=T minimum_per_year=90000" + energy)
                .has("months", "bill_before", 7440, 15_000 - 7440);
    }

    @ParameterizedTest
    @CsvSource({"15,500", "30,300", "60,200"})
    void demandIsAveragedOverItsWindow(int minutes, double kw) {
        shop(
                        new Sketch().series("kw", 15, hours(96, at -> at == 41 ? 500 : 100)),
                        "tariffs id=T demand_window_minutes=" + minutes + "\ntariff_charges id=D kind=demand rate=1")
                .run(KIND, NO_BATTERY)
                .hasMetric("bill_before", kw);
    }

    @Test
    void realTimeAndCriticalPeakPrices() {
        shop(
                        new Sketch().hourly("kw", spike()).hourly("spot", hours(24, hour -> hour == 18 ? 300 : 20)),
                        "tariffs id=T real_time_price_per_mwh_series=spot critical_peak=price"
                                + " critical_peak_starts=2030-01-01T17:00 critical_peak_hours=2")
                .run(KIND, NO_BATTERY)
                .has("monthly_bills", "real_time", 60 + 46, 60 + 46)
                .has("monthly_bills", "critical_peak", 150, 150);
    }

    @Test
    void whatCannotBeExactIsNamed() {
        billed(spike(), """
            tariffs id=T demand_window_minutes=15 most_peak_kw=150 left_out=taxes
            tariff_charges id=E rate=0.1
            tariff_charges id=F when=8:30-12 rate=0.1
            """)
                .warns("15 min", "higher")
                .warns("within an interval")
                .warns("'F' on top")
                .warns("to 150 kW", "'Shop'")
                .warns("taxes")
                .warns("time zone is UTC")
                .warns("No avoided costs");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tariff_charges id=X when=summer | 'summer' names no months",
                "tariff_charges id=X when=8-25 | '8-25' names no months",
                "tariff_charges id=X when=weekdays,8-20,weekends,9-10 | 'weekends' follows hours",
                "tariff_charges id=X kind=demand rate=-1 | below 0",
                "tariff_ratchets share=0.5 set_in=13 | '13' is no month",
                "tariffs id=U holidays=02-30 | '02-30' is no holiday",
                "tariffs id=U critical_peak=price | have no times",
                "tariffs id=U demand_window_minutes=90 | not a whole number"
            })
    void badTariffsAreRefused(String line, String message) {
        Solved.assertFails(InputException.class, () -> billed(spike(), PLAIN + line), message);
    }

    @Test
    void badStudiesAreRefused() {
        Solved.assertFails(InputException.class, () -> billed(spike(), ""), "--set tariff=FILE");
        Solved.assertFails(InputException.class, () -> billed(spike(), PLAIN, "tariff=U"), "no tariff or file 'U'");
        Solved.assertFails(InputException.class, () -> billed(spike(), PLAIN, "interval_minutes=120"), "do not fit");
    }

    @Test
    void theHeadlineIsThatOfTheFirstTariffNamed() {
        Solved solved = billed(spike(), PLAIN + "tariffs id=U fixed_per_month=7", "tariff=U;T")
                .hasMetric("bill_before", 7);
        assertEquals(List.of("U", "T"), solved.texts("tariffs", "case"));
    }
}
