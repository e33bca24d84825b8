package org.tieline.adequacy.setup;

import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import org.tieline.adequacy.settings.AdequacyStudy;
import org.tieline.adequacy.system.Area;
import org.tieline.adequacy.system.StudyCalendar;
import org.tieline.adequacy.weather.LoadTrend;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;
import org.tieline.model.grid.Grid;

/** The load of each area. */
final class Loads {
    private static final int LEAST_TREND_DAYS = 730;

    private Loads() {}

    static Profile of(int area, AdequacyStudy study, Grid grid, Snapshot snapshot, Zoning zoning) {
        double[] mw = new double[snapshot.axis().count()];
        for (int index = 0; index < grid.getLoads().size(); index++) {
            if (zoning.areaOf(grid.getLoads().get(index).getBus()) == area) {
                Profile fixedMw = snapshot.demands().get(index).fixedMw();
                Arrays.setAll(mw, interval -> mw[interval] + study.getLoadScale() * fixedMw.at(interval));
            }
        }
        return interval -> mw[interval];
    }

    static void requireFitForTrend(StudyCalendar almanac, Weather weather, Place place) {
        if (almanac.dayCount() < LEAST_TREND_DAYS || weather.stationsC().isEmpty()) {
            throw new InputException(
                    place,
                    "To tell a trend from the weather takes temperatures and two years of load. Set temperature_c and"
                            + " lengthen the period, or empty detrend_to.");
        }
    }

    /** Each day's load as it would be in the middle of a year. */
    static Area detrended(Area area, int year, StudyCalendar almanac, Weather weather, Remarks remarks) {
        double mwPerDay = LoadTrend.mwPerDay(area.loadMw(), weather.stationsC(), almanac);
        long targetDay = ChronoUnit.DAYS.between(almanac.date(0), LocalDate.of(year, Month.JULY, 2));
        remarks.assumptions()
                .add("The load of " + Wording.quote(area.id()) + " changes by "
                        + Numbers.brief(mwPerDay * StudyCalendar.DAYS_PER_YEAR)
                        + " MW a year, after degree days and weekdays are allowed for. Each day is moved along that"
                        + " trend to the middle of "
                        + year + ".");
        return new Area(
                area.id(),
                interval -> area.loadMw().at(interval) + mwPerDay * (targetDay - almanac.day(interval)),
                area.importLimitMw(),
                area.exportLimitMw());
    }
}
